'use client'
import { useEffect, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { centred, column } from '@styled/recipes'
import { useCountdown } from '@/components/session/use-countdown'
import { Avatar } from '@/components/ui/Avatar'
import { Picture } from '@/components/ui/Picture'
import { teamOf } from '@/lib/arcade/rounds/state'
import { t, worded } from '@/lib/language/words'
import { shownText } from '@/lib/questions/shown'
import { useJingle } from './Music'
import { Names } from './Names'
import { useRounds } from './Provider'
import { studio } from './studio'

const COUNTED_ALOUD = 3
const MOST_COLUMNS = 4

const hall = css({
  alignItems: 'center',
  justifyContent: 'space-evenly',
  gap: '0.5em',
  p: '0.8em',
  fontSize: 'max(16px, 4cqmin)',
  textAlign: 'center',
})
const title = css({ fontSize: '1.9em', lineClamp: 2, overflowWrap: 'anywhere' })
const disc = css({
  flexShrink: 0,
  boxSize: '1.45em',
  bg: '#FFD23F',
  color: 'purple.edge',
  border: '0.07em solid white',
  borderRadius: 'full',
  boxShadow: '0 0 0 0.12em rgb(255 255 255 / 0.2), 0 0 0 0.26em rgb(255 255 255 / 0.1)',
  lineHeight: '1',
  animation: 'pop 450ms',
})
const grid = css({
  display: 'grid',
  gridAutoRows: 'minmax(0, 1fr)',
  gap: '0.5em',
  flex: '1',
  w: 'full',
  minH: '0',
})
const card = css({
  display: 'grid',
  alignContent: 'center',
  gap: '0.4em',
  p: '0.4em',
  bg: 'tint.solid',
  border: '0.12em solid white',
  borderRadius: 'panel',
  overflow: 'hidden',
  animation: 'pop 500ms both',
  _motionReduce: { animation: 'none' },
})
const mascot = css({ p: '0.12em', bg: 'white', borderRadius: '30%' })

/** The seconds until the first question is shown. A player's screen asks the rules to give that time back. */
export function useCountIn(): number {
  const { view, isShow, mover, countIn } = useRounds()
  const until = isShow ? view.countIn : undefined
  const left = useCountdown(until) ?? 0
  const isOwed = left > 0 && view.openedAt === 0 && mover !== undefined
  useEffect(() => void (isOwed && countIn()), [isOwed, countIn])
  // This device's clock can be a moment behind the server's.
  return Math.min(left, (until ?? 0) / 1000)
}

function AllTeams({ teams }: { teams: Record<string, number | null> }): ReactNode {
  const { seats } = useRounds()
  const numbers = [...new Set(Object.values(teams))].flatMap((team) => team ?? []).sort((a, b) => a - b)
  const rows = Math.ceil(numbers.length / MOST_COLUMNS)
  return (
    <ol
      aria-label={t('Teams')}
      className={grid}
      style={{
        gridTemplateColumns: `repeat(${Math.ceil(numbers.length / rows)}, minmax(0, 1fr))`,
        fontSize: `${1.45 - 0.27 * rows}em`,
      }}
    >
      {numbers.map((team, place) => {
        const { name, picture, color } = teamOf(team)
        return (
          <li key={team} data-tint={color} className={card} style={{ animationDelay: `${place * 250}ms` }}>
            <h3 className={cx(centred(), css({ flexWrap: 'wrap', gap: '0 0.3em', fontSize: '1.4em' }))}>
              <Picture name={picture} size={rows > 1 ? '1.4em' : '2.4em'} className={mascot} /> {worded(name)}
            </h3>
            <Names
              seats={seats.filter(({ playerId }) => teams[playerId] === team)}
              roomFor={(rows > 1 ? 24 : 28) / numbers.length}
            />
          </li>
        )
      })}
    </ol>
  )
}

function OwnTeam({ team }: { team: number }): ReactNode {
  const { name, picture, color } = teamOf(team)
  return (
    <p
      data-tint={color}
      className={cx(card, css({ justifyItems: 'center', p: '0.8em!', fontSize: '1.5em' }))}
    >
      <Picture name={picture} size="5em" className={mascot} />{' '}
      {t('You are in the {name}!', { name: worded(name) })}
    </p>
  )
}

/** Before the first question: what the game is about, who is in which team, and three, two, one. */
export function CountIn({ seconds }: { seconds: number }): ReactNode {
  const { view, seats, mySeats, own } = useRounds()
  useJingle(seconds > COUNTED_ALOUD ? 'welcome' : 'count', Math.min(seconds, COUNTED_ALOUD + 1))
  const ownTeam = seats.length > 1 ? (own?.team ?? null) : null
  const teams = own ? undefined : view.teams
  const number = (size: string): ReactNode => (
    <p
      key={seconds}
      role="timer"
      aria-label={t('Starting in {count, plural, one {# second} other {# seconds}}', { count: seconds })}
      className={cx(centred(), disc)}
      style={{ fontSize: size }}
    >
      {seconds}
    </p>
  )
  return (
    <section aria-label={t('Get ready')} className={cx(column(), studio, hall)}>
      {teams ? (
        <>
          <div className={cx(centred(), css({ gap: '1.2em' }))}>
            <h2 className={title}>{t('Meet the teams!')}</h2>
            {number('2em')}
          </div>
          <AllTeams teams={teams} />
        </>
      ) : (
        <>
          <div role="status">
            <h2 dir="auto" className={title}>
              {shownText(view.title, { isBuiltIn: view.isTitleBuiltIn })}
            </h2>
            <p>
              {t('{count, plural, one {# question} other {# questions}}. Get ready!', { count: view.total })}
            </p>
          </div>
          {ownTeam !== null && <OwnTeam team={ownTeam} />}
          {number(ownTeam === null ? '6.5em' : '3.5em')}
          {mySeats.length === 0 ? (
            <Names seats={seats} roomFor={14} />
          ) : (
            <div className={cx(centred(), css({ flexWrap: 'wrap', gap: '1em' }))}>
              {mySeats.map((seat) => (
                <Avatar key={seat.playerId} looks={seat} size="3.5em" />
              ))}
            </div>
          )}
        </>
      )}
    </section>
  )
}
