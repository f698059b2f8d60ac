import type { PictureName } from '@generated/pictures'
import type { Color } from '@/lib/players/looks'
import type { Supplier } from './supplier'
import type { GameValidator } from './validator'

export const CATEGORIES = [
  'strategy',
  'economic',
  'social',
  'card',
  'dice',
  'territory',
  'puzzle',
  'party',
  'other',
] as const
export type Category = (typeof CATEGORIES)[number]

/** Where an installed game came from. */
export interface Installed {
  version: string
  contentHash: string
  author: string
  license: string
  /** The address of its picture. */
  cover: string
  /** It is deprecated, and is unlisted at this time. */
  endsAt?: number
}

export interface GameManifest {
  /** The game's folder, and its name in addresses. */
  name: string
  displayName: string
  icon: PictureName
  description: string
  longDescription: string
  /** 0 is for a game that the host leads: it starts with nobody seated, and goes on whoever leaves. */
  minPlayers: number
  maxPlayers: number
  /** The only numbers that can play, where some between the two cannot. */
  playerCounts?: number[]
  difficulty: 'beginner' | 'intermediate' | 'advanced'
  /** The youngest and the oldest that it is made for. */
  ages?: [number, number]
  /** The settings that it starts with, by the oldest age that they suit, until somebody picks others. */
  settingsByAge?: Record<number, Record<string, unknown>>
  chips: string[]
  color: Color
  /** Without one, it is among the others. */
  category?: Category
  available: boolean
  /** The settings for a pupil's short break from practice, or null if the game does not suit one. */
  practiceBreak: Record<string, unknown> | null
  /** The settings that differ when two classmates share a break. */
  sharedBreak?: Record<string, unknown>
  /** The settings that make it another game to be good at. In a club, each mix of their values has its own rating. */
  variantSettings?: string[]
  /** The settings that take its timers away, for a player who needs that. */
  untimed?: Record<string, unknown>
  /** A player who arrives in mid-game gets a free seat at once; the rules hear of it in `onSeatsChanged`. */
  lateJoin?: boolean
  /** Everybody acts at once on a screen of their own, so a device brings one player. */
  onePlayerPerDevice?: boolean
  /** It is no game without other people, so it cannot be an assignment. */
  needsPeople?: boolean
  /** Set by the arcade, for a game from a package. */
  installed?: Installed
}

/** All that the engine needs to run a game. */
export interface GameRules {
  manifest: GameManifest
  validator: GameValidator
  /** Missing in a browser, which asks the server. */
  supplier?: Supplier
  /** Of an installed game: the version with these bytes. It throws if there is none. */
  pinned?(contentHash: string): GameRules
  /** Of an installed game: the same rules with far more time, for entries that were accepted once. */
  forReplay?(): GameRules
}
