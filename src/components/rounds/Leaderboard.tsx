'use client'
import { useEffect, useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { centred, column } from '@styled/recipes'
import { Avatar } from '@/components/ui/Avatar'
import { Icon } from '@/components/ui/Icon'
import { Picture } from '@/components/ui/Picture'
import { seatOf } from '@/lib/arcade/game/seat'
import { teamOf } from '@/lib/arcade/rounds/state'
import { t, worded } from '@/lib/language/words'
import type { Color } from '@/lib/players/looks'
import { useRounds } from './Provider'
import { studio } from './studio'

/** The old order is shown for this long, so that the eye is there when it changes. */
const SUSPENSE_MS = 800
const IN_COLUMN = 8
const FEWEST_SLOTS = 5

interface Row {
  id: string
  name: string
  color: Color
  face: ReactNode
  score: number
  rank: number
}

interface Rows {
  now: Row[]
  /** At the last reveal that this screen saw. */
  before: Row[]
}

const board = css({ flex: '2 1 0!', minW: '0', gap: '0.3em', p: '0.5em', animation: 'rise 300ms' })
const slots = css({ position: 'relative', flex: '1', containerType: 'size' })
const slot = css({
  position: 'absolute',
  top: '0',
  insetStart: '0',
  p: '0.12em',
  transition: 'translate 900ms cubic-bezier(0.5, 0, 0.2, 1.15), width 500ms, height 500ms, opacity 500ms',
  '&[data-climbed]': { zIndex: 1 },
})
const plank = css({
  position: 'relative',
  display: 'flex',
  alignItems: 'center',
  gap: '0.45em',
  h: 'full',
  px: '0.45em',
  bg: 'card',
  color: 'ink',
  borderRadius: '0.6em',
  '& > *': { position: 'relative' },
  '& > bdi': { flex: '1', truncate: true },
  '[data-first] > &': { boxShadow: '0 0 0 0.12em #FFD23F' },
})
const bar = css({
  position: 'absolute!',
  insetBlock: '0',
  insetStart: '0',
  bg: 'tint.soft',
  borderRadius: 'inherit',
  transition: 'width 900ms',
})
const crowd = css({
  flexDirection: 'column',
  flex: '1',
  gap: '0.3em',
  fontSize: '1.3em',
  textAlign: 'center',
})

/** The leaderboard's rows, on a wall and at a reveal. Its caller outlives each reveal, and so remembers the last. */
export function useRows(): Rows | null {
  const { view, seats, isWall, teamTable } = useRounds()
  const { at, reveal, board: leaders = [], question } = view
  const now =
    teamTable.length > 0
      ? teamTable.map(({ team, ...standing }): Row => {
          const { name, color, picture } = teamOf(team)
          return {
            ...standing,
            id: name,
            name: worded(name),
            color,
            face: <Picture name={picture} size="1.6em" />,
          }
        })
      : leaders.flatMap(({ playerId: id, ...standing }): Row | [] => {
          const seat = seatOf(seats, id)
          if (!seat) return []
          return {
            ...standing,
            id,
            name: seat.name,
            color: seat.color,
            face: <Avatar looks={seat} size="1.6em" />,
          }
        })
  const [seen, setSeen] = useState({ at: -1, reveal, now, before: now })
  if (!isWall || !reveal || seats.length === 1 || question.kind === 'poll') return null
  if (seen.reveal !== reveal || seen.at !== at)
    setSeen({ at, reveal, now, before: seen.at === at ? seen.before : seen.now })
  return now.length > 0 || reveal.sharingLead ? { now, before: seen.before } : null
}

function useHasMoved(): boolean {
  const [hasMoved, setMoved] = useState(() => document.documentElement.dataset.motion === 'less')
  useEffect(() => {
    const timer = setTimeout(() => setMoved(true), SUSPENSE_MS)
    return () => clearTimeout(timer)
  }, [])
  return hasMoved
}

function Planks({ now, before }: Rows): ReactNode {
  const hasMoved = useHasMoved()
  const columns = now.length > IN_COLUMN ? 2 : 1
  const height = Math.max(FEWEST_SLOTS, Math.ceil(now.length / columns))
  const best = now[0]?.score || 1
  // Whoever has dropped off the board is not shown dropping: newcomers rise into the places that they left.
  const stayers = before.filter(({ id }) => now.some((row) => row.id === id))
  return (
    <div className={slots}>
      <ol style={{ fontSize: `min(${44 / height}cqh, ${columns > 1 ? 4 : 7.5}cqw)` }}>
        {now.map(({ id, name, color, face, score, rank }, placeNow) => {
          const was = stayers.find((row) => row.id === id)
          const place = hasMoved || !was ? placeNow : stayers.indexOf(was)
          const isWaiting = !hasMoved && !was
          const shown = hasMoved ? { score, rank } : (was ?? { score: 0, rank })
          const hasClimbed = before.length > 0 && rank < (was?.rank ?? Infinity)
          return (
            <li
              key={id}
              data-tint={color}
              data-first={shown.rank === 1 || undefined}
              data-climbed={hasClimbed || undefined}
              className={slot}
              style={{
                width: `${100 / columns}%`,
                height: `${100 / height}%`,
                translate: `calc(${100 * Math.floor(place / height)}% * var(--onward)) ${100 * (isWaiting ? height : place % height)}%`,
                opacity: isWaiting ? 0 : 1,
              }}
            >
              <div className={plank}>
                <span className={bar} style={{ width: `${(100 * shown.score) / best}%` }} />
                <span className={css({ color: 'muted', fontSize: '0.75em' })}>{shown.rank}</span>
                {face}
                <bdi>{name}</bdi>
                {hasMoved && hasClimbed && (
                  <span
                    role="img"
                    aria-label={t('moved up')}
                    className={css({ color: 'green.ink', animation: 'pop 600ms' })}
                  >
                    <Icon name="up" size="0.9em" />
                  </span>
                )}
                <span key={shown.score} className={css({ animation: 'pop 500ms' })}>
                  {shown.score}
                </span>
              </div>
            </li>
          )
        })}
      </ol>
    </div>
  )
}

/** Beside an answer on the wall: the teams or the leaders, who slide from where they were to where they are. */
export function Leaderboard(rows: Rows): ReactNode {
  const { view, teamTable } = useRounds()
  const title = teamTable.length > 0 ? t('Teams') : t('In the lead')
  return (
    <section aria-label={title} className={cx(column(), studio, board)}>
      <h2 className={cx(centred(), css({ gap: '0.3em', fontSize: '1.2em' }))}>
        <Picture name="trophy" /> {title}
      </h2>
      {rows.now.length > 0 ? (
        <Planks key={view.at} {...rows} />
      ) : (
        <p className={cx(centred(), crowd)}>
          <Picture
            name="raising-hands"
            size="min(4em, 14cqh)"
            className={css({ animation: 'bob 1s infinite' })}
          />
          {t('{sharingLead} share the lead', { sharingLead: view.reveal?.sharingLead })}
        </p>
      )}
    </section>
  )
}
