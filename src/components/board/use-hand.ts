import { useRef, useState, type ComponentProps, type MouseEvent, type PointerEvent } from 'react'
import type { Square, TurnedGrid } from '@/lib/arcade/game/grid'
import type { BoardHand } from './types'

/** A pointer that moves fewer pixels than this has tapped. */
const WOBBLE = 8
/** In pixels. A smaller square that can be played takes what it lacks from its idle neighbours. */
const LEAST_TARGET = 44

/** Where the pointer is, in squares from the board's top left. */
export interface Drag {
  from: Square
  x: number
  y: number
}

interface Handling {
  drag: Drag | null
  /** `isVacant` says that the square has nothing to look at either. */
  tap(square: Square, click: MouseEvent, isVacant: boolean): void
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

  function playableNear(
    square: Square,
    { currentTarget, clientX, clientY, detail }: MouseEvent,
  ): Square | undefined {
    const { left, top, width } = currentTarget.getBoundingClientRect()
    // A key's click has no place.
    if (detail === 0 || width >= LEAST_TARGET) return undefined
    const reach = (LEAST_TARGET - width) / 2
    const step = (along: number): number => (along < reach ? -1 : along > width - reach ? 1 : 0)
    const [{ x, y }, across, down] = [turned.placeOf(square), step(clientX - left), step(clientY - top)]
    return [
      square,
      turned.squareAt(x + across, y),
      turned.squareAt(x, y + down),
      turned.squareAt(x + across, y + down),
    ].find((near) => near !== undefined && (hand?.targets.includes(near) || hand?.canSelect(near)))
  }

  function tap(touched: Square, click: MouseEvent, isVacant: boolean): void {
    if (!hand) return
    const square = (isVacant ? playableNear(touched, click) : undefined) ?? touched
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
