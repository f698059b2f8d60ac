import type { ReactNode } from 'react'
import {
  Abacus,
  Avatar,
  Button,
  css,
  describeStep,
  explainStep,
  Picture,
  seatOf,
  stepsOf,
  totalOf,
  useArcadeSession,
  useSoundCue,
  type BeadStep,
} from 'abacade/sdk'
import { validator } from '../Validator'
import { Chalkboard, ChalkSum } from './Chalkboard'
import { spread, toolRow } from './layout'

const side = css({
  display: 'flex',
  flexDirection: 'column',
  justifyContent: 'center',
  gap: '0.5em',
  minH: '0',
  // A teacher's phone on its side has no room for the steps' buttons under the words.
  '@container (max-height: 260px)': {
    flexDirection: 'row',
    '& > :nth-child(2)': { flexDirection: 'column' },
  },
})
const page = css({
  flexDirection: 'column',
  gap: '0.35em',
  '@container (min-aspect-ratio: 5/4)': { flex: '1', gap: '0.8em' },
})
// Its height is kept from step to step, so that the abacus does not change size under a finger.
const words = css({
  display: 'grid',
  alignContent: 'center',
  gap: '0.25em',
  minH: '4em',
  '@container (min-aspect-ratio: 5/4) and (min-height: 261px)': {
    gap: '0.6em',
    minH: '8em',
    fontSize: '1.2em',
  },
})
const hand = css({
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'center',
  gap: '0.4em',
  fontWeight: 'extrabold',
})
const bigNumber = css({
  fontSize: '2.6em',
  fontWeight: 'black',
  '@container (min-aspect-ratio: 5/4) and (min-height: 261px)': { fontSize: '6em' },
})

function StepWords({ step }: { step: BeadStep | undefined }): ReactNode {
  return (
    <div aria-live="polite" data-spot="rule" className={words}>
      {step ? (
        <>
          <p className={css({ fontWeight: 'black' })}>{explainStep(step)}</p>
          <strong className={css({ fontSize: '1.1em' })}>{describeStep(step)}</strong>
        </>
      ) : (
        <strong className={css({ fontSize: '1.4em', animation: 'pop 400ms' })}>
          <Picture name="star" /> Done! Read the beads.
        </strong>
      )}
    </div>
  )
}

function Stepper({ done, count }: { done: number; count: number }): ReactNode {
  const { sendMove } = useArcadeSession(validator)
  const goTo = (step: number): void => void sendMove({ type: 'GO_TO_STEP', data: { done: step } })
  const dimmed = css({ _disabled: { pointerEvents: 'none' } })
  return (
    <div className={toolRow}>
      <Button icon="back" className={dimmed} aria-disabled={done === 0} onClick={() => goTo(done - 1)}>
        Back
      </Button>
      <span className={css({ minW: '24', fontSize: 'md', textAlign: 'center' })}>
        {done} of {count}
      </span>
      <Button
        look="solid"
        icon="forward"
        className={dimmed}
        aria-disabled={done === count}
        onClick={() => goTo(done + 1)}
      >
        Next
      </Button>
    </div>
  )
}

function Holder(): ReactNode {
  const { state, seats, mover, isHost } = useArcadeSession(validator)
  const holder = seatOf(seats, state.board.holder)
  const unheld = isHost ? 'Move the beads for all to see.' : 'Watch the beads.'
  return (
    <p className={hand}>
      {holder ? <Avatar looks={holder} size="1.5em" /> : <Picture name="teacher" size="1.5em" />}
      {holder ? (
        <span>
          <bdi>{holder.name}</bdi>
          {mover ? ', the abacus is yours!' : ' has the abacus.'}
        </span>
      ) : (
        unheld
      )}
    </p>
  )
}

/** The one abacus that every screen shows. */
export function ClassAbacus(): ReactNode {
  const { state, config, isHost, mover, paused, sendMove } = useArcadeSession(validator)
  const { value, columns, sum, holder } = state.board
  const steps = sum ? stepsOf(sum.terms) : []
  const next = sum ? steps[sum.done] : undefined
  const mayTouch = !paused && (isHost || mover !== undefined)
  useSoundCue(value, mayTouch ? null : 'bead')
  useSoundCue(sum?.done ?? null, sum && !next ? 'right' : null)
  return (
    <div className={spread}>
      <div className={side}>
        <Chalkboard className={page}>
          {sum && (
            <ChalkSum terms={sum.terms} current={next?.term} answer={next ? null : totalOf(sum.terms)} />
          )}
          {sum && <StepWords step={next} />}
          {!sum && (
            <p data-spot="number" className={bigNumber}>
              {config.showNumbers ? value : '?'}
            </p>
          )}
          {(!sum || holder) && <Holder />}
        </Chalkboard>
        {sum && isHost && <Stepper done={sum.done} count={steps.length} />}
      </div>
      <Abacus
        key={columns}
        label="Class abacus"
        spot="abacus"
        value={value}
        columns={columns}
        showNumbers={config.showNumbers}
        highlight={next}
        animated
        interactive={mayTouch}
        onChange={(moved) =>
          sendMove({ type: isHost ? 'MOVE_BEADS' : 'MOVE_HANDED_BEADS', data: { value: moved } })
        }
      />
    </div>
  )
}
