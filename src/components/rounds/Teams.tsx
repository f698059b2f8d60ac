'use client'
import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { centred, shelf } from '@styled/recipes'
import { Picture } from '@/components/ui/Picture'
import { teamOf } from '@/lib/arcade/rounds/state'
import { t, worded } from '@/lib/language/words'
import { useRounds } from './Provider'

const MOST_SHOWN = 6

const card = css({
  gap: '0.35em',
  px: '0.6em',
  py: '0.15em',
  bg: 'tint.soft',
  color: 'tint.ink',
  borderRadius: 'panel',
  fontWeight: 'bold',
  '& b': { color: 'ink', fontWeight: 'black' },
})

/** The teams' scores in a strip. Of many, a player's screen has room for the leaders and their own. */
export function Teams(): ReactNode {
  const { teamTable, own } = useRounds()
  const isLong = teamTable.length > MOST_SHOWN
  const shown = teamTable.filter(({ team }, place) => !isLong || place < 3 || team === own?.team)
  if (shown.length === 0) return null
  return (
    <ol aria-label={t('Teams')} className={cx(shelf(), css({ gap: '0.35em' }))}>
      {shown.map(({ team, score }) => (
        <li key={team} data-tint={teamOf(team).color} className={cx(centred(), card)}>
          <Picture name={teamOf(team).picture} size="1.7em" /> {worded(teamOf(team).name)} <b>{score}</b>
        </li>
      ))}
    </ol>
  )
}
