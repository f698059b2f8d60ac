import { useState, type ReactNode } from 'react'
import { Button, css, Dialog, playSound, t, worded } from 'abacade/sdk'
import { arrange, grid, WHITE } from '../pieces'
import { boardAfter, type Turn } from '../turn'
import { Coach, Note } from './Coach'
import { Field } from './Field'
import { LESSON_CORNER, LESSONS, type Lesson } from './lessons'
import { useDraft } from './use-draft'

const layout = css({
  display: 'grid',
  gap: '3',
  lineHeight: 'snug',
  '@media (orientation: landscape) and (max-height: 560px)': {
    gridTemplateColumns: '1fr 1fr',
    '& > :first-child': { gridColumn: 'span 2', minH: '0' },
    '& > :nth-child(2)': { maxH: 'none' },
  },
})
const easel = css({ display: 'flex', aspectRatio: '6.5 / 4.5', w: 'full', maxH: '45dvh' })
// As tall as the longest advice, so that the board stays still under a finger.
const talk = css({ display: 'grid', gap: '2', alignContent: 'start', minH: '9.5em' })

function Exercise({ lesson, children }: { lesson: Lesson; children: ReactNode }): ReactNode {
  const [solution, setSolution] = useState<Turn | null>(null)
  const [hasMissed, setMissed] = useState(false)
  const start = arrange(lesson.layout)
  const draft = useDraft(
    solution ? boardAfter(start, solution) : start,
    solution ? undefined : WHITE,
    (turn) => {
      const isDone = lesson.isDone(turn)
      playSound(isDone ? 'right' : 'wrong')
      if (isDone) setSolution(turn)
      else setMissed(true)
      return undefined
    },
  )
  return (
    <div className={layout}>
      <p className={css({ fontWeight: 'extrabold', minH: '2lh' })}>{worded(lesson.task)}</p>
      <div className={easel}>
        <Field
          label={t('Lesson board')}
          corner={LESSON_CORNER}
          board={draft.board}
          hand={solution ? undefined : draft.hand}
          star={lesson.star ? grid.named(lesson.star) : undefined}
          lastMove={solution ? [solution.from, solution.to] : []}
          {...draft.scene}
        />
      </div>
      <div className={talk}>
        <Coach draft={draft}>
          {solution ? (
            <Note tint="green">
              <b>{t('Well done!')}</b> {worded(lesson.praise)}
            </Note>
          ) : (
            hasMissed && <Note tint="gold">{t('Try again. {hint}', { hint: worded(lesson.hint) })}</Note>
          )}
        </Coach>
        {solution && children}
      </div>
    </div>
  )
}

function Tutorial({ onClose }: { onClose(): void }): ReactNode {
  const [index, setIndex] = useState(0)
  const lesson = LESSONS[index]
  if (!lesson) return null
  const isLast = index === LESSONS.length - 1
  return (
    <Dialog
      title={t('{number} of {count}: {title}', {
        number: index + 1,
        count: LESSONS.length,
        title: worded(lesson.title),
      })}
      onClose={onClose}
    >
      <Exercise key={index} lesson={lesson}>
        <Button
          autoFocus
          look="solid"
          icon={isLast ? 'check' : 'forward'}
          onClick={isLast ? onClose : () => setIndex(index + 1)}
        >
          {isLast ? t('Ready to play') : t('Next')}
        </Button>
      </Exercise>
    </Dialog>
  )
}

export function TutorialButton(): ReactNode {
  const [isOpen, setOpen] = useState(false)
  return (
    <>
      <Button picture="graduation-cap" onClick={() => setOpen(true)}>
        {t('Learn by playing')}
      </Button>
      {isOpen && <Tutorial onClose={() => setOpen(false)} />}
    </>
  )
}
