'use client'
import type { CSSProperties, KeyboardEvent, ReactNode } from 'react'
import { css } from '@styled/css'
import { readingKey } from '@/components/ui/reading-key'
import { useTabStop } from '@/components/ui/use-tab-stop'

const space = css({
  flex: '1',
  display: 'grid',
  placeContent: 'center',
  w: 'full',
  minH: '0',
  containerType: 'size',
})
const grid = css({
  '--columns': 'var(--upright-columns)',
  '--rows': 'var(--upright-rows)',
  '@container (orientation: landscape)': { '--columns': 'var(--wide-columns)', '--rows': 'var(--wide-rows)' },
  '--gap': 'clamp(5px, 2cqmin, 18px)',
  '--free-width': 'calc((100cqw - var(--gap) * var(--columns)) / var(--columns))',
  '--free-height': 'calc((100cqh - var(--gap) * var(--rows)) / var(--rows))',
  display: 'grid',
  gap: 'var(--gap)',
  gridTemplateColumns: 'repeat(var(--columns), min(var(--free-width), var(--free-height) * var(--widest)))',
  gridAutoRows: 'min(var(--free-height), var(--free-width) / var(--narrowest))',
})
const cell = css({ position: 'relative', containerType: 'size' })

function indexAfterKey(key: string, index: number, columns: number, count: number): number | undefined {
  const targets: Record<string, number> = {
    ArrowLeft: index - 1,
    ArrowRight: index + 1,
    ArrowUp: index - columns,
    ArrowDown: index + columns,
    Home: 0,
    End: count - 1,
  }
  return targets[key]
}

interface FitGridProps<Item> {
  label: string
  items: readonly Item[]
  /** How many go in a row when the space is wider than tall, and when it is not. */
  columns: { wide: number; upright: number }
  /** The least and the most that a cell's width may be, as a multiple of its height. Square if left out. */
  shape?: { narrowest: number; widest: number }
  /**
   * Draws one cell, which is a size container. Its control takes `tabIndex`, and uses `aria-disabled` rather
   * than `disabled` so that the arrow keys can pass through it.
   */
  children(item: Item, index: number, tabIndex: number): ReactNode
}

/** A grid as large as the rest of the stage allows, without scrolling. Tab enters it, and arrows move in it. */
export function FitGrid<Item>({
  label,
  items,
  columns,
  shape = { narrowest: 1, widest: 1 },
  children,
}: FitGridProps<Item>): ReactNode {
  const { tabStop: focused, eventsOf } = useTabStop(0)
  const tabStop = Math.min(focused, items.length - 1)

  function moveFocus(event: KeyboardEvent<HTMLElement>): void {
    const shownColumns = Number(getComputedStyle(event.currentTarget).getPropertyValue('--columns'))
    const from = [...event.currentTarget.children].findIndex((place) => place.matches(':focus-within'))
    const next = indexAfterKey(readingKey(event), from, shownColumns, items.length)
    if (next === undefined || event.altKey) return
    event.preventDefault()
    event.currentTarget.children[next]?.querySelector<HTMLElement>('[tabindex]')?.focus()
  }

  const sizes: CSSProperties & Record<`--${string}`, number> = {
    '--wide-columns': columns.wide,
    '--wide-rows': Math.ceil(items.length / columns.wide),
    '--upright-columns': columns.upright,
    '--upright-rows': Math.ceil(items.length / columns.upright),
    '--narrowest': shape.narrowest,
    '--widest': shape.widest,
  }
  return (
    <div className={space}>
      <div role="group" aria-label={label} className={grid} style={sizes} onKeyDown={moveFocus}>
        {items.map((item, index) => (
          <div key={index} data-spot={`${label} ${index}`} className={cell} {...eventsOf(index)}>
            {children(item, index, index === tabStop ? 0 : -1)}
          </div>
        ))}
      </div>
    </div>
  )
}
