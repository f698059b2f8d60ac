import { memo, type FC } from 'react'
import { css, Picture, type PictureName } from 'abacade/sdk'
import { Burst, Sprite } from 'abacade/sdk/class-game-screens'
import type { Colours } from '../teams'

export type Pose = 'ready' | 'pulling' | 'cheering'

const LIMBS = {
  ready: { legs: 'M42 100l-4 40h-9M58 100l4 40h9', body: 'M50 66v30', arms: 'M50 70l30 14' },
  pulling: {
    legs: 'M44 102l-8 20 6 18h9M50 102l24 16 10 22h9',
    body: 'M36 68l9 28',
    arms: 'M38 72l20 12h26',
  },
  cheering: {
    legs: 'M42 100l-10 40h-8M58 100l10 40h8',
    body: 'M50 66v30',
    arms: 'M6 34l14 28 30 10 30-10 14-28',
  },
}
/** How far below the rope the feet are, as a share of the width. */
const DROP = 0.62

const head = css({ position: 'absolute', top: '0' })

interface PullerProps {
  x: number
  /** Of the rope. */
  y: number
  size: number
  /** 1 for somebody on the left, who faces right. */
  faces: number
  avatar: PictureName
  colours: Colours
  pose: Pose
  cue: number
  isMine: boolean
  isStill: boolean
}

export const Puller: FC<PullerProps> = memo(function Puller({
  x,
  y,
  size,
  faces,
  avatar,
  colours,
  pose,
  cue,
  isMine,
  isStill,
}) {
  const { legs, body, arms } = LIMBS[pose]
  const feet = y + DROP * size
  return (
    <>
      <Sprite
        {...{ x, size, cue }}
        y={feet}
        loop={
          isStill ? undefined : pose === 'cheering' ? ['leap', 0.7] : ['sway', pose === 'pulling' ? 0.6 : 1.6]
        }
      >
        <svg
          viewBox="0 0 100 146"
          fill="none"
          strokeLinecap="round"
          strokeLinejoin="round"
          style={{ scale: `${faces} 1` }}
        >
          <ellipse cx="56" cy="143" rx="38" ry="6" fill="#2E7D3A" opacity=".3" />
          <path d={legs} stroke="#3B3358" strokeWidth="12" />
          <path d={body} stroke={colours.trim} strokeWidth="40" />
          <path d={body} stroke={colours.shirt} strokeWidth="34" />
          <path d={arms} stroke={colours.trim} strokeWidth="13" />
          {pose !== 'cheering' && (
            <circle cx="84" cy="84" r="9" fill="#FFF8E8" stroke={colours.trim} strokeWidth="2" />
          )}
          <circle
            cx={pose === 'pulling' ? 34 : 50}
            cy="31"
            r="33"
            fill="#FFF8E8"
            stroke={isMine ? '#FFD54A' : colours.trim}
            strokeWidth={isMine ? 8 : 3}
          />
        </svg>
        <span
          className={head}
          style={{
            left: `${0.23 - (pose === 'pulling' ? 0.16 * faces : 0)}em`,
            top: '0.04em',
            display: 'flex',
          }}
        >
          <Picture name={avatar} size="0.54em" />
        </span>
      </Sprite>
      <Burst x={x} y={feet - 1.45 * size} size={size * 0.6} cue={cue}>
        <Picture name="glowing-star" size="1em" />
      </Burst>
    </>
  )
})
