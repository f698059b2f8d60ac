'use client'
import { useEffect, useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { useRoom } from '@/components/room/RoomTable'
import { SessionScreen } from '@/components/session/SessionScreen'
import { Avatar } from '@/components/ui/Avatar'
import { Notice } from '@/components/ui/Notice'
import { soundOn } from '@/components/ui/sound'
import { readsAloud } from '@/components/ui/speech'
import { useSize, type Size } from '@/components/ui/use-size'
import type { Seating } from '@/lib/arcade/room/view'
import { t } from '@/lib/language/words'
import { TableView } from './TableView'

/** Each is a whole game on a socket of its own, so more take turns. */
const MOST_AT_ONCE = 16
const PAGE_MS = 12_000
/** A table is drawn at this width and then shrunk, since a game keeps its buttons large enough to press. */
const DRAWN_WIDTH = 820
const SHAPE = 1.3
const NARROWEST = 150

const wall = css({ display: 'grid', gap: '2', flex: '1', minH: '0', m: '2', overflowY: 'auto' })
const tile = css({
  position: 'relative',
  display: 'flex',
  flexDirection: 'column',
  minW: '0',
  minH: '32',
  bg: 'paper',
  border: '3px solid {colors.tint.solid}',
  borderRadius: 'panel',
  overflow: 'hidden',
})
const label = css({
  display: 'flex',
  alignItems: 'center',
  gap: '0.4em',
  px: '0.5em',
  py: '0.15em',
  bg: 'tint.soft',
  fontSize: 'clamp(13px, 2.2vmin, 28px)',
  fontWeight: 'black',
  whiteSpace: 'nowrap',
  overflow: 'hidden',
})
const picture = css({
  position: 'absolute',
  display: 'flex',
  flexDirection: 'column',
  transformOrigin: 'calc(50% - 50% * var(--onward)) 0',
  '& [data-tool]': { display: 'none' },
})

export const WaitingForOne = (): ReactNode => (
  <Notice picture="chair" title={t('Waiting for another player')} />
)

/** The number of columns that makes the tables largest. */
function columnsFor(count: number, { width, height }: Size): number {
  const widthWith = (columns: number): number =>
    Math.min(width / columns, (SHAPE * height) / Math.ceil(count / columns))
  const best =
    Array.from({ length: count }, (_, at) => at + 1).sort((a, b) => widthWith(b) - widthWith(a))[0] ?? 1
  return Math.max(1, Math.min(best, Math.floor(width / NARROWEST)))
}

function Miniature({ code }: { code: string }): ReactNode {
  const [size, measure] = useSize()
  const scale = Math.min(1, (size?.width ?? 0) / DRAWN_WIDTH, (SHAPE * (size?.height ?? 0)) / DRAWN_WIDTH)
  return (
    <div ref={measure} inert className={css({ position: 'relative', flex: '1' })}>
      {size && (
        <div
          className={picture}
          style={{ width: size.width / scale, height: size.height / scale, transform: `scale(${scale})` }}
        >
          <TableView code={code} mode="projector">
            <SessionScreen setup={<WaitingForOne />} />
          </TableView>
        </div>
      )}
    </div>
  )
}

/** Every table's game at once, as a spectator sees it. */
export function TableWall({
  tables: { list },
  onPick,
}: {
  tables: Seating
  onPick?(code: string): void
}): ReactNode {
  const { players } = useRoom().room
  const [size, measure] = useSize()
  const [turns, setTurns] = useState(0)
  useEffect(() => {
    const turning = setInterval(() => setTurns((count) => count + 1), PAGE_MS)
    return () => clearInterval(turning)
  }, [])
  useEffect(() => soundOn.overrule(false), [])
  useEffect(() => readsAloud.overrule(false), [])
  if (list.length === 0)
    return <Notice picture="chair" title={t('Nobody is here yet')} text={t('Whoever joins gets a table.')} />
  const first = (turns % Math.ceil(list.length / MOST_AT_ONCE)) * MOST_AT_ONCE
  const shown = list.slice(first, first + MOST_AT_ONCE)
  const columns = size ? columnsFor(shown.length, size) : 1
  return (
    <ol
      ref={measure}
      aria-label={t('Tables // that small groups play at')}
      className={wall}
      style={{ gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))`, gridAutoRows: '1fr' }}
    >
      {shown.map(({ code, playerIds }, at) => (
        <li key={code} className={tile}>
          <p className={label}>
            <span className={css({ color: 'tint.ink', fontSize: '1.3em' })}>{first + at + 1}</span>
            {players.flatMap((player) =>
              playerIds.includes(player.id) ? (
                <span
                  key={player.id}
                  className={css({ display: 'flex', alignItems: 'center', gap: '0.15em', minW: '0' })}
                >
                  <Avatar looks={player} size="1.3em" away={player.away} />
                  <bdi className={css({ truncate: true })}>{player.name}</bdi>
                </span>
              ) : (
                []
              ),
            )}
          </p>
          <Miniature code={code} />
          {onPick && (
            <button
              type="button"
              aria-label={t('Look in on table {number}', { number: first + at + 1 })}
              className={css({ position: 'absolute', inset: '0', cursor: 'zoom-in', outlineOffset: '-6px!' })}
              onClick={() => onPick(code)}
            />
          )}
        </li>
      ))}
    </ol>
  )
}
