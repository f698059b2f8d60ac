'use client'
import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { centred, shelf } from '@styled/recipes'
import { Picture } from '@/components/ui/Picture'
import { teamOf } from '@/lib/arcade/rounds/state'
import { useRounds } from './Provider'

const list = cx(shelf(), css({ gap: '0.35em' }))
const card = css({
  px: '0.6em',
  py: '0.15em',
  bg: 'tint.soft',
  color: 'tint.ink',
  borderRadius: 'panel',
  fontWeight: 'bold',
  '&:has(p + p)': { flex: '1 1 7em' },
})
const title = cx(centred(), css({ gap: '0.35em', '& b': { color: 'ink', fontWeight: 'black' } }))
const names = css({ color: 'ink', fontSize: '0.75em', lineHeight: 'tight', textAlign: 'center' })
const duringPlay = css({
  fontSize: 'max(12px, 0.62em)',
  lineClamp: 3,
  '@container (max-height: 480px)': { display: 'none' },
})

/** Each team with its score once it has one, and with its members where this screen is told of them. */
export function Teams({ inResults = false }: { inResults?: boolean }): ReactNode {
  const { view, seats, mySeats, isHost } = useRounds()
  const { reveal } = view
  const teams = inResults || isHost || mySeats.length === 0 ? view.teams : undefined
  const shown: { team: number; score?: number }[] =
    reveal?.teams ??
    [...new Set(Object.values(teams ?? {}))].flatMap((team) => (team === null ? [] : { team }))
  if (shown.length === 0) return null
  return (
    <ol aria-label="Teams" className={list}>
      {shown.map(({ team, score }) => (
        <li key={team} data-tint={teamOf(team).color} className={card}>
          <p className={title}>
            <Picture name={teamOf(team).picture} size="1.7em" /> {teamOf(team).name} <b>{score}</b>
          </p>
          {teams && (
            <p className={cx(names, !inResults && duringPlay)}>
              {seats
                .filter(({ playerId }) => teams[playerId] === team)
                .map(({ playerId, name }, index) => (
                  <span key={playerId}>
                    {index > 0 && ', '}
                    <bdi>{name}</bdi>
                  </span>
                ))}
            </p>
          )}
        </li>
      ))}
    </ol>
  )
}
