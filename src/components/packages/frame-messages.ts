import type { GameMode } from '@/components/session/table'
import type { Move } from '@/lib/arcade/engine/moves'
import type { SessionView } from '@/lib/arcade/engine/view'
import type { GameManifest } from '@/lib/arcade/game/manifest'
import type { Signal } from '@/lib/arcade/protocol/messages'
import type { Answer } from '@/lib/arcade/runner/runner'
import type { Catalogue } from '@/lib/language/translator'

/** All that a frame is told. Packed screens have this compiled in, so it may only be added to. */
export interface Scene {
  manifest: GameManifest
  /** Its `time` is game time as this is sent. */
  session: SessionView
  pending: readonly Move[]
  viewerId: string
  mode: GameMode
  isHost: boolean
  /** The page's theme, text size and motion. */
  look: Record<string, string | undefined>
  isSoundOn: boolean
  readsAloud: boolean
}

/** Comes with the port. */
export interface Greeting {
  catalogue: Catalogue | null
  /** Of the device, if the package is translated into it. */
  language: string
}

export type ToFrame =
  | { kind: 'scene'; scene: Scene }
  | { kind: 'answer'; id: number; answer: Answer }
  | { kind: 'signal'; signal: Signal }

export type FromFrame =
  | { kind: 'move'; id: number; move: Move }
  | { kind: 'presence'; playerId: string; data: unknown }
  | { kind: 'crashed' }
