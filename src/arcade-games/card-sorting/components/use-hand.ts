import { useEffect, useRef, useState, type ComponentProps, type PointerEvent } from 'react'
import { playSound, useSharing, type Seat } from 'abacade/sdk'
import { useSorting } from '../Provider'
import type { Row } from '../types'
import { validator } from '../Validator'
import { dropAt, moveFor, type Drop } from './drop'
import { cornerOf, type Layout, type Point, type Spot } from './layout'

/** A press that wanders less than this many pixels is a tap. */
const TAP_SLOP = 8

export interface Held {
  card: number
  /** What it would land on. */
  over: Drop | null
  /** Its top left corner, while it is dragged on this device. */
  corner?: Point
}

interface Hand {
  held: Held | null
  heldByOthers: (Held & { seat: Seat })[]
  /** A tap or a key on a spot: picks its card up, or puts the held card down there. */
  choose(spot: Spot, squeezes: boolean): 'picked' | 'dropped' | null
  pointAt(spot: Spot): void
  putBack(spot: Spot): void
  letGo(): void
  dragging(spot: Spot): ComponentProps<'button'>
}

export function cardOn(row: Row, { zone, index }: Spot): number | null {
  if (zone === 'row') return row[index] ?? null
  return row.includes(index) ? null : index
}

/** The card that this device is holding, however it was picked up, and those that others hold. */
export function useHand(layout: Layout): Hand {
  const { view, mover, isSqueezing, moveCard } = useSorting()
  const [held, setHeld] = useState<Held | null>(null)
  const press = useRef<{ pointerId: number; card: number; start: Point; isDrag: boolean } | null>(null)
  const endedDrag = useRef(false)
  const { row } = view
  const moverId = mover?.playerId
  if (held && !moverId) setHeld(null)

  const heldCard = held?.card
  const heldOver = held?.over?.zone === 'row' ? held.over.index : null
  const others = useSharing(validator, moverId, held && { card: held.card, slot: heldOver })
  useEffect(() => {
    if (heldCard !== undefined) playSound('flip')
  }, [heldCard])

  function drop(card: number, on: Drop, squeezes: boolean): void {
    const move = moveFor(row, card, on, squeezes)
    if (move) moveCard(move)
    setHeld(null)
  }

  function follow(event: PointerEvent, from: Spot): (Held & { over: Drop }) | null {
    if (press.current?.pointerId !== event.pointerId) return null
    const { card, start } = press.current
    const [dx, dy] = [event.clientX - start.x, event.clientY - start.y]
    press.current.isDrag ||= Math.hypot(dx, dy) > TAP_SLOP
    if (!press.current.isDrag) return null
    const { x, y } = cornerOf(layout, from)
    const corner = { x: x + dx, y: y + dy }
    const centre = { x: corner.x + layout.card.width / 2, y: corner.y + layout.card.height / 2 }
    return { card, corner, over: dropAt(layout, row, card, centre) }
  }

  const letGo = (): void => {
    press.current = null
    setHeld(null)
  }

  return {
    held,
    heldByOthers: others.map(({ seat, data: { card, slot } }) => ({
      seat,
      card,
      over: slot === null || slot >= row.length ? null : { zone: 'row', index: slot },
    })),
    choose(spot, squeezes) {
      const card = cardOn(row, spot)
      const changesMind = spot.zone === 'tray' && card !== null && card !== heldCard
      if (held && !(changesMind && !row.includes(held.card))) {
        drop(held.card, spot, squeezes || isSqueezing)
        return 'dropped'
      }
      if (card === null || !moverId) return null
      setHeld({ card, over: null })
      return 'picked'
    },
    pointAt: (over) => setHeld((now) => (now && !now.corner ? { ...now, over } : now)),
    putBack(spot) {
      const card = heldCard ?? cardOn(row, spot)
      if (card !== null) drop(card, { zone: 'tray', index: card }, false)
    },
    letGo,
    dragging: (spot) => ({
      onPointerDown({ pointerId, clientX, clientY, button, currentTarget }) {
        const card = cardOn(row, spot)
        if (card === null || !moverId || button !== 0 || held?.corner) return
        press.current = { pointerId, card, start: { x: clientX, y: clientY }, isDrag: false }
        currentTarget.setPointerCapture(pointerId)
      },
      onPointerMove(event) {
        const dragged = follow(event, spot)
        if (dragged) setHeld(dragged)
      },
      onPointerUp(event) {
        const dragged = follow(event, spot)
        if (dragged) drop(dragged.card, dragged.over, isSqueezing)
        if (press.current?.pointerId === event.pointerId) press.current = null
        endedDrag.current = Boolean(dragged)
      },
      onPointerCancel: letGo,
      onClickCapture(event) {
        // A mouse clicks at the end of a drag. A key's click has no detail.
        if (endedDrag.current && event.detail > 0) event.stopPropagation()
      },
    }),
  }
}
