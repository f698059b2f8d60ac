import { useState, type ReactNode } from 'react'
import { Avatar, Button, Confirm, css, cx, Dialog, useArcadeSession, writeSum } from 'abacade/sdk'
import { validator } from '../Validator'
import { toolRow } from './layout'
import { SumDialog } from './SumDialog'

const tools = css({
  '& > button': {
    '@container (max-width: 960px)': {
      flexDirection: 'column',
      flex: '1 1 0',
      alignSelf: 'stretch',
      gap: '0',
      px: '0.5',
      py: '1',
      fontSize: 'xs',
    },
  },
})

function PupilPicker({ onClose }: { onClose(): void }): ReactNode {
  const { seats, sendMove } = useArcadeSession(validator)
  const pupils = seats.filter(({ status }) => status === 'here').sort((a, b) => a.name.localeCompare(b.name))
  return (
    <Dialog title="Who gets the abacus?" wide onClose={onClose}>
      <div className={css({ display: 'flex', flexWrap: 'wrap', gap: '2', fontSize: 'md' })}>
        {pupils.length === 0 && <p>No pupil is here yet.</p>}
        {pupils.map((seat) => (
          <Button
            key={seat.playerId}
            onClick={() => {
              onClose()
              void sendMove({ type: 'HAND_TO', data: { pupil: seat.playerId } })
            }}
          >
            <Avatar looks={seat} size={32} />
            <bdi>{seat.name}</bdi>
          </Button>
        ))}
      </div>
    </Dialog>
  )
}

export function TeacherTools(): ReactNode {
  const { state, sendMove } = useArcadeSession(validator)
  const { task, board } = state
  const [asking, setAsking] = useState<'SHOW_SUM' | 'SET_TASK' | 'pupil' | 'end' | null>(null)
  const close = (): void => setAsking(null)
  return (
    <>
      <div role="group" aria-label="Lesson" className={cx(toolRow, tools)}>
        {!task && (
          <Button picture="footprints" onClick={() => setAsking('SHOW_SUM')}>
            Show a sum
          </Button>
        )}
        {task?.answer === null && (
          <Button look="solid" picture="light-bulb" onClick={() => sendMove({ type: 'REVEAL', data: {} })}>
            Show the answer
          </Button>
        )}
        {task && task.answer !== null && (
          <Button
            picture="footprints"
            onClick={() => sendMove({ type: 'SHOW_SUM', data: { text: writeSum(task.terms) } })}
          >
            Show the steps
          </Button>
        )}
        {!task && (
          <Button
            picture="raising-hands"
            disabled={!board.sum && board.value === 0}
            onClick={() =>
              sendMove({ type: 'SET_TASK', data: { text: writeSum(board.sum?.terms ?? [board.value]) } })
            }
          >
            Now you try
          </Button>
        )}
        <Button picture="pencil" onClick={() => setAsking('SET_TASK')}>
          {task ? 'Next task' : 'Set a task'}
        </Button>
        {!task && (
          <Button
            look={board.holder ? 'solid' : 'soft'}
            picture="person-raising-hand"
            onClick={() =>
              board.holder ? sendMove({ type: 'HAND_TO', data: { pupil: null } }) : setAsking('pupil')
            }
          >
            {board.holder ? 'Take it back' : 'Pick a pupil'}
          </Button>
        )}
        <Button picture={task ? 'abacus' : 'sponge'} onClick={() => sendMove({ type: 'CLEAR', data: {} })}>
          {task ? 'Class abacus' : 'Clear'}
        </Button>
        <Button picture="chequered-flag" onClick={() => setAsking('end')}>
          End lesson
        </Button>
      </div>
      {(asking === 'SHOW_SUM' || asking === 'SET_TASK') && <SumDialog type={asking} onClose={close} />}
      {asking === 'pupil' && <PupilPicker onClose={close} />}
      {asking === 'end' && (
        <Confirm
          title="End the lesson?"
          action="End it"
          onClose={close}
          onConfirm={() => sendMove({ type: 'END_LESSON', data: {} })}
        >
          Each pupil sees how many tasks they solved.
        </Confirm>
      )}
    </>
  )
}
