'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { Avatar } from '@/components/ui/Avatar'
import { t } from '@/lib/language/words'
import { useRoom } from './RoomTable'

const MOST_SHOWN = 8

const list = css({ display: 'flex', flexWrap: 'wrap', justifyContent: 'center', gap: '0.4em', mt: '0.3em' })
const entry = css({
  display: 'flex',
  alignItems: 'center',
  gap: '0.4em',
  pe: '0.8em',
  bg: 'tint.soft',
  borderRadius: 'full',
  fontWeight: 'bold',
})

/** Wins so far, over all of the evening's games. Those with none are left out, so nobody is shown as last. */
export function Tally(): ReactNode {
  const { players } = useRoom().room
  const winners = players.filter(({ wins }) => wins > 0).sort((a, b) => b.wins - a.wins)
  if (winners.length === 0 || !players.some(({ played }) => played > 1)) return null
  // Of those who are level, all are shown or none, unless they are in the lead.
  const cut = Math.min(winners[MOST_SHOWN]?.wins ?? 0, (winners[0]?.wins ?? 0) - 1)
  return (
    <section aria-label={t('Wins so far')}>
      <h2 className={css({ fontWeight: 'black', color: 'muted' })}>{t('Wins so far')}</h2>
      <ol className={list}>
        {winners
          .filter(({ wins }) => wins > cut)
          .map((player) => (
            <li key={player.id} data-tint={player.color} className={entry}>
              <Avatar looks={player} size="2.1em" />
              <bdi>{player.name}</bdi> <b className={css({ fontWeight: 'black' })}>{player.wins}</b>
            </li>
          ))}
      </ol>
    </section>
  )
}
