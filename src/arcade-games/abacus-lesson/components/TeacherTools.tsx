import { useState, type ReactNode } from 'react'
import { Avatar, Button, Confirm, css, cx, Dialog, t, writeSum } from 'abacade/sdk'
import { useLesson } from '../Provider'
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
  const { pupils, handTo } = useLesson()
  const present = pupils
    .filter(({ status }) => status === 'here')
    .sort((a, b) => a.name.localeCompare(b.name))
  return (
    <Dialog title={t('Who gets the abacus?')} wide onClose={onClose}>
      <div className={css({ display: 'flex', flexWrap: 'wrap', gap: '2', fontSize: 'md' })}>
        {present.length === 0 && <p>{t('No pupil is here yet.')}</p>}
        {present.map((seat) => (
          <Button
            key={seat.playerId}
            onClick={() => {
              onClose()
              void handTo(seat.playerId)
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
  const { task, board, showSum, setTask, handTo, reveal, clear, endLesson } = useLesson()
  const [asking, setAsking] = useState<'showSum' | 'setTask' | 'pupil' | 'end' | null>(null)
  const close = (): void => setAsking(null)
  return (
    <>
      <div role="group" aria-label={t('Lesson')} className={cx(toolRow, tools)}>
        {!task && (
          <Button picture="footprints" onClick={() => setAsking('showSum')}>
            {t('Show a sum')}
          </Button>
        )}
        {task?.answer === null && (
          <Button look="solid" picture="light-bulb" onClick={reveal}>
            {t('Show the answer')}
          </Button>
        )}
        {task && task.answer !== null && (
          <Button picture="footprints" onClick={() => showSum(writeSum(task.terms))}>
            {t('Show the steps')}
          </Button>
        )}
        {!task && (
          <Button
            picture="raising-hands"
            disabled={!board.sum && board.value === 0}
            onClick={() => setTask(writeSum(board.sum?.terms ?? [board.value]))}
          >
            {t('Now you try')}
          </Button>
        )}
        <Button picture="pencil" onClick={() => setAsking('setTask')}>
          {task ? t('Next task') : t('Set a task')}
        </Button>
        {!task && (
          <Button
            look={board.holder ? 'solid' : 'soft'}
            picture="person-raising-hand"
            onClick={() => (board.holder ? handTo(null) : setAsking('pupil'))}
          >
            {board.holder ? t('Take it back') : t('Pick a pupil')}
          </Button>
        )}
        <Button picture={task ? 'abacus' : 'sponge'} onClick={clear}>
          {task ? t('Class abacus') : t('Clear')}
        </Button>
        <Button picture="chequered-flag" onClick={() => setAsking('end')}>
          {t('End lesson')}
        </Button>
      </div>
      {(asking === 'showSum' || asking === 'setTask') && <SumDialog purpose={asking} onClose={close} />}
      {asking === 'pupil' && <PupilPicker onClose={close} />}
      {asking === 'end' && (
        <Confirm title={t('End the lesson?')} action={t('End it')} onClose={close} onConfirm={endLesson}>
          {t('Each pupil sees how many tasks they solved.')}
        </Confirm>
      )}
    </>
  )
}
