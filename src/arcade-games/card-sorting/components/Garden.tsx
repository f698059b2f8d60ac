import { useRef, useState, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react'
import { css, phrase, t, worded } from 'abacade/sdk'
import { useSorting } from '../Provider'
import { describeCard } from './CardFace'
import { GlidingCard } from './GlidingCard'
import { Ground } from './Ground'
import { isSame, placedAt, spotAfterKey, type Box, type Layout, type Spot, type Zone } from './layout'
import { SlotArt } from './SlotArt'
import { cardOn, useHand } from './use-hand'

const ZONES: Zone[] = ['tray', 'row']
const NAMES = {
  tray: { group: phrase('Tray'), spot: phrase('Tray') },
  row: { group: phrase('Row, smallest to largest'), spot: phrase('Slot') },
}

const garden = css({ position: 'absolute', inset: '0', isolation: 'isolate', userSelect: 'none' })
const spotButton = css({
  position: 'absolute',
  display: 'flex',
  flexDirection: 'column',
  alignItems: 'center',
  borderRadius: '0.5em',
  touchAction: 'none',
  WebkitTapHighlightColor: 'transparent',
  _focusVisible: { outlineOffset: '0' },
  '&[aria-disabled=false]': { cursor: 'pointer', '&[data-filled]': { cursor: 'grab' } },
})
const hollow = css({ bg: 'line', borderRadius: '0.45em', opacity: 0.6 })

const nameOf = ({ zone, index }: Spot): string => `${worded(NAMES[zone].spot)} ${index + 1}`

/** The tray, the row and the cards, with every way of moving them. */
export function Garden({ layout }: { layout: Layout }): ReactNode {
  const { view, mover, paused } = useSorting()
  const { row, values } = view
  const hand = useHand(layout)
  const { held } = hand
  const [tabStops, setTabStops] = useState({ tray: 0, row: 0 })
  const root = useRef<HTMLDivElement>(null)

  const focus = (spot: Spot | undefined): void =>
    spot && root.current?.querySelector<HTMLElement>(`[data-spot="${nameOf(spot)}"]`)?.focus()

  function choose(spot: Spot, { detail, shiftKey }: MouseEvent): void {
    const done = hand.choose(spot, shiftKey)
    if (detail > 0) return
    // From the keyboard, the focus goes ahead to where the next press is likely to be.
    const next = (zone: Zone, isWanted: (card: number | null) => boolean): Spot | undefined =>
      layout.cells.find((cell) => cell.zone === zone && isWanted(cardOn(row, cell)))
    if (done === 'picked' && spot.zone === 'tray') focus(next('row', (card) => card === null))
    if (done === 'dropped' && spot.zone === 'row' && held && !row.includes(held.card))
      focus(next('tray', (card) => card !== null && card !== held.card))
  }

  function press(cell: Spot & Box, event: KeyboardEvent): void {
    if (event.key === 'Escape') return hand.letGo()
    if (event.key === 'Delete' || event.key === 'Backspace') return hand.putBack(cell)
    const next = spotAfterKey(layout, cell, event.key)
    if (!next || event.altKey) return
    event.preventDefault()
    focus(next)
  }

  function describe(card: number | null): string {
    if (card === null) return t('empty')
    return paused ? t('face down') : describeCard(values[card] ?? 0, view.numbersShown)
  }

  function spotOf(cell: Spot & Box): ReactNode {
    const { zone, index } = cell
    const card = cardOn(row, cell)
    const drop = held?.over && isSame(held.over, cell) ? held.over : undefined
    return (
      <button
        key={index}
        type="button"
        aria-label={`${nameOf(cell)}, ${describe(card)}`}
        aria-pressed={card === null ? undefined : card === held?.card}
        aria-disabled={!mover || (card === null && !held)}
        tabIndex={tabStops[zone] === index ? 0 : -1}
        data-spot={nameOf(cell)}
        data-filled={card !== null || undefined}
        data-inviting={(held && card === null) || undefined}
        className={spotButton}
        style={placedAt(cell)}
        {...hand.dragging(cell)}
        onClick={(event) => choose(cell, event)}
        onKeyDown={(event) => press(cell, event)}
        onPointerEnter={() => hand.pointAt({ zone, index })}
        onFocus={() => {
          setTabStops((stops) => ({ ...stops, [zone]: index }))
          hand.pointAt({ zone, index })
        }}
      >
        {zone === 'row' ? (
          <SlotArt index={index} count={row.length} card={layout.card} drop={drop} />
        ) : (
          <span className={hollow} style={layout.card} />
        )}
      </button>
    )
  }

  return (
    <div ref={root} className={garden} style={{ fontSize: 0.85 * layout.label }}>
      <Ground layout={layout} />
      {ZONES.map((zone) => (
        <div key={zone} role="group" aria-label={worded(NAMES[zone].group)}>
          {layout.cells.filter((cell) => cell.zone === zone).map(spotOf)}
        </div>
      ))}
      {values.map((_, card) => {
        const mine = held?.card === card ? held : undefined
        const theirs = mine ? undefined : hand.heldByOthers.find((other) => other.card === card)
        return (
          <GlidingCard key={card} card={card} layout={layout} held={mine ?? theirs} holder={theirs?.seat} />
        )
      })}
    </div>
  )
}
