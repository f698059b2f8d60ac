'use client'
import { useEffect, useRef, type ReactNode } from 'react'
import { css } from '@styled/css'
import { t } from '@/lib/language/words'

const list = css({
  flex: '1',
  minH: '0',
  overflowY: 'auto',
  p: '1',
  bg: 'card',
  border: '2px solid {colors.line}',
  borderRadius: 'control',
  lineHeight: 'tight',
})
const line = css({
  display: 'grid',
  gridTemplateColumns: '2.2em',
  gridAutoColumns: 'minmax(0, 1fr)',
  gridAutoFlow: 'column',
  columnGap: '0.4em',
  p: '0.25em',
  borderRadius: 'lg',
  _even: { bg: 'sunken' },
  _last: { fontWeight: 'black' },
})
const faint = css({ color: 'muted' })

interface MoveListProps {
  /** One row for each round, oldest first, with a cell for each player. */
  rows: readonly (readonly ReactNode[])[]
  /** The first row's number, where older rounds are no longer kept. */
  start?: number
}

/** The moves so far. It fills a flex column, and scrolls to the newest. */
export function MoveList({ rows, start = 1 }: MoveListProps): ReactNode {
  const box = useRef<HTMLDivElement>(null)
  const newest = start + rows.length
  useEffect(() => {
    box.current?.scrollTo({ top: box.current.scrollHeight })
  }, [newest])
  return (
    <div dir="ltr" ref={box} role="region" aria-label={t('Moves')} tabIndex={0} className={list}>
      {rows.length === 0 && (
        <p className={css({ p: '0.5em', color: 'muted' })}>{t('Moves will be listed here.')}</p>
      )}
      <ol start={start}>
        {rows.map((cells, index) => (
          <li key={start + index} className={line}>
            <span className={faint}>{start + index}.</span>
            {cells.map((cell, column) => (
              <span key={column}>{cell}</span>
            ))}
          </li>
        ))}
      </ol>
    </div>
  )
}
