'use client'
import { useRef, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react'
import { css } from '@styled/css'
import { typedKey } from '@/components/ui/typed-key'
import { worded } from '@/lib/language/words'
import { drag, touch, type Bead } from '@/lib/soroban/beads'
import { describeColumn, placeName } from '@/lib/soroban/description'
import { BEAD_HEIGHT, beadAt, type ColumnLayout } from '@/lib/soroban/geometry'

/** A finger that wobbles by less than this is still tapping. */
const DRAG_DISTANCE = BEAD_HEIGHT / 3

const lane = css({
  fill: 'transparent',
  cursor: 'pointer',
  outline: 'none',
  _focusVisible: { outline: 'none', stroke: 'focus', strokeWidth: '3px' },
})

interface Grip {
  bead: Bead
  y: number
  dragged: boolean
}

function heightOf({ currentTarget, clientX, clientY }: PointerEvent<SVGRectElement>): number {
  return new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()?.inverse()).y
}

function digitAfterKey(digit: number, key: string): number | undefined {
  if (key === 'ArrowUp') return Math.min(9, digit + 1)
  if (key === 'ArrowDown') return Math.max(0, digit - 1)
  return /^\d$/.test(key) ? Number(key) : undefined
}

interface ColumnControlProps {
  column: ColumnLayout
  isTabStop: boolean
  onFocus(): void
  onDigit(digit: number): void
}

/** An invisible cover over one column, which turns taps, drags and keys into its next digit. */
export function ColumnControl({ column, isTabStop, onFocus, onDigit }: ColumnControlProps): ReactNode {
  const { digit, place } = column
  // One for each finger: a soroban is pinched with thumb and forefinger at once.
  const grips = useRef(new Map<number, Grip>())

  function grab(event: PointerEvent<SVGRectElement>): void {
    if (event.button !== 0) return
    const y = heightOf(event)
    event.currentTarget.setPointerCapture(event.pointerId)
    grips.current.set(event.pointerId, { bead: beadAt(column, y), y, dragged: false })
  }

  function slide(event: PointerEvent<SVGRectElement>): void {
    const grip = grips.current.get(event.pointerId)
    if (!grip) return
    const y = heightOf(event)
    if (Math.abs(y - grip.y) < DRAG_DISTANCE) return
    grips.current.set(event.pointerId, { ...grip, y, dragged: true })
    onDigit(drag(digit, grip.bead, y < grip.y ? 'up' : 'down'))
  }

  function release({ pointerId }: PointerEvent): void {
    const grip = grips.current.get(pointerId)
    if (grip && !grip.dragged) onDigit(touch(digit, grip.bead))
  }

  function press(event: KeyboardEvent): void {
    const next = digitAfterKey(digit, typedKey(event))
    if (next === undefined || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return
    event.preventDefault()
    onDigit(next)
  }

  return (
    <rect
      {...column.lane}
      rx={5}
      role="spinbutton"
      aria-label={worded(placeName(place))}
      aria-valuetext={worded(describeColumn(digit))}
      tabIndex={isTabStop ? 0 : -1}
      className={lane}
      onFocus={onFocus}
      onKeyDown={press}
      onPointerDown={grab}
      onPointerMove={slide}
      onPointerUp={release}
      onLostPointerCapture={({ pointerId }) => grips.current.delete(pointerId)}
    />
  )
}
