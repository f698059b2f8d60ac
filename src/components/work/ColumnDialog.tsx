'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { chip } from '@styled/recipes'
import { useChange, useTeaching } from '@/components/classes/queries'
import { Words } from '@/components/questions/Words'
import { Button } from '@/components/ui/Button'
import { Dialog } from '@/components/ui/Dialog'
import { Icon } from '@/components/ui/Icon'
import { cluster, note } from '@/components/ui/layout'
import { Loading } from '@/components/ui/Notice'
import { ErrorText } from '@/components/ui/TextField'
import { rich } from '@/components/ui/rich'
import { t, worded, wordList } from '@/lib/language/words'
import { shownText } from '@/lib/questions/shown'
import type { SentChange } from '@/lib/work/requests'
import type { MarkColumn, QuestionSpread } from '@/lib/work/views'
import { workApi } from './queries'

const MOST_GIVENS = 6

const question = css({
  display: 'grid',
  gap: '1',
  py: '2',
  borderTop: '2px solid {colors.line}',
  overflowWrap: 'anywhere',
})
const given = css({
  display: 'grid',
  gridTemplateColumns: 'minmax(0, 1fr) auto',
  alignItems: 'center',
  gap: '2',
})
const bar = css({
  display: 'flex',
  alignItems: 'center',
  flexWrap: 'wrap',
  columnGap: '2',
  px: '2',
  py: '1',
  borderRadius: 'md',
  color: 'tint.ink',
  bg: 'linear-gradient(calc(90deg * var(--onward)), {colors.tint.soft} var(--share), transparent var(--share))',
})

function Spread({ spread, rule }: { spread: QuestionSpread; rule?(change: SentChange): void }): ReactNode {
  const { key, prompt, answer, asked, right, isVoid, givens } = spread
  const commonest = givens.find(
    (each) => !each.isRight && !each.isAccepted && each.given !== null && each.count > 1,
  )
  const isRuledOn = isVoid || givens.some(({ isAccepted }) => isAccepted)
  return (
    <li className={question}>
      <div className={cluster}>
        <b dir="auto" className={css({ flex: '1 1 10rem', fontSize: 'lg' })}>
          <Words text={shownText(prompt, spread)} />
        </b>
        <span data-tint={isVoid ? 'blue' : 2 * right < asked ? 'red' : 'green'} className={chip()}>
          {isVoid ? t('Void') : t('{right} of {asked} right', { right, asked })}
        </span>
        {rule && isRuledOn && (
          <Button look="ghost" size="small" icon="again" onClick={() => rule({ type: 'RESTORE', key })}>
            {t('Mark it as at first')}
          </Button>
        )}
        {rule && !isVoid && (
          <Button look="ghost" size="small" onClick={() => rule({ type: 'VOID', key })}>
            {t('Void the question')}
          </Button>
        )}
      </div>
      {!givens.some(({ isRight }) => isRight) && (
        <p className={note}>
          {rich('The answer is {b}', {
            b: (
              <b dir="auto">
                <Words text={shownText(answer, spread)} />
              </b>
            ),
          })}
        </p>
      )}
      {(isVoid ? [] : givens.slice(0, MOST_GIVENS)).map((each) => {
        const counts = each.isRight || each.isAccepted
        const text = each.given
        return (
          <div key={text ?? ''} data-tint={counts ? 'green' : 'red'} className={given}>
            <p className={bar} style={{ ['--share' as string]: `${(100 * each.count) / asked}%` }}>
              <Icon name={counts ? 'check' : 'close'} />
              <span className={css({ srOnly: true })}>{counts ? t('Right:') : t('Wrong:')}</span>
              <b dir="auto">{text === null ? t('No answer') : <Words text={shownText(text, spread)} />}</b>
              <span className={note}>
                {[
                  t('by {count}', { count: each.count }),
                  each.isAccepted && t('Accepted'),
                  each === commonest && t('The commonest mistake'),
                  !counts && worded(each.mistake),
                ]
                  .filter(Boolean)
                  .join(' · ')}
              </span>
            </p>
            {rule && !counts && text !== null && (
              <Button size="small" onClick={() => rule({ type: 'ACCEPT', key, given: text })}>
                {t('Accept this answer')}
              </Button>
            )}
          </div>
        )
      })}
    </li>
  )
}

function Unfinished({ id }: { id: string }): ReactNode {
  const pupils = useTeaching([t('work report'), id], () => workApi.report(id)).data?.pupils ?? []
  return Object.entries({ todo: t('Not started'), started: t('Not finished') }).map(([status, label]) => {
    const names = pupils.flatMap((pupil) => (pupil.status === status && !pupil.excuse ? pupil.name : []))
    return (
      names.length > 0 && (
        <p key={status}>
          <b>{label}:</b> {wordList(names)}
        </p>
      )
    )
  })
}

interface ColumnDialogProps {
  groupId: string
  column: Omit<MarkColumn, 'at'>
  onClose(): void
}

/** How each question was answered, the most missed first. */
export function ColumnDialog({
  groupId,
  column: { id, kind, title },
  onClose,
}: ColumnDialogProps): ReactNode {
  const { data, error } = useTeaching(['questions', groupId, id], () => workApi.questions(groupId, id))
  const rule = useChange((change: SentChange) => workApi.amend(groupId, id, change))
  return (
    <Dialog title={title} wide onClose={onClose}>
      {kind === 'assignment' && <Unfinished id={id} />}
      <ErrorText error={error ?? rule.error} />
      {!data && !error && <Loading />}
      {data?.questions.length === 0 && <p className={note}>{t('There are no answers to show.')}</p>}
      <ol aria-label={t('Questions')}>
        {data?.questions.map((spread) => (
          <Spread key={spread.key} spread={spread} rule={kind === 'practice' ? undefined : rule.mutate} />
        ))}
      </ol>
    </Dialog>
  )
}
