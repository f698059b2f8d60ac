import type { ReactNode } from 'react'
import {
  Abacus,
  Button,
  css,
  describeStep,
  explainStep,
  Picture,
  Prompt,
  rich,
  stepsOf,
  t,
  totalOf,
  useSoundCue,
  worded,
  type BeadStep,
} from 'abacade/sdk'
import { useLesson } from '../Provider'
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
          <p className={css({ fontWeight: 'black' })}>{worded(explainStep(step))}</p>
          <strong className={css({ fontSize: '1.1em' })}>{worded(describeStep(step))}</strong>
        </>
      ) : (
        <strong className={css({ fontSize: '1.4em', animation: 'pop 400ms' })}>
          <Picture name="star" /> {t('Done! Read the beads.')}
        </strong>
      )}
    </div>
  )
}

function Stepper({ done, count }: { done: number; count: number }): ReactNode {
  const { goToStep } = useLesson()
  const dimmed = css({ _disabled: { pointerEvents: 'none' } })
  return (
    <div className={toolRow}>
      <Button icon="back" className={dimmed} aria-disabled={done === 0} onClick={() => goToStep(done - 1)}>
        {t('Back')}
      </Button>
      <span className={css({ minW: '24', fontSize: 'md', textAlign: 'center' })}>
        {t('{done} of {count}', { done, count })}
      </span>
      <Button
        look="solid"
        icon="forward"
        className={dimmed}
        aria-disabled={done === count}
        onClick={() => goToStep(done + 1)}
      >
        {t('Next')}
      </Button>
    </div>
  )
}

function Holder(): ReactNode {
  const { holder, isHolderHere, isTeacher } = useLesson()
  const unheld = isTeacher ? t('Move the beads for all to see.') : t('Watch the beads.')
  return (
    <Prompt
      seat={holder}
      picture={holder ? undefined : 'teacher'}
      size="1.5em"
      className={css({ fontWeight: 'extrabold' })}
    >
      {holder
        ? isHolderHere
          ? rich('{name}, the abacus is yours!', { name: <bdi>{holder.name}</bdi> })
          : rich('{name} has the abacus.', { name: <bdi>{holder.name}</bdi> })
        : unheld}
    </Prompt>
  )
}

/** The one abacus that every screen shows. */
export function ClassAbacus(): ReactNode {
  const { board, showNumbers, isTeacher, isHolderHere, paused, moveBeads } = useLesson()
  const { value, columns, sum, holder } = board
  const steps = sum ? stepsOf(sum.terms) : []
  const next = sum ? steps[sum.done] : undefined
  const mayTouch = !paused && (isTeacher || isHolderHere)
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
              {showNumbers ? value : '?'}
            </p>
          )}
          {(!sum || holder) && <Holder />}
        </Chalkboard>
        {sum && isTeacher && <Stepper done={sum.done} count={steps.length} />}
      </div>
      <Abacus
        key={columns}
        label={t('Class abacus')}
        spot="abacus"
        value={value}
        columns={columns}
        showNumbers={showNumbers}
        highlight={next}
        animated
        interactive={mayTouch}
        onChange={moveBeads}
      />
    </div>
  )
}
