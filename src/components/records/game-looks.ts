import type { GameManifest } from '@/lib/arcade/game/manifest'

export type GameLooks = Pick<GameManifest, 'displayName' | 'icon' | 'color' | 'available'>

/** Records outlive a game that is taken out of the arcade. */
export function looksOfGame(manifests: readonly GameManifest[], name: string): GameLooks {
  return (
    manifests.find((manifest) => manifest.name === name) ?? {
      displayName: name,
      icon: 'game-die',
      color: 'teal',
      available: false,
    }
  )
}
