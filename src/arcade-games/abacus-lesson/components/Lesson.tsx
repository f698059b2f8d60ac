import type { ReactNode } from 'react'
import { css, useSoundCue } from 'abacade/sdk'
import { useLesson } from '../Provider'
import { ClassAbacus } from './ClassAbacus'
import { TaskScreen } from './TaskScreen'
import { TeacherTools } from './TeacherTools'

const stage = css({
  display: 'flex',
  flexDirection: 'column',
  gap: '0.5em',
  boxSize: 'full',
  pt: '0.2em',
  fontSize: 'clamp(15px, 3.7cqmin, 42px)',
  lineHeight: 'tight',
})

export function Lesson(): ReactNode {
  const { task, tasksSet, isTeacher } = useLesson()
  useSoundCue(tasksSet, 'turn')
  return (
    <div className={stage}>
      {task ? <TaskScreen key={task.number} task={task} /> : <ClassAbacus />}
      {isTeacher && <TeacherTools />}
    </div>
  )
}
