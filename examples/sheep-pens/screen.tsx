import { useEffect, useRef, type CSSProperties, type ReactNode } from 'react'
import { Avatar, PlayerBar, playSound, Prompt, seatOf, t, useArcadeSession, type Seat } from 'abacade/sdk'
import bush from './bush.svg'
import { fenceCount } from './meadow'
import { flockOf, validator, type Pen } from './rules'
import sheep from './sheep.svg'
import './screen.css'

/** Posts, fences and pens share one grid, whose odd lines are thin. */
const at = (row: number, column: number): CSSProperties => ({ gridRow: row + 1, gridColumn: column + 1 })

function placeOf(size: number, fence: number) {
  const isAcross = fence < fenceCount(size) / 2
  const [nth, width] = isAcross ? [fence, size] : [fence - fenceCount(size) / 2, size + 1]
  const [row, column] = [Math.floor(nth / width), nth % width]
  const style = at(2 * row + Number(!isAcross), 2 * column + Number(isAcross))
  const where = { row: Math.min(row, size - 1) + 1, column: Math.min(column, size - 1) + 1 }
  const above =
    row < size ? t('Above row {row}, column {column}', where) : t('Below row {row}, column {column}', where)
  const beside =
    column < size
      ? t('Left of row {row}, column {column}', where)
      : t('Right of row {row}, column {column}', where)
  return { isAcross, style, label: isAcross ? above : beside }
}

function PenTile({ pen, owner, style }: { pen: Pen; owner?: Seat; style: CSSProperties }) {
  const label =
    pen.sheep === null
      ? t('A bush')
      : t('{count, plural, one {# sheep} other {# sheep}}', { count: pen.sheep })
  return (
    <div
      role="img"
      aria-label={owner ? `${label}: ${owner.name}` : label}
      className="pen"
      data-tint={owner?.color}
      data-sheep={pen.sheep}
      style={style}
    >
      {!pen.sheep && <img src={bush} alt="" className="bush" />}
      {Array.from({ length: pen.sheep ?? 0 }, (_, nth) => (
        <img key={nth} src={sheep} alt="" className="sheep" style={{ animationDelay: `${-370 * nth}ms` }} />
      ))}
      {owner && (
        <span className="flag">
          <Avatar looks={owner} size="1.5em" />+{pen.sheep}
        </span>
      )}
    </div>
  )
}

function useSounds(built: number, closed: number): void {
  const heard = useRef({ built, closed })
  useEffect(() => {
    if (closed > heard.current.closed) playSound('right')
    else if (built > heard.current.built) playSound('tick')
    heard.current = { built, closed }
  }, [built, closed])
}

export default function Screen(): ReactNode {
  const { state, config, seats, turn, mover, sendMove } = useArcadeSession(validator)
  const [{ fences, pens, last }, { size }] = [state, config]
  const current = seatOf(seats, turn[0])
  const goesAgain = last !== null && fences[last] === current?.playerId
  useSounds(fences.filter(Boolean).length, pens.filter(({ owner }) => owner).length)
  return (
    <div className="farm">
      <PlayerBar
        detail={({ playerId }) =>
          t('{count, plural, one {# sheep} other {# sheep}}', { count: flockOf(pens, playerId) })
        }
      />
      <Prompt role="status" seat={current} className="say">
        {!current
          ? t('Every sheep is home!')
          : goesAgain
            ? t('{name} closed a pen, and goes again!', { name: current.name })
            : t('{name}, build a fence.', { name: current.name })}
      </Prompt>
      <div className="field">
        <div
          dir="ltr"
          className="meadow"
          data-tint={mover?.color}
          style={{ '--size': size } as CSSProperties}
        >
          {pens.map((pen, nth) => (
            <PenTile
              key={nth}
              pen={pen}
              owner={seatOf(seats, pen.owner)}
              style={at(2 * Math.floor(nth / size) + 1, 2 * (nth % size) + 1)}
            />
          ))}
          {fences.map((builder, fence) => {
            const { isAcross, style, label } = placeOf(size, fence)
            return (
              <button
                key={fence}
                type="button"
                aria-label={label}
                aria-pressed={builder !== null}
                aria-disabled={!mover || builder !== null}
                className={isAcross ? 'fence across' : 'fence down'}
                data-tint={seatOf(seats, builder)?.color}
                data-last={fence === last || undefined}
                style={style}
                onClick={() => mover && builder === null && sendMove({ type: 'BUILD', data: { fence } })}
              />
            )
          })}
          {Array.from({ length: (size + 1) ** 2 }, (_, post) => (
            <span
              key={post}
              className="post"
              style={at(2 * Math.floor(post / (size + 1)), 2 * (post % (size + 1)))}
            />
          ))}
        </div>
      </div>
    </div>
  )
}
