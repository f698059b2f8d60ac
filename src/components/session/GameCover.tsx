import type { ReactNode } from 'react'
import { css } from '@styled/css'
import type { GameManifest } from '@/lib/arcade/game/manifest'

const cover = css({
  display: 'block',
  w: 'full',
  aspectRatio: '8 / 5',
  bg: 'tint.soft',
  borderRadius: 'control',
  objectFit: 'contain',
})

/** The picture from a game's folder. It is as wide as its box. */
export function GameCover({ manifest }: { manifest: GameManifest }): ReactNode {
  return (
    <img
      src={manifest.installed?.cover ?? `/pictures/cover-${manifest.name}.svg`}
      alt=""
      draggable={false}
      data-tint={manifest.color}
      className={cover}
    />
  )
}
