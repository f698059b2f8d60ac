'use client'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Notice } from '@/components/ui/Notice'
import { Select } from '@/components/ui/Select'
import type { BoardRow, Boards, ClubView } from '@/lib/clubs/views'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import { figure, Loaded, Named, Place, row, rows, Section } from './pieces'
import { useClubData } from './queries'
import { sayChange } from './wording'

export const BOARDS_MS = 15_000

type Kind = Exclude<keyof Boards, 'title'>

const SAY: Record<Kind, (row: BoardRow) => string> = {
  rating: ({ value, isProvisional }) => `${value}${isProvisional ? '?' : ''}`,
  wins: ({ value }) => String(value),
  improved: ({ value }) => sayChange(value),
}

const KINDS = [
  { kind: 'wins', title: phrase('Most wins'), picture: 'trophy' },
  { kind: 'rating', title: phrase('Highest rating'), picture: 'glowing-star' },
  { kind: 'improved', title: phrase('Most improved'), picture: 'rocket' },
] as const

export function Board({
  kind,
  shown,
  mine = [],
}: {
  kind: Kind
  shown: BoardRow[]
  mine?: string[]
}): ReactNode {
  return (
    <ol className={rows}>
      {shown.map((each) => (
        <li key={each.player.id} data-own={mine.includes(each.player.id) || undefined} className={row}>
          <Place place={each.place} />
          <Named face={each.player} />
          <span className={figure}>{SAY[kind](each)}</span>
        </li>
      ))}
    </ol>
  )
}

export function Leaderboards({ club }: { club: ClubView }): ReactNode {
  const query = useClubData<{ boards: Boards[] }>(`clubs/${club.id}/boards`, BOARDS_MS)
  const [title, setTitle] = useState<string>()
  return (
    <Loaded query={query}>
      {({ boards }) => {
        const chosen = boards.find((each) => each.title === title) ?? boards[0]
        if (!chosen)
          return (
            <Notice
              picture="trophy"
              title={t('No games yet')}
              text={t('The boards fill up as the club plays.')}
            />
          )
        return (
          <>
            <Select
              label={t('Game')}
              choices={boards.map((each) => ({ value: each.title, label: each.title }))}
              value={chosen.title}
              onChange={setTitle}
            />
            <div
              className={css({
                display: 'grid',
                gridTemplateColumns: 'repeat(auto-fit, minmax(min(100%, 18rem), 1fr))',
                alignItems: 'start',
                gap: '4',
              })}
            >
              {KINDS.filter(({ kind }) => chosen[kind].length > 0).map(({ kind, title, ...about }) => (
                <Section key={kind} title={worded(title)} {...about}>
                  <Board kind={kind} shown={chosen[kind]} mine={club.mine} />
                </Section>
              ))}
            </div>
            {chosen.rating.some(({ isProvisional }) => isProvisional) && (
              <p className={css({ textStyle: 'note' })}>
                {t('A rating with a ? is still a guess. It settles after a dozen games or so.')}
              </p>
            )}
          </>
        )
      }}
    </Loaded>
  )
}
