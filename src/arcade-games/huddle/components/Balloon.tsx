import { memo, type FC } from 'react'
import { css, Picture, type PictureName } from 'abacade/sdk'
import { Burst, Sign, Sprite } from 'abacade/sdk/class-game-screens'
import { animalOf } from '../animals'

const SILKS = [
  ['#F2761C', '#FFD08A'],
  ['#35A852', '#C9F2A0'],
  ['#E5372B', '#FFE3DC'],
  ['#8B55DB', '#E2CFFF'],
  ['#E9A800', '#FFF1A8'],
  ['#2F6FE0', '#BFE0FF'],
  ['#EA4C9A', '#FFD3EA'],
  ['#0E9AA0', '#B9F2EC'],
] as const

export const silkOf = (team: number): readonly [string, string] => SILKS[team % SILKS.length] ?? SILKS[0]

const emblem = css({ position: 'absolute', top: '0.22em', display: 'flex' })
const basket = css({ position: 'absolute', top: '1.02em', display: 'flex', '& img': { mx: '-0.02em' } })
const tag = css({ position: 'absolute', top: '-0.04em', right: '-0.04em', display: 'flex' })

interface BalloonProps {
  team: number
  x: number
  y: number
  size: number
  /** Left out for a team that rides on the clouds. */
  height?: number
  /** Their avatars, with spaces between. */
  riders: string
}

export const Balloon: FC<BalloonProps> = memo(function Balloon({ team, x, y, size, height, riders }) {
  const [silk, stripe] = silkOf(team)
  return (
    <>
      <Sprite {...{ x, y, size }} glideMs={900} loop={['hover', 2.2]}>
        <svg viewBox="0 0 100 140">
          <path d="M34 96l-10 26M66 96l10 26" stroke="#6B3F1B" strokeWidth="2" />
          <path d="M50 112c-9-6-6-12 0-20 6 8 9 14 0 20z" fill="#FFB020" />
          <path d="M50 0C22 0 0 20 0 45c0 24 24 38 33 52h34c9-14 33-28 33-52C100 20 78 0 50 0z" fill={silk} />
          <path
            d="M50 0C30 2 15 22 15 45c0 22 18 38 24 52h22c6-14 24-30 24-52C85 22 70 2 50 0z"
            fill={stripe}
          />
          <path d="M50 0C40 6 35 24 35 45c0 22 7 38 10 52h10c3-14 10-30 10-52C65 24 60 6 50 0z" fill={silk} />
          <path d="M32 93h36v7H32z" fill="#6B3F1B" />
          <circle cx="50" cy="45" r="29" fill="#FFFDF8" stroke={silk} strokeWidth="3" />
          <path
            d="M18 120h64l-6 20H24z"
            fill="#C98A45"
            stroke="#6B3F1B"
            strokeWidth="2"
            strokeLinejoin="round"
          />
          <path d="M21 127h58M23 134h54M36 120v20M50 120v20M64 120v20" stroke="#8A5A2B" strokeWidth="1.5" />
        </svg>
        <span className={emblem}>
          <Picture name={animalOf(team).picture} size="0.46em" />
        </span>
        <span className={basket}>
          {riders.split(' ').map((avatar, at) => (
            // They were joined only so that `memo` can compare them.
            <Picture key={at} name={avatar as PictureName} size="0.2em" />
          ))}
        </span>
        {height !== undefined && (
          <span className={tag}>
            <Sign size={Math.max(24, size * 0.22)} color="#2B2350">
              {height}
            </Sign>
          </span>
        )}
      </Sprite>
      <Burst x={x} y={y - size * 0.2} size={size * 0.45} cue={height ?? 0}>
        <Picture name="sparkles" size="1em" />
      </Burst>
    </>
  )
})
