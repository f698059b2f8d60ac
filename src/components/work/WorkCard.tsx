'use client'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { chip, plate } from '@styled/recipes'
import { Done } from '@/components/account/Card'
import { ConfirmButton } from '@/components/classes/ConfirmButton'
import { useChange, useLiveClasses } from '@/components/classes/queries'
import { Button, IconButton, LinkButton } from '@/components/ui/Button'
import { Dialog } from '@/components/ui/Dialog'
import { cluster, note, stack } from '@/components/ui/layout'
import { ErrorText } from '@/components/ui/TextField'
import { rich } from '@/components/ui/rich'
import { ownTimeZone } from '@/lib/classes/time-zone'
import { t } from '@/lib/language/words'
import type { SetWork, WorkList } from '@/lib/work/views'
import { ColumnDialog } from './ColumnDialog'
import { sayMoment, toIso } from './dates'
import { workApi } from './queries'
import { SetWorkDialog, type Setting } from './SetWorkDialog'
import { WorkPicture } from './WorkPicture'

interface WorkCardProps {
  group: Setting
  list: WorkList
  work: SetWork
  now: number
}

const card = css({ display: 'flex', alignItems: 'center', gap: '2', p: '2' })
const face = css({
  display: 'flex',
  alignItems: 'center',
  gap: '3',
  flex: '1',
  minW: '0',
  textAlign: 'start',
  cursor: 'pointer',
})
const track = css({ display: 'block', h: '2', bg: 'line', borderRadius: 'full', overflow: 'hidden' })

function Actions({
  group,
  work,
  now,
  onEdit,
  onClose,
}: WorkCardProps & { onEdit(): void; onClose(): void }): ReactNode {
  const others = useLiveClasses().filter(({ id, role }) => id !== group.id && role !== 'helper')
  const isClosed = !work.takesLate && work.dueAt <= now
  const close = useChange(() =>
    workApi.change(
      work.id,
      isClosed ? { takesLate: true } : { takesLate: false, dueAt: toIso(Math.min(work.dueAt, Date.now())) },
    ),
  )
  const copy = useChange((to: string) => workApi.copy(work.id, to))
  const remove = useChange(() => workApi.remove(work.id))
  const printed = new URLSearchParams({ source: JSON.stringify(work.source) })
  return (
    <Dialog title={work.title} onClose={onClose}>
      <Button icon="edit" onClick={onEdit}>
        {t('Change it')}
      </Button>
      {work.opensAt < now && (
        <Button
          picture={isClosed ? 'unlocked' : 'locked'}
          onClick={() => close.mutate(undefined, { onSuccess: onClose })}
        >
          {isClosed ? t('Take late work') : t('Close it now')}
        </Button>
      )}
      {work.source && work.source.kind !== 'review' && (
        <LinkButton href={`/create/question-sheets?${printed}`} prefetch={false} picture="printer">
          {t('Print it for a child with no device')}
        </LinkButton>
      )}
      {others.map(({ id, name }) => (
        <Button
          key={id}
          picture="school"
          disabled={copy.isSuccess && copy.variables === id}
          onClick={() => copy.mutate(id)}
        >
          {rich('Copy it to {name}', { name: <bdi>{name}</bdi> })}
        </Button>
      ))}
      {copy.isSuccess && <Done>{t('It is set for that class too.')}</Done>}
      <ConfirmButton
        action={t('Delete it')}
        picture="wastebasket"
        question={t('Delete {title}?', { title: work.title })}
        onConfirm={remove.mutate}
      >
        {t(
          'It leaves the pupils’ lists and the markbook. Their answers still count in the report of their skills.',
        )}
      </ConfirmButton>
      <ErrorText error={close.error ?? copy.error ?? remove.error} />
    </Dialog>
  )
}

function sayWhen({ opensAt, dueAt, takesLate }: SetWork, zone: string, now: number): string {
  if (opensAt > now) return t('Opens {sayMoment}', { sayMoment: sayMoment(opensAt, zone) })
  return `${dueAt > now ? t('Due') : takesLate ? t('Was due') : t('Closed')} ${sayMoment(dueAt, zone)}`
}

export function WorkCard(props: WorkCardProps): ReactNode {
  const { group, list, work, now } = props
  const [open, setOpen] = useState<'answers' | 'actions' | 'form' | null>(null)
  const close = (): void => setOpen(null)
  const { id, title, groupId, playerIds, doneCount, pupilCount, trouble } = work
  const whom = groupId
    ? group.groups?.find((each) => each.id === groupId)?.name
    : playerIds && t('{count, plural, one {# pupil} other {# pupils}}', { count: pupilCount })
  const facts = [
    sayWhen(work, list.timeZone ?? ownTimeZone(), now),
    whom,
    work.repeatsWeekly && t('every week'),
  ]
  return (
    <li className={cx(stack, css({ gap: '1' }))}>
      <div className={cx(plate(), card)}>
        <button type="button" className={face} onClick={() => setOpen('answers')}>
          <WorkPicture
            game={work.game}
            topic={work.source?.kind === 'topic' ? work.source.topic : null}
            size={44}
          />
          <span className={css({ display: 'grid', gap: '1', flex: '1', minW: '0' })}>
            <span className={cx(cluster, css({ justifyContent: 'space-between', rowGap: '0' }))}>
              <bdi
                className={css({
                  fontWeight: 'black',
                  fontSize: 'lg',
                  lineHeight: 'tight',
                  overflowWrap: 'anywhere',
                })}
              >
                {title}
              </bdi>
              <span data-tint={doneCount === pupilCount ? 'green' : 'blue'} className={chip()}>
                {t('{doneCount} of {pupilCount} done', { doneCount, pupilCount })}
              </span>
            </span>
            <span className={note}>{facts.filter(Boolean).join(' · ')}</span>
            <span className={track}>
              <span
                className={css({ display: 'block', h: 'full', bg: 'green.solid' })}
                style={{ width: `${(100 * doneCount) / (pupilCount || 1)}%` }}
              />
            </span>
          </span>
        </button>
        <IconButton icon="more" label={t('More for {title}', { title })} onClick={() => setOpen('actions')} />
      </div>
      <ErrorText error={trouble === null ? null : { message: trouble }} />
      {open === 'answers' && (
        <ColumnDialog groupId={group.id} column={{ id, title, kind: 'assignment' }} onClose={close} />
      )}
      {open === 'actions' && <Actions {...props} onEdit={() => setOpen('form')} onClose={close} />}
      {open === 'form' && <SetWorkDialog {...{ group, list, work }} onClose={close} />}
    </li>
  )
}
