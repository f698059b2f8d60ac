import { memo, type FC } from 'react'
import { Sprite } from './Scene'

/** The last three are above the scene, for a screen that is taller than it. */
const CLOUDS = [
  { x: 230, y: 185, size: 130 },
  { x: 830, y: 165, size: 110 },
  { x: 720, y: -60, size: 220 },
  { x: 200, y: -190, size: 260 },
  { x: 780, y: -360, size: 180 },
]

/** For a scene's sky, and `lift` units higher over a tall skyline. Keep them still on a player's device, which has taps to answer. */
export const Clouds: FC<{ areStill: boolean; lift?: number }> = memo(function Clouds({ areStill, lift = 0 }) {
  return CLOUDS.map((cloud) => (
    <Sprite
      key={cloud.x}
      {...cloud}
      y={cloud.y - lift}
      loop={areStill || cloud.y < 0 ? undefined : ['drift', cloud.size / 10]}
    >
      <svg viewBox="0 0 100 44">
        <path
          d="M16 44a14 14 0 0 1 0-28 16 16 0 0 1 14-4 21 21 0 0 1 39 3 15 15 0 0 1 16 3 13 13 0 0 1 1 26z"
          fill="#fff"
          opacity=".92"
        />
      </svg>
    </Sprite>
  ))
})
