import { useRef, useState, type ComponentProps, type PointerEvent } from 'react'
import type { Square, TurnedGrid } from '@/lib/arcade/game-sdk/grid'
import type { BoardHand } from './types'

/** A pointer that moves fewer pixels than this has tapped. */
const WOBBLE = 8

/** Where the pointer is, in squares from the board's top left. */
export interface Drag {
  from: Square
  x: number
  y: number
}

interface Handling {
  drag: Drag | null
  tap(square: Square): void
  /** For the element that holds the squares and nothing else. */
  fieldEvents: ComponentProps<'div'>
}

export function useHand(hand: BoardHand | undefined, turned: TurnedGrid): Handling {
  const [drag, setDrag] = useState<Drag | null>(null)
  const press = useRef<{ from: Square; pointerId: number; clientX: number; clientY: number }>(null)

  function pointOf({ currentTarget, clientX, clientY }: PointerEvent): { x: number; y: number } {
    const { left, top, width, height } = currentTarget.getBoundingClientRect()
    return { x: ((clientX - left) / width) * turned.width, y: ((clientY - top) / height) * turned.height }
  }

  function squareUnder(event: PointerEvent): Square | undefined {
    const { x, y } = pointOf(event)
    return turned.squareAt(Math.floor(x), Math.floor(y))
  }

  function tap(square: Square): void {
    if (!hand) return
    const { selected, targets } = hand
    if (selected === square) hand.onSelect(null)
    else if (selected !== null && targets.includes(square)) hand.onMove(selected, square)
    else if (hand.canSelect(square)) hand.onSelect(square)
    else if (selected !== null) hand.onMove(selected, square)
    else hand.onTap?.(square)
  }

  function onPointerDown(event: PointerEvent): void {
    if (!event.isPrimary || event.button !== 0) return
    const from = squareUnder(event)
    const { pointerId, clientX, clientY } = event
    press.current = from !== undefined && hand?.canSelect(from) ? { from, pointerId, clientX, clientY } : null
  }

  function onPointerMove(event: PointerEvent): void {
    if (press.current?.pointerId !== event.pointerId || event.buttons === 0) return
    const { from, clientX, clientY } = press.current
    if (!drag) {
      const isTap = Math.hypot(event.clientX - clientX, event.clientY - clientY) < WOBBLE
      if (isTap || squareUnder(event) === from) return
      // Capturing also keeps the click that ends the drag away from the squares.
      event.currentTarget.setPointerCapture(event.pointerId)
      hand?.onSelect(from)
    }
    setDrag({ from, ...pointOf(event) })
  }

  function letGo(event: PointerEvent, to?: Square): void {
    if (press.current?.pointerId !== event.pointerId) return
    press.current = null
    setDrag(null)
    if (drag && to !== undefined && to !== drag.from && hand?.selected === drag.from)
      hand.onMove(drag.from, to)
  }

  return {
    drag: drag?.from === hand?.selected ? drag : null,
    tap,
    fieldEvents: {
      onPointerDown,
      onPointerMove,
      onPointerUp: (event) => letGo(event, squareUnder(event)),
      onPointerCancel: (event) => letGo(event),
    },
  }
}
