import type { ReactNode } from 'react'
import { Countdown, css, Picture, useArcadeSession, useCountdown } from 'abacade/sdk'
import type { Judged, SideView } from '../types'
import { validator } from '../Validator'

const LAST_SECONDS = 10

const row = css({
  display: 'grid',
  gridTemplateColumns: '3em minmax(0, 1fr) 3em',
  placeItems: 'center',
  flexShrink: 0,
  w: 'full',
  h: '2.4em',
})
const lives = css({
  display: 'flex',
  alignItems: 'center',
  gap: '0.15em',
  fontWeight: 'black',
  animation: 'shake 400ms',
})
const note = css({
  display: 'block',
  lineHeight: '1.1',
  '&[data-tint]': {
    px: '0.8em',
    py: '0.35em',
    bg: 'tint.soft',
    color: 'tint.ink',
    borderRadius: 'full',
    animation: 'pop 300ms',
  },
  '&[data-tint=red]': { animation: 'shake 400ms' },
})
const struck = css({
  display: 'flex',
  flexWrap: 'wrap',
  justifyContent: 'center',
  columnGap: '0.7em',
  minH: '1.2em',
  lineHeight: '1.2',
  color: '#FFC9C2',
  fontSize: '0.9em',
})

const NOTES: Record<Judged['verdict'], { tint: string; words(value: number): string }> = {
  found: { tint: 'green', words: (value) => `Yes! You found ${value}` },
  repeat: { tint: 'blue', words: (value) => `${value} has been tried` },
  wrong: { tint: 'red', words: (value) => `${value} was not shown` },
}

/** The lives, the verdict on this device's last guess, and the last seconds of a lull. */
export function Status({ mine, found }: { mine: SideView | undefined; found: number }): ReactNode {
  const { state } = useArcadeSession(validator)
  const seconds = useCountdown(state.deadline)
  const livesLeft = (state.isRace ? mine : state.sides[0])?.lives
  const last = mine?.last
  const prompt = mine ? 'Which numbers did you see?' : `${found} of ${state.cards.length} found`
  return (
    <div className={row}>
      <span data-spot="lives">
        {livesLeft !== undefined && (
          <span key={livesLeft} className={lives}>
            <Picture name={livesLeft > 0 ? 'red-heart' : 'broken-heart'} label="Lives" />
            {livesLeft}
          </span>
        )}
      </span>
      <p aria-live="polite">
        <span key={mine?.guesses} data-tint={last ? NOTES[last.verdict].tint : undefined} className={note}>
          {last ? NOTES[last.verdict].words(last.value) : prompt}
        </span>
      </p>
      {seconds !== null && seconds <= LAST_SECONDS && (
        <Countdown deadline={state.deadline} total={LAST_SECONDS} audible={Boolean(mine)} />
      )}
    </div>
  )
}

export function WrongNumbers(): ReactNode {
  const wrong = useArcadeSession(validator).state.sides.flatMap((side) => side.wrong)
  return (
    <p data-spot="wrong numbers" className={struck}>
      {wrong.length > 0 && 'Not shown:'}
      {wrong.map((value, index) => (
        <s key={index}>{value}</s>
      ))}
    </p>
  )
}
