'use client'
import {
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
} from 'react'
import { css } from '@styled/css'
import { useActions } from '@/components/session/use-actions'
import { useTabStop } from '@/components/ui/use-tab-stop'
import { turnGrid, type Grid, type Square } from '@/lib/arcade/game/grid'
import { t } from '@/lib/language/words'
import { Overlay } from './Overlay'
import { Pieces } from './Pieces'
import { Rim } from './Rim'
import { Tile, type TileEvents } from './Tile'
import type { BoardArrow, BoardHand, BoardMark, BoardPiece, Ground } from './types'
import { useHand } from './use-hand'

const space = css({
  flex: '1',
  alignSelf: 'stretch',
  display: 'grid',
  placeContent: 'center',
  minW: '0',
  minH: '0',
  containerType: 'size',
})
// 1em is one square, and the frame takes half a square each way.
const frame = css({
  fontSize: 'min(100cqw / (var(--width) + 0.5), 100cqh / (var(--height) + 0.5))',
  p: '0.1em 0.1em 0.4em 0.4em',
  bg: 'wood.dark',
  borderRadius: '0.22em',
  boxShadow: 'resting',
  userSelect: 'none',
  '&[data-diagram]': { p: '0.1em' },
})
const field = css({
  position: 'relative',
  isolation: 'isolate',
  display: 'grid',
  gridTemplateColumns: 'repeat(var(--width), 1em)',
  gridAutoRows: '1em',
})

const KEY_STEPS: Record<string, [x: number, y: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}

interface GridBoardProps {
  grid: Grid
  label: string
  pieces: readonly BoardPiece[]
  /** Quarter turns clockwise. An oblong board may have one for a wide space and one for a tall space. */
  turns?: number | { wide: number; upright: number }
  /** Left out, the board can be read but not played. */
  hand?: BoardHand
  /** The squares that the last move touched. */
  lastMove?: readonly Square[]
  marks?: readonly BoardMark[]
  arrows?: readonly BoardArrow[]
  ground?(square: Square): Ground | undefined
  /** A picture for a guide, which `label` describes. It has no coordinates and takes no focus. */
  isDiagram?: boolean
}

/** A board as large as its flex or grid parent allows. Tab enters it, arrows move in it and Enter picks. */
export function GridBoard(props: GridBoardProps): ReactNode {
  const {
    grid,
    label,
    pieces,
    turns = 0,
    hand,
    lastMove = [],
    marks = [],
    arrows = [],
    ground,
    isDiagram,
  } = props
  const root = useRef<HTMLDivElement>(null)
  const [orientation, setOrientation] = useState<'wide' | 'upright'>('wide')
  const { tabStop, eventsOf } = useTabStop(Math.floor(grid.squares.length / 2))
  useLayoutEffect(() => {
    const element = root.current
    if (!element) return
    const measure = (): void =>
      setOrientation(element.clientHeight > element.clientWidth ? 'upright' : 'wide')
    const observer = new ResizeObserver(measure)
    measure()
    observer.observe(element)
    return () => observer.disconnect()
  }, [])

  const quarters = typeof turns === 'number' ? turns : turns[orientation]
  const turned = useMemo(() => turnGrid(grid, quarters), [grid, quarters])
  const { drag, tap, fieldEvents } = useHand(hand, turned)
  const pieceOn = new Map(pieces.map((piece) => [piece.square, piece]))
  const targets = hand?.targets ?? []
  const events = useActions<TileEvents>({
    focus: (square, event) => eventsOf(square).onFocus(event),
    click(square, event) {
      eventsOf(square).onClick()
      tap(square, event, !pieceOn.has(square))
    },
  })

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (event.key === 'Escape' && hand && hand.selected !== null) {
      event.preventDefault()
      hand.onSelect(null)
    }
    const step = KEY_STEPS[event.key]
    if (!step || event.altKey) return
    event.preventDefault()
    const buttons = [...event.currentTarget.querySelectorAll('button')]
    const { x, y } = turned.placeOf(buttons.findIndex((button) => button === event.target))
    const next = turned.squareAt(x + step[0], y + step[1])
    if (next !== undefined) buttons[next]?.focus()
  }

  function drawSquare(square: Square): ReactNode {
    const special = ground?.(square)
    const [isTarget, isLast] = [targets.includes(square), lastMove.includes(square)]
    const looks = {
      square,
      ...turned.placeOf(square),
      'data-tint': special?.tint,
      'data-shaded': (grid.columnOf(square) + grid.rowOf(square)) % 2 === 0 || undefined,
      'data-last': isLast || undefined,
      children: special?.art,
    }
    if (isDiagram) return <Tile key={square} {...looks} />
    const words = [
      grid.nameOf(square),
      pieceOn.get(square)?.label ?? t('empty'),
      special?.label,
      ...marks.filter((mark) => mark.square === square).map((mark) => mark.label),
      isLast && t('last move'),
      isTarget && t('can move here'),
    ]
    return (
      <Tile
        key={square}
        aria-label={words.filter(Boolean).join(', ')}
        aria-pressed={hand?.selected === square || undefined}
        tabIndex={square === tabStop ? 0 : -1}
        data-spot={grid.nameOf(square)}
        data-selectable={hand?.canSelect(square) || undefined}
        data-target={isTarget || undefined}
        events={events}
        {...looks}
      />
    )
  }

  const size: CSSProperties & Record<`--${string}`, number> = {
    '--width': turned.width,
    '--height': turned.height,
  }
  return (
    <div dir="ltr" ref={root} className={space}>
      <div data-diagram={isDiagram || undefined} className={frame} style={size}>
        <div
          role={isDiagram ? 'img' : 'group'}
          aria-label={label}
          className={field}
          onKeyDown={onKeyDown}
          {...fieldEvents}
        >
          {grid.squares.map(drawSquare)}
          {!isDiagram && <Rim grid={grid} turned={turned} isSideways={quarters % 2 !== 0} />}
          <Pieces key={quarters} pieces={pieces} turned={turned} drag={drag} />
          <Overlay
            turned={turned}
            marks={marks}
            arrows={arrows}
            emptyTargets={targets.filter((square) => !pieceOn.has(square))}
            occupiedTargets={targets.filter((square) => pieceOn.has(square))}
          />
        </div>
      </div>
    </div>
  )
}
