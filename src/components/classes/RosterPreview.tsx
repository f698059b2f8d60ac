'use client'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { chip, input } from '@styled/recipes'
import { Button } from '@/components/ui/Button'
import { cluster, note } from '@/components/ui/layout'
import { TextField } from '@/components/ui/TextField'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { alreadyThere } from '@/lib/classes/already-there'
import { t, worded } from '@/lib/language/words'
import type { DraftRow, RosterDraft } from './use-roster-draft'

const ROWS_WITHOUT_SEARCH = 40
const MOST_REMARKS = 50

const list = css({ display: 'grid', gap: '1', maxH: '340px', p: '1', overflowY: 'auto' })
const line = css({ display: 'flex', alignItems: 'center', gap: '1' })
const tickArea = css({ display: 'grid', placeItems: 'center', boxSize: '11', flexShrink: 0 })
const remarks = css({
  maxH: '40',
  px: '3',
  py: '2',
  overflowY: 'auto',
  bg: 'gold.soft',
  color: 'gold.ink',
  borderRadius: 'control',
  fontSize: 'sm',
})

function Standing({ row: { name, ticked, known }, draft }: { row: DraftRow; draft: RosterDraft }): ReactNode {
  if (!ticked)
    return (
      known && (
        <span className={chip()}>{known === name ? t('Already here') : t('Here as {known}', { known })}</span>
      )
    )
  const [like] = alreadyThere(draft.present, [name])
  const isTwin = like === name || draft.names.filter((other) => other === name).length > 1
  return (
    (isTwin || like) && (
      <span data-tint="gold" className={chip()}>
        {isTwin ? t('Same name twice') : t('May be {like}', { like })}
      </span>
    )
  )
}

export function RosterPreview({ draft }: { draft: RosterDraft }): ReactNode {
  const { rows, names } = draft
  const [search, setSearch] = useState('')
  const [focused, setFocused] = useState<number | null>(null)
  const sought = rows.length > ROWS_WITHOUT_SEARCH ? search.trim().toLowerCase() : ''
  const found = [...rows.entries()].filter(
    ([at, { name }]) => at === focused || name.toLowerCase().includes(sought),
  )
  const knownCount = rows.filter(({ known, ticked }) => known && !ticked).length
  return (
    <>
      <div className={cx(cluster, css({ justifyContent: 'space-between' }))}>
        <p role="status" className={css({ fontWeight: 'extrabold' })}>
          {draft.isReading
            ? t('Preview: reading…')
            : t('Preview: {count, plural, one {# pupil} other {# pupils}}', { count: names.length })}
        </p>
        {rows.length > 1 && (
          <Button
            size="small"
            onClick={() =>
              draft.correct(
                rows.map((row) => ({
                  ...row,
                  ticked: names.length === 0 && (!row.known || knownCount === rows.length),
                })),
              )
            }
          >
            {names.length === 0 ? t('Tick all') : t('Untick all')}
          </Button>
        )}
      </div>
      {rows.length === 0 && (
        <p className={note}>{t('The names appear here, for you to correct or untick.')}</p>
      )}
      {knownCount > 0 && (
        <p className={note}>
          {t(
            '{knownCount} of these {knownCount, plural, one {is} other {are}} in the class already. Tick one only to add another pupil of that name.',
            { knownCount },
          )}
        </p>
      )}
      {draft.remarks.length > 0 && (
        <ul aria-label={t('Remarks')} tabIndex={0} className={remarks}>
          {draft.remarks.slice(0, MOST_REMARKS).map((remark, at) => (
            <li key={at}>{worded(remark)}</li>
          ))}
          {draft.remarks.length > MOST_REMARKS && (
            <li>{t('And {count} more.', { count: draft.remarks.length - MOST_REMARKS })}</li>
          )}
        </ul>
      )}
      {rows.length > ROWS_WITHOUT_SEARCH && (
        <TextField
          label={t('Find a name')}
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
      )}
      <ul aria-label={t('Preview')} className={list}>
        {found.slice(0, LIMITS.pupilsPerClass).map(([at, row]) => (
          <li key={at} className={line}>
            <label className={tickArea}>
              <input
                type="checkbox"
                aria-label={t('Add {name}', { name: row.name })}
                className={css({ boxSize: '6', accentColor: 'tint.solid' })}
                checked={row.ticked}
                onChange={(event) => draft.correct([{ ...row, ticked: event.target.checked }])}
              />
            </label>
            <input
              dir="auto"
              aria-label={t('Name {number}', { number: at + 1 })}
              className={cx(input(), css({ minH: '11', fontSize: 'md', borderColor: 'line' }))}
              value={row.name}
              onFocus={() => setFocused(at)}
              onBlur={() => setFocused(null)}
              onChange={(event) => draft.correct([{ ...row, name: event.target.value }])}
            />
            <Standing row={row} draft={draft} />
          </li>
        ))}
      </ul>
      {found.length > LIMITS.pupilsPerClass && (
        <p className={note}>
          {t('Search to see the other {count}.', { count: found.length - LIMITS.pupilsPerClass })}
        </p>
      )}
    </>
  )
}
