import { memo, type ReactNode } from 'react'
import { css, cx, Picture, type Seat } from 'abacade/sdk'
import { clamp, type Camera } from '../map/camera'
import { placeLabels, type Label } from '../map/labels'
import type { Shape } from '../map/scene'
import { centredOn, layer } from './paint'

export interface MapLabel extends Label {
  picture?: Seat['avatar'] | 'cross-mark' | 'white-flag'
}

const tag = css({
  position: 'absolute',
  display: 'flex',
  alignItems: 'center',
  gap: '0.15em',
  px: '0.3em',
  bg: 'card/85',
  borderRadius: 'full',
  fontWeight: 'extrabold',
  lineHeight: '1.2',
  whiteSpace: 'nowrap',
})

export const Labels = memo(function Labels(props: {
  labels: readonly MapLabel[]
  open: readonly Shape[]
  camera: Camera
}): ReactNode {
  const fontSize = clamp(props.camera.width / 95, 11, 20)
  return (
    <div className={cx(layer, css({ overflow: 'hidden' }))} style={{ fontSize }}>
      {placeLabels(props.labels, props.open, props.camera, fontSize).map(({ shape, text, picture, at }) => (
        <span key={shape.id} className={tag} style={centredOn(at)}>
          {picture && <Picture name={picture} size="1.1em" />}
          {text}
        </span>
      ))}
    </div>
  )
})
