'use client'
import { useMutation, useQuery } from '@tanstack/react-query'
import { useRouter } from 'next/navigation'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { plate } from '@styled/recipes'
import { Button } from '@/components/ui/Button'
import { Dialog } from '@/components/ui/Dialog'
import { Icon } from '@/components/ui/Icon'
import { heading, note, stack } from '@/components/ui/layout'
import { Picture } from '@/components/ui/Picture'
import { useReadAloud } from '@/components/ui/ReadAloud'
import { ErrorText } from '@/components/ui/TextField'
import { t } from '@/lib/language/words'
import { isWaiting } from '@/lib/work/assignment'
import type { OwnWork } from '@/lib/work/views'
import { AnswerRows } from './AnswerRows'
import { sayDay } from './dates'
import { workApi } from './queries'
import { WorkPicture } from './WorkPicture'

const MOST_DONE = 6

const list = css({
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fill, minmax(min(100%, 21rem), 1fr))',
  gap: '3',
})
const card = css({
  display: 'flex',
  alignItems: 'center',
  gap: '3',
  boxSize: 'full',
  p: '3',
  textAlign: 'start',
})
const starter = css({
  cursor: 'pointer',
  boxShadow: '0 3px 0 {colors.line}',
  '&[data-next]': {
    p: { base: '4', md: '6' },
    bg: 'green.soft',
    borderWidth: '4px',
    borderColor: 'green.solid',
    borderRadius: 'panel',
    boxShadow: '0 5px 0 {colors.green.edge}',
    fontSize: { base: 'lg', md: '2xl' },
  },
})
const words = css({
  display: 'grid',
  flex: '1',
  minW: '0',
  lineHeight: 'tight',
  overflowWrap: 'anywhere',
  '& > bdi': { fontSize: '1.15em', fontWeight: 'black' },
})
const go = css({
  display: 'grid',
  placeItems: 'center',
  flexShrink: 0,
  boxSize: '2.75em',
  bg: 'green.solid',
  color: 'white',
  borderRadius: 'full',
  '[data-next] > &': { boxSize: '3.5em', animation: 'bob 1200ms infinite' },
})

function useStart(): { start(work: OwnWork): void; error: Error | null } {
  const router = useRouter()
  const { mutate, error } = useMutation({
    mutationFn: ({ id, playerId }: OwnWork) => workApi.attempt(id, playerId),
    onSuccess: ({ room }, { id, playerId }) =>
      router.push(`/work/${id}?${new URLSearchParams({ player: playerId, room })}`),
  })
  return { start: mutate, error }
}

function sayAim({ goal, answered, isOpen, triesUsed, isLate, dueAt, timeZone }: OwnWork): string {
  const aim =
    goal.kind === 'answers'
      ? t('{answered} of {target} answered', { answered, target: goal.target })
      : goal.kind === 'percent'
        ? t('Aim for {target}%', { target: goal.target })
        : ''
  const step = isOpen ? t('Carry on') : triesUsed > 0 ? t('Try again') : ''
  return [step, aim, isLate ? t('Late') : t('For {sayDay}', { sayDay: sayDay(dueAt, timeZone) })]
    .filter(Boolean)
    .join(' · ')
}

function Review({ work: { id, playerId, title }, onClose }: { work: OwnWork; onClose(): void }): ReactNode {
  const { data, error } = useQuery({
    queryKey: ['own answers', id, playerId],
    queryFn: () => workApi.ownAnswers(id, playerId),
    gcTime: 0,
  })
  return (
    <Dialog title={title} onClose={onClose}>
      <ErrorText error={error} />
      {data && <AnswerRows answers={data.answers} />}
    </Dialog>
  )
}

function DoneCard({ work, onStart }: { work: OwnWork; onStart(): void }): ReactNode {
  const [isReviewing, setReviewing] = useState(false)
  const { title, asked, right, keys, mayReview, mayStart, isOpen, isClosed, dueAt, timeZone } = work
  const waits =
    keys === 'due' && !mayReview && t('Answers come {sayDay}', { sayDay: sayDay(dueAt, timeZone) })
  return (
    <li className={cx(plate(), card, css({ flexWrap: 'wrap' }))}>
      <Picture name="check-mark-button" size={36} label={t('Done:')} />
      <span className={cx(words, css({ flexBasis: '7rem' }))}>
        <bdi>{title}</bdi>
        <span className={note}>
          {[asked > 0 && t('{right} of {asked} right', { right, asked }), waits].filter(Boolean).join(' · ')}
        </span>
      </span>
      {mayReview && (
        <Button
          size="small"
          picture="eyes"
          aria-label={t('Answers to {title}', { title })}
          onClick={() => setReviewing(true)}
        >
          {t('Answers')}
        </Button>
      )}
      {(mayStart || (isOpen && !isClosed)) && (
        <Button size="small" icon="again" aria-label={t('Try {title} again', { title })} onClick={onStart}>
          {t('Again')}
        </Button>
      )}
      {isReviewing && <Review work={work} onClose={() => setReviewing(false)} />}
    </li>
  )
}

/** One child's work. The next thing to do is the large green button, which needs no reading. */
export function OwnWorkList({ work }: { work: OwnWork[] }): ReactNode {
  const { start, error } = useStart()
  const waiting = work.filter(isWaiting).sort((a, b) => Number(b.isOpen) - Number(a.isOpen))
  const isRetry = ({ triesUsed, isOpen }: OwnWork): boolean => triesUsed > 0 && !isOpen
  const parts = {
    [t('To do')]: waiting.filter((each) => !isRetry(each)),
    [t('Try again')]: waiting.filter(isRetry),
  }
  const [next] = Object.values(parts).flat()
  const done = work
    .filter(({ status }) => status === 'done')
    .slice(-MOST_DONE)
    .reverse()
  useReadAloud(next ? t('Next: {title}', { title: next.title }) : null)
  return (
    <>
      <ErrorText error={error} />
      {!next && done.length > 0 && (
        <p role="status" className={cx(heading, css({ display: 'flex', alignItems: 'center', gap: '2' }))}>
          <Picture name="party-popper" size={40} /> {t('All your work is done!')}
        </p>
      )}
      {Object.entries(parts).map(
        ([title, some]) =>
          some.length > 0 && (
            <section key={title} className={stack}>
              <h2 className={heading}>{title}</h2>
              <ul className={list}>
                {some.map((each) => (
                  <li key={each.id} className={each === next ? css({ gridColumn: '1 / -1' }) : undefined}>
                    <button
                      type="button"
                      data-next={each === next || undefined}
                      className={cx(plate(), card, starter)}
                      onClick={() => start(each)}
                    >
                      <WorkPicture {...each} size={each === next ? 72 : 44} />
                      <span className={words}>
                        <bdi>{each.title}</bdi>
                        <span className={css({ fontSize: '0.85em', fontWeight: 'bold' })}>
                          {sayAim(each)}
                        </span>
                      </span>
                      <span className={go}>
                        <Icon name={isRetry(each) ? 'again' : 'play'} size="1.6em" />
                      </span>
                    </button>
                  </li>
                ))}
              </ul>
            </section>
          ),
      )}
      {done.length > 0 && (
        <section className={stack}>
          <h2 className={heading}>{t('Done')}</h2>
          <ul className={list}>
            {done.map((each) => (
              <DoneCard key={each.id} work={each} onStart={() => start(each)} />
            ))}
          </ul>
        </section>
      )}
    </>
  )
}
