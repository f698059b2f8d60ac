import type { ReactNode } from 'react'
import { Countdown, css, cx, Picture, Prompt, shelf, t, useCountdown, type Seat } from 'abacade/sdk'
import { useMemoryQuiz } from '../Provider'
import type { Judged } from '../types'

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
  fontWeight: 'inherit',
  lineHeight: '1.1',
  '&[data-tint]': { py: '0.35em', animation: 'pop 300ms' },
  '&[data-tint=red]': { animation: 'shake 400ms' },
})
const struck = css({
  columnGap: '0.7em',
  minH: '1.2em',
  lineHeight: '1.2',
  color: '#FFC9C2',
  fontSize: '0.9em',
})

const NOTES: Record<Judged['verdict'], { tint: Seat['color']; words(value: number): string }> = {
  found: { tint: 'green', words: (value) => t('Yes! You found {value}', { value }) },
  repeat: { tint: 'blue', words: (value) => t('{value} has been tried', { value }) },
  wrong: { tint: 'red', words: (value) => t('{value} was not shown', { value }) },
}

/** The lives, the verdict on this device's last guess, and the last seconds of a lull. */
export function Status(): ReactNode {
  const { view, mySide, found } = useMemoryQuiz()
  const seconds = useCountdown(view.deadline)
  const livesLeft = (view.isRace ? mySide : view.sides[0])?.lives
  const last = mySide?.last
  const prompt = mySide
    ? t('Which numbers did you see?')
    : t('{found} of {count} found', { found, count: view.cards.length })
  return (
    <div className={row}>
      <span data-spot="lives">
        {livesLeft !== undefined && (
          <span key={livesLeft} className={lives}>
            <Picture name={livesLeft > 0 ? 'red-heart' : 'broken-heart'} label={t('Lives')} />
            {livesLeft}
          </span>
        )}
      </span>
      <div aria-live="polite">
        <Prompt
          key={mySide?.guesses}
          isPill={Boolean(last)}
          tint={last ? NOTES[last.verdict].tint : undefined}
          className={note}
        >
          {last ? NOTES[last.verdict].words(last.value) : prompt}
        </Prompt>
      </div>
      {seconds !== null && seconds <= LAST_SECONDS && (
        <Countdown deadline={view.deadline} total={LAST_SECONDS} audible={Boolean(mySide)} />
      )}
    </div>
  )
}

export function WrongNumbers(): ReactNode {
  const wrong = useMemoryQuiz().view.sides.flatMap((side) => side.wrong)
  return (
    <p data-spot="wrong numbers" className={cx(shelf(), struck)}>
      {wrong.length > 0 && t('Not shown:')}
      {wrong.map((value, index) => (
        <s key={index}>{value}</s>
      ))}
    </p>
  )
}
