import type { Deck } from '@/lib/decks/deck'
import type { Source } from '@/lib/questions/source'
import type { Shelf } from '@/lib/questions/sources/shelf'
import type { Refusal } from '../protocol/refusal'

export interface DrawContext<Config, Notes> extends Shelf {
  config: Config
  /** The one that `deckId` named. */
  deck: Deck | null
  /** One for each person who plays: what `takeNotes` last returned for them, or null. */
  notes: (Notes | null)[]
  /** Real time, in milliseconds since 1970. */
  date: number
}

export interface NoteContext<Config, State> {
  config: Config
  /** As the game ended. */
  state: State
  playerId: string
  date: number
}

/**
 * Brings a game what its rules cannot hold, such as a teacher's deck or a word list. It runs on the server alone.
 * What it draws is stored in the start entry, so editing a deck never changes a past game.
 */
export interface Supplier<Config = object, Material = unknown, State = unknown, Notes = unknown> {
  deckId?(config: Config): string | null
  /** Where these settings take questions from. The context then has all that `drawQuestions` and `drawPool` need. */
  source?(config: Config): Source | null
  /** Refuses settings that only the server can find fault with, such as a topic that does not exist. */
  check?(config: Config): Refusal | undefined
  draw(context: DrawContext<Config, Notes>): Material | Refusal
  /** What to keep about a player for later days. Called once for each finished game. */
  takeNotes?(notes: Notes | null, context: NoteContext<Config, State>): Notes
}

export interface MaterialOrder {
  config: object
  playerIds: string[]
}

export type Supplied = { ok: true; material: unknown } | Refusal
