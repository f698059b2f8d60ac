import { useEffect, useRef, type ReactNode } from 'react'
import { Button, css, cx, IconButton, t, takeTouches, useSize, worded, type Size } from 'abacade/sdk'
import { centreAfterSliding, toMap, toScreen, type Camera } from '../map/camera'
import { focusOf } from '../map/magnifying'
import { pick, type Targets } from '../map/picking'
import type { Box, Point, Shape } from '../map/scene'
import { KEY_HELP, pressKey, zoomBy } from './keys'
import { Labels, type MapLabel } from './Labels'
import { KeepInView } from './KeepInView'
import { Land, Spotlight } from './Land'
import { Crosshair, Magnifier } from './Magnifier'
import { layer, mapColors, type LookOf } from './paint'
import { useGestures } from './use-gestures'
import { isByFinger, useSteering, type Aim, type Steering } from './use-steering'

const sea = css({
  position: 'relative',
  gridArea: 'map',
  minH: '0',
  overflow: 'clip',
  borderRadius: 'control',
  userSelect: 'none',
  isolation: 'isolate',
})
const surface = css({
  position: 'absolute',
  inset: '0',
  touchAction: 'none',
  cursor: 'crosshair',
  // Drawn last, or the land would cover it.
  _focusVisible: {
    _after: {
      content: '""',
      position: 'absolute',
      inset: '0',
      border: '3px solid {colors.focus}',
      borderRadius: 'control',
    },
  },
  '&[data-aim=mouse]': { cursor: 'none' },
})
const picture = css({ transformOrigin: '0 0', willChange: 'transform' })
const zoomers = css({ position: 'absolute', left: '1.5', bottom: '2', display: 'flex', gap: '1' })
const selector = css({ position: 'absolute', right: '1.5', bottom: '2' })
const sliders = css({ display: 'flex', gap: '1', '&:not(:has(:enabled))': { display: 'none' } })

export interface MapViewProps {
  frame: Box
  targets: Targets
  lookOf: LookOf
  labels: readonly MapLabel[]
  /** Picked out under the labels. */
  spotlight?: { shape: Shape; kind: 'aimed' | 'wrong' }
  /** When this changes, the camera goes back to the opening view, or to `subject`. */
  shot: string
  subject?: Shape
  /** The camera slides to this when it is new and out of view. */
  news?: Point
  takesFocus: boolean
  /** Undefined is the sea. */
  onChoose(shape: Shape | undefined): void
  /** Drawn over the land, as the camera and the crosshair move. */
  children(camera: Camera, aim: Aim | null, under: Shape | undefined): ReactNode
}

/** Lays a picture that was drawn for one camera where another would see it. */
function stretch(drawn: Camera, camera: Camera): { transform: string } {
  const [x, y] = toScreen(camera, toMap(drawn, [0, 0]))
  return { transform: `translate(${x}px, ${y}px) scale(${camera.scale / drawn.scale})` }
}

function Slider({ way, frame, steering }: { way: -1 | 1; frame: Box; steering: Steering }): ReactNode {
  const { camera, look } = steering
  const centre = centreAfterSliding(camera, frame, way)
  return (
    <IconButton
      look="solid"
      icon={way < 0 ? 'back' : 'forward'}
      label={way < 0 ? t('Look west') : t('Look east')}
      disabled={!centre}
      onClick={() => centre && look(camera.scale, centre)}
    />
  )
}

function SizedMap(props: MapViewProps & { size: Size }): ReactNode {
  const {
    frame,
    targets,
    lookOf,
    labels,
    spotlight,
    shot,
    subject,
    news,
    takesFocus,
    onChoose,
    children,
    size,
  } = props
  const steering = useSteering(frame, size, shot, subject)
  const { camera, drawn, aim, isZoomed } = steering
  const gestures = useGestures(steering, targets, onChoose)
  const under = aim ? pick(targets, aim.point, camera.scale) : undefined
  const picked = under && targets.open.includes(under) ? under : undefined
  const focus =
    aim && aim.by !== 'tap' && camera === drawn ? focusOf(targets, aim.point, camera.scale) : undefined
  const select = (): void => (aim ? onChoose(under) : steering.setAim({ point: camera.centre, by: 'keys' }))

  const element = useRef<HTMLDivElement>(null)
  useEffect(() => {
    // A button that has gone with its prompt leaves the keyboard nowhere.
    if (takesFocus && document.activeElement === document.body)
      element.current?.focus({ preventScroll: true })
  }, [shot, takesFocus])
  useEffect(() => {
    // React listens to the wheel passively, which would let a trackpad's pinch zoom the whole page.
    const map = element.current
    const keepToMap = (event: Event): void => event.preventDefault()
    map?.addEventListener('wheel', keepToMap, { passive: false })
    return () => map?.removeEventListener('wheel', keepToMap)
  }, [])
  useEffect(() => takeTouches(element.current), [])

  return (
    <>
      <div
        ref={element}
        role="application"
        aria-label={t('Map. {keyHelp}', { keyHelp: worded(KEY_HELP) })}
        tabIndex={0}
        data-aim={aim?.by}
        className={surface}
        onKeyDown={(event) => pressKey(event, steering, targets, frame, select)}
        {...gestures}
      >
        <div data-settled={camera === drawn} className={cx(layer, picture)} style={stretch(drawn, camera)}>
          <Land shapes={targets.all} camera={drawn} lookOf={lookOf} />
        </div>
        <div className={cx(layer, picture)} style={stretch(drawn, camera)}>
          {spotlight && <Spotlight {...spotlight} camera={drawn} shapes={targets.all} lookOf={lookOf} />}
          {picked && picked !== spotlight?.shape && (
            <Spotlight shape={picked} camera={drawn} kind="aimed" shapes={targets.all} lookOf={lookOf} />
          )}
          <Labels labels={labels} camera={drawn} open={targets.open} />
        </div>
        <KeepInView frame={frame} steering={steering} news={news} />
        {aim && <Crosshair at={toScreen(camera, aim.point)} />}
      </div>
      {children(camera, aim, under)}
      {aim && focus && (
        <Magnifier shapes={targets.all} point={aim.point} {...{ lookOf, camera, focus, picked }} />
      )}
      {!isByFinger(aim) && (
        <div data-tool className={cx(selector, sliders)}>
          <Slider way={-1} frame={frame} steering={steering} />
          <Slider way={1} frame={frame} steering={steering} />
        </div>
      )}
      <div data-tool className={zoomers}>
        <IconButton look="soft" icon="plus" label={t('Zoom in')} onClick={() => zoomBy(steering, 2)} />
        <IconButton
          look="soft"
          icon="minus"
          label={t('Zoom out')}
          disabled={!isZoomed}
          onClick={() => zoomBy(steering, 0.5)}
        />
        {isZoomed && (
          <IconButton look="soft" picture="world-map" label={t('Whole map')} onClick={steering.goHome} />
        )}
      </div>
      {isByFinger(aim) && (
        <Button look="solid" icon="check" className={selector} disabled={!picked} onClick={select}>
          {t('Select')}
        </Button>
      )}
    </>
  )
}

/** A map to zoom and point at. It fills the grid area `map`. */
export function MapView(props: MapViewProps): ReactNode {
  const [size, measure] = useSize()
  return (
    <div dir="ltr" ref={measure} className={cx(sea, mapColors)}>
      {size && <SizedMap {...props} size={size} />}
    </div>
  )
}
