import type { ReactNode } from 'react'
import { css, useArcadeSession, useSoundCue } from 'abacade/sdk'
import { validator } from '../Validator'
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
  const { state, isHost } = useArcadeSession(validator)
  useSoundCue(state.tasksSet, 'turn')
  return (
    <div className={stage}>
      {state.task ? <TaskScreen key={state.task.number} task={state.task} /> : <ClassAbacus />}
      {isHost && <TeacherTools />}
    </div>
  )
}
