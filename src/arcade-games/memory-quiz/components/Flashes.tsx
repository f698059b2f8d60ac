import type { ReactNode } from 'react'
import { Abacus, Button, css, Picture, t, useCountdown, useSoundCue } from 'abacade/sdk'
import { COUNTDOWN_MS } from '../display'
import { useMemoryQuiz } from '../Provider'
import { Sky } from './Sky'

const space = css({
  display: 'grid',
  placeItems: 'center',
  flex: '1',
  w: 'full',
  minH: '0',
  containerType: 'size',
})
const card = css({
  w: 'min(90cqw, 80cqh)',
  h: 'min(94cqh, 125cqw)',
  p: '4cqmin',
  bg: 'card',
  border: '1.2cqmin solid #FFD23F',
  borderRadius: '6cqmin',
  boxShadow: '0 0 7cqmin #FFD23F99',
})
const count = css({
  fontSize: '55cqmin',
  fontWeight: 'black',
  lineHeight: '1',
  color: '#FFD23F',
  animation: 'pop 400ms',
})
const bolts = css({
  display: 'flex',
  '& > [data-ahead]': { filter: 'grayscale(1)', opacity: 0.4, scale: '0.7' },
})
const ready = css({
  _focusVisible: { outlineColor: 'white' },
  minW: '9em',
  minH: '2.4em',
  fontSize: 'max(20px, 1em)',
  _disabled: { opacity: 0.8 },
})

/** The countdown, and then the cards one at a time. Each is drawn at once: half a second leaves no time for motion. */
export function Flashes(): ReactNode {
  const { view, config, columns, paused, mySide, isMyTurn, mayGoOn, goOn } = useMemoryQuiz()
  const { position, showing, cards } = view
  const left = useCountdown(view.deadline)
  const seconds = left === null ? null : Math.min(Math.max(left, 1), COUNTDOWN_MS / 1000)
  useSoundCue(seconds ?? t('card {position}', { position }), seconds ? 'tick' : 'flip')
  return (
    <Sky>
      <p aria-live="polite" className={css({ fontSize: '1.3em', fontWeight: 'black' })}>
        {position < 0
          ? t('Get ready to remember!')
          : t('Card {number} of {count}', { number: position + 1, count: cards.length })}
      </p>
      <div className={space}>
        {seconds && (
          <b key={seconds} className={count}>
            {seconds}
          </b>
        )}
        {showing !== null && !paused && (
          <div data-spot="card" className={card}>
            <Abacus value={showing} columns={columns} label={t('Card {number}', { number: position + 1 })} />
          </div>
        )}
      </div>
      <div aria-hidden className={bolts}>
        {cards.map((_, index) => (
          <span key={index} data-ahead={index > position || undefined}>
            <Picture name="high-voltage" size="1.35em" />
          </span>
        ))}
      </div>
      {config.relaxed && mySide && (
        <Button
          look="solid"
          size="large"
          className={ready}
          data-autofocus
          aria-disabled={!mayGoOn}
          onClick={goOn}
        >
          {isMyTurn || showing === null ? t('Got it!') : t('Waiting for the others')}
        </Button>
      )}
    </Sky>
  )
}
