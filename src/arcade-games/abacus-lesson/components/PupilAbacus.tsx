import type { ReactNode } from 'react'
import { Abacus, Button, css, Prompt, rich, t, useSoundCue, type Seat } from 'abacade/sdk'
import { useLesson } from '../Provider'
import type { TaskView, Work } from '../types'
import { Chalkboard, ChalkSum } from './Chalkboard'
import { spread, toolRow } from './layout'

const RIGHT = { picture: 'check-mark-button', size: '1.6em', tint: 'green' } as const

const side = css({ display: 'grid', alignContent: 'center', gap: '0.6em' })
const verdict = css({
  minH: '2.6em',
  px: '0.6em',
  py: '0',
  fontSize: '1.1em',
  '&[data-tint]': { animation: 'pop 400ms' },
})

interface PupilAbacusProps {
  task: TaskView
  seat: Seat
  work: Work
  onClose?: () => void
}

/** One pupil's abacus, large: theirs to move, and the teacher's to look at. */
export function PupilAbacus({ task, seat, work, onClose }: PupilAbacusProps): ReactNode {
  const { myPupils, paused, workOn } = useLesson()
  const { playerId } = seat
  const isMine = myPupils.some((mine) => mine.playerId === playerId)
  const setBeads = (value: number): void => workOn(task.number, playerId, value)
  useSoundCue(String(work.isRight), work.isRight ? 'right' : null)
  const name = <bdi>{seat.name}</bdi>
  return (
    <div className={spread}>
      <div className={side}>
        <Chalkboard
          className={css({
            gap: '0.8em',
            '@container (min-aspect-ratio: 5/4) and (min-height: 261px)': { minH: '8em' },
          })}
        >
          <ChalkSum terms={task.terms} answer={task.answer} />
          {task.answer !== null && (
            <div className={css({ boxSize: '4.5em', flexShrink: 0 })}>
              <Abacus
                label={t('The answer')}
                spot={t('answer in beads')}
                value={task.answer}
                columns={task.columns}
              />
            </div>
          )}
        </Chalkboard>
        <Prompt
          isPill
          role="status"
          seat={seat}
          size="1.8em"
          className={verdict}
          {...(work.isRight && RIGHT)}
        >
          {work.isRight
            ? rich('{name} has it right!', { name })
            : isMine
              ? rich('{name}, move your beads.', { name })
              : rich('{name} is working on it.', { name })}
        </Prompt>
        <div className={toolRow}>
          {onClose && (
            <Button icon="people" onClick={onClose}>
              {t('All abacuses')}
            </Button>
          )}
          {isMine && (
            <Button icon="again" disabled={work.value === 0} onClick={() => setBeads(0)}>
              {t('Start again')}
            </Button>
          )}
        </div>
      </div>
      <Abacus
        label={isMine ? t('Your abacus') : t("{name}'s abacus", { name: seat.name })}
        spot="abacus"
        value={work.value}
        columns={task.columns}
        animated
        interactive={isMine && !paused}
        onChange={setBeads}
      />
    </div>
  )
}
