'use client'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { button } from '@styled/recipes'
import { Button, LinkButton } from '@/components/ui/Button'
import { cluster, snugOnPhones } from '@/components/ui/layout'
import { Loading, Notice } from '@/components/ui/Notice'
import { ErrorText, TextField } from '@/components/ui/TextField'
import { ownTimeZone } from '@/lib/classes/time-zone'
import { t } from '@/lib/language/words'
import type { Span } from '@/lib/work/requests'
import type { MarkColumn } from '@/lib/work/views'
import { markbookPath } from '@/lib/work/work-api'
import { CellDialog } from './CellDialog'
import { ColumnDialog } from './ColumnDialog'
import { MarkTable } from './MarkTable'
import { useMarkbook } from './queries'
import { WhoNeedsWhat } from './WhoNeedsWhat'

type Opened = { column: MarkColumn } | { playerId: string; columnId: string } | 'needs' | null

const dates = css({
  display: 'flex',
  gap: '2',
  me: 'auto',
  smDown: { w: 'full' },
  '& input': { minH: '11', px: '2', fontSize: 'md' },
})

export function MarkbookTab({ groupId }: { groupId: string }): ReactNode {
  const [span, setSpan] = useState<Span>(() => ({ timeZone: ownTimeZone() }))
  const { data: markbook, error } = useMarkbook(groupId, span)
  const [opened, setOpened] = useState<Opened>(null)
  const close = (): void => setOpened(null)
  if (!markbook && !error) return <Loading />
  const shown = { from: markbook?.from, to: markbook?.to, ...span }
  const day = (label: string, end: 'from' | 'to'): ReactNode => (
    <TextField
      label={label}
      type="date"
      max="9999-12-31"
      value={shown[end] ?? ''}
      onChange={({ target: { value } }) => value && setSpan({ ...shown, [end]: value })}
    />
  )
  const inCell = opened !== null && opened !== 'needs' && 'playerId' in opened ? opened : null
  const pupil = markbook?.rows.find(({ id }) => id === inCell?.playerId)
  const at = markbook?.columns.findIndex(({ id }) => id === inCell?.columnId) ?? -1
  const [column, cell] = [markbook?.columns[at], pupil?.cells[at]]
  return (
    <>
      <div className={cx(cluster, snugOnPhones, css({ alignItems: 'end' }))}>
        <div className={dates}>
          {day(t('From'), 'from')}
          {day(t('To'), 'to')}
        </div>
        <Button look="solid" picture="compass" onClick={() => setOpened('needs')}>
          {t('Who needs what')}
        </Button>
        <LinkButton
          href={`/classes/${groupId}/families?from=${shown.from ?? ''}&to=${shown.to ?? ''}`}
          prefetch={false}
          picture="printer"
        >
          {t('Pages for families')}
        </LinkButton>
        <a href={markbookPath(groupId, '.xlsx', shown)} download className={button()}>
          {t('Excel')}
        </a>
        <a href={markbookPath(groupId, '.csv', shown)} download className={button()}>
          {t('CSV')}
        </a>
      </div>
      <ErrorText error={error} />
      {markbook?.columns.length === 0 && (
        <Notice
          picture="ledger"
          title={t('No marks in these dates')}
          text={t('Set work, class games and practice each get a column here.')}
        />
      )}
      {markbook && markbook.columns.length > 0 && (
        <MarkTable
          markbook={markbook}
          onColumn={(chosen) => setOpened({ column: chosen })}
          onCell={(playerId, columnId) => setOpened({ playerId, columnId })}
        />
      )}
      {markbook && opened === 'needs' && <WhoNeedsWhat {...{ groupId, markbook }} onClose={close} />}
      {opened !== null && opened !== 'needs' && 'column' in opened && (
        <ColumnDialog groupId={groupId} column={opened.column} onClose={close} />
      )}
      {markbook && pupil && column && cell && (
        <CellDialog {...{ groupId, pupil, column, cell }} zone={markbook.timeZone} onClose={close} />
      )}
    </>
  )
}
