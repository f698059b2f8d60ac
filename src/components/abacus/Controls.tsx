'use client'
import { useState, type KeyboardEvent, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { playSound } from '@/components/ui/sound'
import { takeTouches } from '@/components/ui/touches'
import { withDigit } from '@/lib/soroban/digits'
import type { ColumnLayout } from '@/lib/soroban/geometry'
import { ColumnControl } from './ColumnControl'

const PLACE_STEPS: Record<string, number> = { ArrowLeft: 1, ArrowRight: -1 }

interface ControlsProps {
  value: number
  columns: readonly ColumnLayout[]
  onChange?(value: number): void
}

/** What makes an abacus touchable. It is one stop for the Tab key; Left and Right go between its columns. */
export function Controls({ value, columns, onChange }: ControlsProps): ReactNode {
  const [picked, setPicked] = useState(0)
  const tabStop = Math.min(picked, columns.length - 1)

  function change(next: number): void {
    if (next === value) return
    playSound('bead')
    // Two fingers can move in one frame, and the second must see what the first did.
    flushSync(() => onChange?.(next))
  }

  function press(event: KeyboardEvent<SVGGElement>): void {
    if (event.defaultPrevented) return
    const step = PLACE_STEPS[event.key]
    if (step && !event.altKey) {
      const neighbour = event.currentTarget.children[tabStop + step]
      if (neighbour instanceof SVGElement) neighbour.focus()
    } else if (event.key === 'Delete' || event.key === 'Backspace') change(0)
    else return
    event.preventDefault()
  }

  return (
    <g ref={takeTouches} onKeyDown={press}>
      {columns.map((column) => (
        <ColumnControl
          key={column.place}
          column={column}
          isTabStop={column.place === tabStop}
          onFocus={() => setPicked(column.place)}
          onDigit={(digit) => change(withDigit(value, column.place, digit))}
        />
      ))}
    </g>
  )
}
