import { useState, type ReactNode } from 'react'
import { Abacus, Button, css, Picture, seatOf, t, useSoundCue } from 'abacade/sdk'
import { useLesson } from '../Provider'
import type { TaskView } from '../types'
import { UNTOUCHED } from '../view'
import { AbacusGrid } from './AbacusGrid'
import { Chalkboard, ChalkSum } from './Chalkboard'
import { toolRow } from './layout'
import { PupilAbacus } from './PupilAbacus'

/** With more on the teacher's screen, names could not be read. */
const PAGE = 36

const heading = css({ flexWrap: 'wrap', columnGap: '1.5em' })
const tally = css({
  display: 'flex',
  alignItems: 'center',
  gap: '0.3em',
  fontSize: '1.15em',
  fontWeight: 'extrabold',
})

function Heading({ task, right, count }: { task: TaskView; right: number; count: number }): ReactNode {
  useSoundCue(right, right > 0 && right === count ? 'streak' : null)
  return (
    <Chalkboard className={heading}>
      <ChalkSum terms={task.terms} answer={task.answer} />
      {task.answer !== null && (
        <div className={css({ h: '4.2em', aspectRatio: '1.3' })}>
          <Abacus
            label={t('The answer')}
            spot={t('answer in beads')}
            value={task.answer}
            columns={task.columns}
          />
        </div>
      )}
      <p role="status" className={tally}>
        <Picture name="check-mark-button" />
        {count === 0 ? t('Waiting for pupils') : t('{right} of {count} right', { right, count })}
      </p>
    </Chalkboard>
  )
}

function TeacherGrid({ task, onOpen }: { task: TaskView; onOpen(playerId: string): void }): ReactNode {
  const { pupils } = useLesson()
  const [turned, setTurned] = useState(0)
  const tiles = pupils.flatMap((seat) => {
    const work = task.work[seat.playerId]
    return work ? { ...work, seat } : []
  })
  const pages = Math.max(1, Math.ceil(tiles.length / PAGE))
  const page = turned % pages
  return (
    <>
      <Heading task={task} right={tiles.filter(({ isRight }) => isRight).length} count={tiles.length} />
      <AbacusGrid tiles={tiles.slice(page * PAGE, (page + 1) * PAGE)} rods={task.columns} onOpen={onOpen} />
      {pages > 1 && (
        <div className={toolRow}>
          <Button icon="forward" onClick={() => setTurned(page + 1)}>
            {t('More pupils ({number} of {pages})', { number: page + 1, pages })}
          </Button>
        </div>
      )}
    </>
  )
}

/** A task, as the wall, the teacher or a pupil sees it. A screen with several pupils goes between them by the grid. */
export function TaskScreen({ task }: { task: TaskView }): ReactNode {
  const { pupils, myPupils, isTeacher } = useLesson()
  const [opened, setOpened] = useState<string | null>(null)
  useSoundCue(task.answer, 'flip')
  if (task.wall) {
    const { abacuses, right } = task.wall
    return (
      <>
        <Heading task={task} right={right} count={abacuses.length} />
        <AbacusGrid tiles={abacuses} rods={task.columns} />
      </>
    )
  }
  const only = myPupils.length === 1 && (!isTeacher || pupils.length === 1) ? myPupils[0] : undefined
  const seat = only ?? seatOf(pupils, opened)
  if (!seat) return <TeacherGrid task={task} onOpen={setOpened} />
  const work = task.work[seat.playerId] ?? UNTOUCHED
  return <PupilAbacus {...{ task, seat, work }} onClose={only ? undefined : () => setOpened(null)} />
}
