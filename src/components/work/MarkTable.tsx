'use client'
import { useEffect, useRef, type KeyboardEvent, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { frame, grid } from '@/components/classes/HeatMap'
import { Avatar } from '@/components/ui/Avatar'
import { note } from '@/components/ui/layout'
import { Picture } from '@/components/ui/Picture'
import { readingKey } from '@/components/ui/reading-key'
import { useTabStop } from '@/components/ui/use-tab-stop'
import { t } from '@/lib/language/words'
import type { Color } from '@/lib/players/looks'
import { markOf, overall } from '@/lib/work/markbook'
import type { Markbook, MarkCell, MarkColumn } from '@/lib/work/views'
import { sayDate } from './dates'

const PICTURES = { assignment: 'pencil', game: 'game-die', practice: 'seedling' } as const
const STEPS: Record<string, [down: number, across: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
}

const head = css({
  display: 'grid',
  justifyItems: 'center',
  alignContent: 'start',
  boxSize: 'full',
  minW: '24',
  p: '1',
  borderRadius: 'md',
  fontSize: 'sm',
  fontWeight: 'extrabold',
  lineHeight: 'tight',
  cursor: 'pointer',
  _hover: { bg: 'sunken' },
})
const patch = css({
  w: 'full',
  h: '11',
  px: '1',
  bg: 'sunken',
  color: 'muted',
  borderRadius: 'md',
  fontSize: 'xs',
  lineHeight: 'none',
  whiteSpace: 'nowrap',
  cursor: 'pointer',
  '&[data-tint]': { bg: 'tint.soft', color: 'tint.ink', fontWeight: 'black' },
  '&[data-marked]': { fontSize: 'md' },
  '& > small': { display: 'block', fontSize: '0.7rem' },
})

function tintOf(cell: MarkCell, mark: number | string): Color | undefined {
  if (typeof mark === 'number') return mark >= 80 ? 'green' : mark >= 50 ? 'gold' : 'red'
  return cell.state === 'started' ? 'blue' : cell.state === 'done' ? 'teal' : undefined
}

const sayOverall = (cells: (MarkCell | null)[]): string => {
  const percent = overall(cells)
  return percent === null ? '' : `${percent}%`
}

/** The arrow keys move among the marks, so that Tab can pass them all. */
function moveFocus(event: KeyboardEvent<HTMLTableSectionElement>): void {
  const [down, across] = STEPS[readingKey(event)] ?? []
  const from = event.target instanceof Element ? event.target.closest('td') : null
  if (down === undefined || across === undefined || !(from?.parentElement instanceof HTMLTableRowElement))
    return
  event.preventDefault()
  const { rows } = event.currentTarget
  for (
    let [row, at] = [from.parentElement.sectionRowIndex + down, from.cellIndex + across];
    rows[row]?.cells[at];
    row += down, at += across
  ) {
    const button = rows[row]?.cells[at]?.querySelector('button')
    if (button) return button.focus()
  }
}

interface MarkTableProps {
  markbook: Markbook
  onColumn(column: MarkColumn): void
  onCell(playerId: string, columnId: string): void
}

export function MarkTable({
  markbook: { columns, rows, timeZone },
  onColumn,
  onCell,
}: MarkTableProps): ReactNode {
  const places = rows.flatMap(({ cells }, row) =>
    cells.flatMap((cell, at) => (cell ? row * columns.length + at : [])),
  )
  const { tabStop, eventsOf } = useTabStop(-1)
  const entry = places.includes(tabStop) ? tabStop : places[0]
  const scroller = useRef<HTMLDivElement>(null)
  // The latest columns are the ones that are wanted.
  useEffect(() => void scroller.current?.scrollTo({ left: scroller.current.scrollWidth }), [columns.length])
  return (
    <div ref={scroller} className={frame}>
      <table
        aria-label={t('Marks of each pupil')}
        className={cx(grid, css({ w: 'auto!', minW: 'min(100%, 30rem)' }))}
      >
        <thead>
          <tr>
            <td />
            {columns.map((column) => (
              <th key={column.id} scope="col" className={css({ w: '28', verticalAlign: 'bottom' })}>
                <button type="button" title={column.title} className={head} onClick={() => onColumn(column)}>
                  <bdi className={css({ lineClamp: 3, overflowWrap: 'anywhere' })}>{column.title}</bdi>
                  <span className={cx(note, css({ display: 'flex', alignItems: 'center', gap: '1' }))}>
                    <Picture
                      name={PICTURES[column.kind]}
                      label={
                        { assignment: t('assignment'), game: t('game'), practice: t('practice') }[column.kind]
                      }
                    />{' '}
                    {sayDate(column.at, timeZone)}
                  </span>
                </button>
              </th>
            ))}
            <th scope="col" className={css({ p: '2', w: '20', verticalAlign: 'bottom' })}>
              {t('Overall')}
            </th>
          </tr>
        </thead>
        <tbody onKeyDown={moveFocus}>
          {rows.map(({ cells, ...pupil }, row) => (
            <tr key={pupil.id}>
              <th scope="row">
                <span
                  className={css({
                    display: 'flex',
                    alignItems: 'center',
                    gap: '2',
                    px: '1.5',
                    fontWeight: 'extrabold',
                  })}
                >
                  <Avatar looks={pupil} size={28} />
                  <bdi className={css({ maxW: '24vw', truncate: true })}>{pupil.name}</bdi>
                </span>
              </th>
              {columns.map(({ id }, at) => {
                const cell = cells[at]
                if (!cell) return <td key={id} />
                const [mark, place] = [markOf(cell), row * columns.length + at]
                const isMarked = typeof mark === 'number'
                const { onFocus, onClick } = eventsOf(place)
                const open = (): void => {
                  onClick()
                  onCell(pupil.id, id)
                }
                return (
                  <td key={id}>
                    <button
                      type="button"
                      tabIndex={place === entry ? 0 : -1}
                      data-tint={tintOf(cell, mark)}
                      data-marked={isMarked || undefined}
                      className={patch}
                      onFocus={onFocus}
                      onClick={open}
                    >
                      {isMarked ? `${mark}%` : mark}
                      {cell.isLate && <small>{t('late')}</small>}
                    </button>
                  </td>
                )
              })}
              <td className={css({ fontWeight: 'black' })}>{sayOverall(cells)}</td>
            </tr>
          ))}
        </tbody>
        <tfoot className={css({ fontWeight: 'black' })}>
          <tr>
            <th scope="row" className={css({ p: '2', textAlign: 'start' })}>
              {t('All')}
            </th>
            {columns.map(({ id }, at) => (
              <td key={id}>{sayOverall(rows.map(({ cells }) => cells[at] ?? null))}</td>
            ))}
            <td />
          </tr>
        </tfoot>
      </table>
    </div>
  )
}
