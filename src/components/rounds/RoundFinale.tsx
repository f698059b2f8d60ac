'use client'
import type { CSSProperties, ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { centred } from '@styled/recipes'
import { Avatar } from '@/components/ui/Avatar'
import { MEDALS } from '@/components/ui/medals'
import { Picture } from '@/components/ui/Picture'
import type { GameResult } from '@/lib/arcade/game/result'
import { seatOf, type Seat } from '@/lib/arcade/game/seat'
import { podium } from '@/lib/arcade/game/standings'
import { teamOf } from '@/lib/arcade/rounds/state'
import { t, worded } from '@/lib/language/words'
import { useJingle } from './Music'
import { Names } from './Names'
import { RoundsProvider, useRounds } from './Provider'
import { studio } from './studio'

const STEPS = 3
const MOST_PORTRAITS = 2
const IN_COLUMN = 6
/** From first place down. The winner stands in the middle, and is shown last. */
const STEP_LOOKS = [
  { order: 2, height: '7em', color: '#FFD23F', delay: 1700 },
  { order: 1, height: '5.4em', color: '#DDE3EC', delay: 900 },
  { order: 3, height: '4.2em', color: '#F0B27F', delay: 200 },
]

const entrance = css({ animation: 'pop 600ms both', _motionReduce: { animation: 'none' } })
const after = (delay: number): CSSProperties => ({ animationDelay: `${delay}ms` })

const stage = css({
  display: 'flex',
  alignItems: 'end',
  justifyContent: 'center',
  gap: '0.4em',
  px: '0.6em',
  pt: '1.2em',
})
const place = css({
  display: 'grid',
  gridTemplateColumns: 'minmax(0, 1fr)',
  gap: '0.5em',
  flex: '1 1 0',
  minW: '0',
  maxW: '14em',
  '&[data-crowd]': { flexGrow: 2, maxW: 'none' },
})
const portrait = css({
  display: 'grid',
  justifyItems: 'center',
  gap: { base: '0.6em', md: '1em' },
  minW: '0',
  '& > bdi': { maxW: 'full', truncate: true },
})
const block = css({
  flexDirection: 'column',
  color: '#38281A',
  borderTopRadius: '0.6em',
  boxShadow: 'inset 0 0.35em 0 rgb(255 255 255 / 0.55), inset -0.5em 0 0 rgb(0 0 0 / 0.08)',
})
const table = css({
  display: 'grid',
  gridAutoFlow: 'row',
  gap: '0.35em',
  md: { '&[data-long]': { gridTemplateColumns: 'repeat(2, minmax(0, 1fr))' } },
})
const line = css({
  position: 'relative',
  display: 'flex',
  alignItems: 'center',
  gap: '0.45em',
  px: '0.6em',
  py: '0.2em',
  bg: 'tint.solid',
  border: '0.1em solid white',
  borderRadius: '0.6em',
  '&[data-first]': { borderColor: '#FFD23F', boxShadow: '0 0 0.8em #FFD23F' },
})

interface Step {
  rank: number
  score: number
  seats: Seat[]
}

/** A step that would put most of a class on the podium is left off, or the few who are not would stand out. */
function stepsOf(result: GameResult, seats: readonly Seat[]): Step[] {
  const top = podium(result).filter(({ score }) => score)
  const most = Math.max(STEPS, result.players.length / 2)
  return [...new Set(top.map(({ rank }) => rank))]
    .filter((rank) => rank === 1 || top.filter((row) => row.rank <= rank).length <= most)
    .map((rank) => {
      const rows = top.filter((row) => row.rank === rank)
      return {
        rank,
        score: rows[0]?.score ?? 0,
        seats: rows.flatMap(({ playerId }) => seatOf(seats, playerId) ?? []),
      }
    })
}

function Podium({ steps }: { steps: Step[] }): ReactNode {
  return (
    <ol aria-label={t('Podium')} className={cx(studio, stage)}>
      {steps.map(({ rank, score, seats }) => {
        const { order, height, color, delay = 0 } = STEP_LOOKS[rank - 1] ?? {}
        const isCrowd = seats.length > MOST_PORTRAITS
        const size = (rank === 1 ? 7 : 5.4) / Math.sqrt(seats.length)
        return (
          <li key={rank} data-crowd={isCrowd || undefined} className={place} style={{ order }}>
            <div className={cx(centred(), entrance, css({ gap: '0.6em' }))} style={after(delay)}>
              {isCrowd ? (
                <Names seats={seats} roomFor={rank === 1 ? 20 : 8} />
              ) : (
                seats.map((seat) => (
                  <p key={seat.playerId} className={portrait} style={{ paddingTop: `${size / 6}em` }}>
                    <Avatar
                      looks={seat}
                      size={`min(${size}em, ${(3.3 * size) / Math.sqrt(seats.length)}vw)`}
                    />
                    <bdi className={css({ fontSize: { base: '1em', md: '1.5em' } })}>{seat.name}</bdi>
                  </p>
                ))
              )}
            </div>
            <p className={cx(centred(), block)} style={{ height, backgroundColor: color }}>
              <Picture name={MEDALS[rank - 1] ?? 'star'} size="2.3em" label={t('Place {rank}', { rank })} />
              {t('{count, plural, one {# point} other {# points}}', { count: score })}
            </p>
          </li>
        )
      })}
    </ol>
  )
}

/** Only the winners are named: a team can be as small as one child. */
function TeamTable(): ReactNode {
  const { view, seats, own, teamTable } = useRounds()
  const isLong = teamTable.length > IN_COLUMN
  const first = teamTable.filter(({ rank }) => rank === 1).map(({ team }): number | null | undefined => team)
  const winners = seats.filter(({ playerId }) => first.includes(view.teams?.[playerId]))
  return (
    <div className={cx(studio, css({ display: 'grid', gap: '0.7em', p: '0.8em' }))}>
      {first.length < teamTable.length && (
        <div className={entrance} style={after(2000)}>
          <Names seats={winners} roomFor={12} />
        </div>
      )}
      <ol
        aria-label={t('Teams')}
        data-long={isLong || undefined}
        className={table}
        style={{ fontSize: teamTable.length > 4 ? '1.1em' : '1.45em' }}
      >
        {teamTable.map(({ team, score, rank }, at) => {
          const { name, picture, color } = teamOf(team)
          const medal = MEDALS[rank - 1]
          return (
            <li
              key={team}
              data-tint={color}
              data-first={rank === 1 || undefined}
              className={cx(line, entrance)}
              style={after(1700 - (1500 * at) / teamTable.length)}
            >
              <span className={cx(centred(), css({ w: '1.6em' }))}>
                {medal ? <Picture name={medal} size="1.6em" label={t('Place {rank}', { rank })} /> : rank}
              </span>
              <Picture
                name={picture}
                size="1.7em"
                className={css({ p: '0.1em', bg: 'white', borderRadius: '30%' })}
              />
              {worded(name)}
              {team === own?.team && <small>{t('(you)')}</small>}
              <span className={css({ ms: 'auto' })}>{score}</span>
            </li>
          )
        })}
      </ol>
    </div>
  )
}

function Finale(): ReactNode {
  const { view, seats, loneId, result, teamTable } = useRounds()
  useJingle('finale')
  if (!result) return null
  const steps = stepsOf(result, seats)
  const own = view.review?.sheets[loneId ?? '']
  const right = own?.marks.filter((mark) => mark?.isRight && mark.points > 0).length ?? 0
  return (
    <>
      {teamTable.length > 0 ? <TeamTable /> : steps.length > 0 && <Podium steps={steps} />}
      {own && (
        <p className={cx(centred(), css({ gap: '0.3em', fontSize: '1.2em', fontWeight: 'black' }))}>
          <Picture name="clapping-hands" />{' '}
          {right > 0 ? t('Well played! You got {right} right.', { right }) : t('Thanks for playing!')}
        </p>
      )}
    </>
  )
}

/** How a game of several ends: on the teams' table, or else a podium. A game needs no Provider for it. */
export function RoundFinale(): ReactNode {
  return (
    <RoundsProvider>
      <Finale />
    </RoundsProvider>
  )
}
