'use client'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { useChange, useTeaching } from '@/components/classes/queries'
import { Button } from '@/components/ui/Button'
import { Choices } from '@/components/ui/Choices'
import { Dialog } from '@/components/ui/Dialog'
import { cluster } from '@/components/ui/layout'
import { ErrorText } from '@/components/ui/TextField'
import { daysLater } from '@/lib/classes/time-zone'
import type { Face } from '@/lib/classes/views'
import { t } from '@/lib/language/words'
import type { MarkNote } from '@/lib/work/assignment'
import type { SentChange } from '@/lib/work/requests'
import type { MarkCell, MarkColumn } from '@/lib/work/views'
import { AnswerRows } from './AnswerRows'
import { sayMoment, toIso } from './dates'
import { MomentField } from './MomentField'
import { workApi } from './queries'

interface CellDialogProps {
  groupId: string
  zone: string
  column: MarkColumn
  pupil: Face
  cell: MarkCell
  onClose(): void
}

/** One pupil's answers in one column, and what can be done for them alone. */
export function CellDialog({ groupId, zone, column, pupil, cell, onClose }: CellDialogProps): ReactNode {
  const playerId = pupil.id
  const { data, error } = useTeaching(['answers', groupId, column.id, playerId], () =>
    workApi.answers(groupId, column.id, playerId),
  )
  const rule = useChange((change: SentChange) => workApi.amend(groupId, column.id, change))
  const [until, setUntil] = useState(() => cell.dueAt ?? daysLater(column.at, 7, zone))
  const { state, asked, right, isLate, dueAt } = cell
  const isSet = column.kind === 'assignment'
  const excuse = state === 'excused' || (state === 'absent' && isSet) ? state : null
  const facts = [
    asked > 0 && t('{right} of {asked} right', { right, asked }),
    state === 'started' && t('not finished'),
    isLate && t('late'),
    dueAt && t('due for them {sayMoment}', { sayMoment: sayMoment(dueAt, zone) }),
  ]
  return (
    <Dialog title={`${pupil.name}: ${column.title}`} onClose={onClose}>
      <p className={css({ fontWeight: 'extrabold', _empty: { display: 'none' } })}>
        {facts.filter(Boolean).join(' · ')}
      </p>
      {column.kind !== 'practice' && (
        <Choices<MarkNote['excuse']>
          legend={t('In the markbook')}
          choices={[
            { value: null, label: t('As it stands') },
            ...(isSet && state !== 'done' ? [{ value: 'absent' as const, label: t('Absent') }] : []),
            { value: 'excused', label: t('Excused') },
          ]}
          value={excuse}
          onChange={(chosen) => rule.mutate({ type: 'EXCUSE', playerId, excuse: chosen })}
        />
      )}
      {isSet && (
        <div className={cx(cluster, css({ alignItems: 'end', '& > label': { minW: '56' } }))}>
          <MomentField label={t('Give them until')} at={until} zone={zone} onChange={setUntil} />
          <Button
            disabled={until === dueAt}
            onClick={() => rule.mutate({ type: 'EXTEND', playerId, dueAt: toIso(until) })}
          >
            {t('Extend')}
          </Button>
          {dueAt && (
            <Button look="ghost" onClick={() => rule.mutate({ type: 'EXTEND', playerId, dueAt: null })}>
              {t('Take it back')}
            </Button>
          )}
        </div>
      )}
      <ErrorText error={error ?? rule.error} />
      {data && <AnswerRows answers={data.answers} />}
    </Dialog>
  )
}
