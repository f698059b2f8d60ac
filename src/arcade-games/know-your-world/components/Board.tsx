import { useMemo, type ReactNode } from 'react'
import { css, cx, seatOf, t } from 'abacade/sdk'
import { toScreen } from '../map/camera'
import type { Scene, Shape } from '../map/scene'
import { useWorld } from '../Provider'
import { poolOf } from '../regions'
import { ASSISTANCE } from '../settings'
import type { MapLabel } from './Labels'
import { MapView, type MapViewProps } from './MapView'
import { circleAround, Cursors, HintCircle, Pulse } from './Overlays'
import type { Look } from './paint'
import { placeName } from './place-name'
import { isByFinger } from './use-steering'
import { Warmth } from './Warmth'

const caption = css({
  position: 'absolute',
  top: '2',
  left: '50%',
  translate: '-50%',
  px: '0.6em',
  bg: 'card',
  borderRadius: 'full',
  fontWeight: 'black',
  pointerEvents: 'none',
})
const lowered = css({ mt: '2em', whiteSpace: 'nowrap' })

/** The land as the game has left it. It changes only when a region is settled, so the map is seldom drawn again. */
function useLand({ shapes }: Scene): Pick<MapViewProps, 'targets' | 'lookOf'> {
  const { view, config, seats } = useWorld()
  const { found, missed } = view
  return useMemo(() => {
    const pool = new Set(poolOf(config).map(({ id }) => id))
    function lookOf({ id }: Shape): Look {
      if (found[id]) return { kind: 'found', tint: seatOf(seats, found[id])?.color }
      if (missed.includes(id)) return { kind: 'missed' }
      return { kind: pool.has(id) ? 'open' : 'closed' }
    }
    return { lookOf, targets: { all: shapes, open: shapes.filter((shape) => lookOf(shape).kind === 'open') } }
  }, [shapes, config, seats, found, missed])
}

/** The names that may be shown, the most pressing first. */
function useLabels(shapes: readonly Shape[], open: readonly Shape[]): MapLabel[] {
  const { view, config, seats } = useWorld()
  const { stage, prompt, found, missed } = view
  const settled = stage === 'found' || stage === 'revealed' ? prompt?.region : undefined
  const wrong =
    stage === 'asking' && ASSISTANCE[config.assistanceLevel].coaches
      ? prompt?.misses.at(-1)?.region
      : undefined
  return useMemo(() => {
    function label(shape: Shape): MapLabel[] {
      const { id } = shape
      const given = id === settled || missed.includes(id) ? 'white-flag' : undefined
      const picture = id === wrong ? 'cross-mark' : (seatOf(seats, found[id])?.avatar ?? given)
      const mayCover = stage === 'study' || id === settled
      return picture || stage === 'study' ? [{ shape, text: placeName(config, id), picture, mayCover }] : []
    }
    const urgency = ({ shape }: MapLabel): number => Number(shape.id === settled || shape.id === wrong)
    return (stage === 'study' ? open : shapes).flatMap(label).sort((a, b) => urgency(b) - urgency(a))
  }, [shapes, open, config, seats, stage, found, missed, settled, wrong])
}

export function Board({ scene }: { scene: Scene }): ReactNode {
  const { view, config, mySeats, playerId, choose } = useWorld()
  const { stage, prompt } = view
  const { targets, lookOf } = useLand(scene)
  const labels = useLabels(scene.shapes, targets.open)
  const shapeOf = (id: string | undefined): Shape | undefined => scene.shapes.find((shape) => shape.id === id)
  const target = shapeOf(prompt?.region)
  const asked = stage === 'asking' ? prompt : null
  const wrong = shapeOf(asked?.misses.at(-1)?.region)
  const myMiss = asked?.misses.findLast((miss) => seatOf(mySeats, miss.playerId))
  const isCoached = playerId !== undefined && ASSISTANCE[config.assistanceLevel].coaches
  const isRevealed = stage === 'revealed'
  const revealed = isRevealed ? target : undefined
  const bearing = asked?.circleBearing
  const circle =
    target && typeof bearing === 'number' ? circleAround(target, bearing, scene.frame) : undefined
  return (
    <MapView
      {...{ targets, lookOf, labels }}
      frame={scene.frame}
      takesFocus={playerId !== undefined}
      shot={`${prompt?.number} ${isRevealed}`}
      subject={revealed}
      news={stage === 'found' ? target?.anchor : circle?.centre}
      spotlight={revealed ? { shape: revealed, kind: 'aimed' } : wrong && { shape: wrong, kind: 'wrong' }}
      onChoose={(shape) => choose(shape?.id)}
    >
      {(camera, aim, under) => (
        <>
          {circle && <HintCircle {...circle} camera={camera} />}
          {target && (isRevealed || stage === 'found') && <Pulse at={toScreen(camera, target.anchor)} />}
          {config.gameMode !== 'race' && <Cursors camera={camera} playerId={playerId} point={aim?.point} />}
          {asked && target && isCoached && (
            <Warmth
              key={asked.number}
              target={target.anchor}
              point={aim && !isByFinger(aim) ? aim.point : shapeOf(myMiss?.region)?.anchor}
            />
          )}
          {asked && playerId && aim?.by === 'tap' && (
            <p className={cx(caption, lowered)}>{t('Now tap the place')}</p>
          )}
          {stage === 'study' && (
            <p role="status" className={caption}>
              {under && targets.open.includes(under) && placeName(config, under.id)}
            </p>
          )}
        </>
      )}
    </MapView>
  )
}
