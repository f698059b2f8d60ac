import { phrase } from '@/lib/language/phrase'
import { refusal, type Refusal } from '../protocol/refusal'
import type { GameRules } from './manifest'
import type { GameValidator } from './validator'

/** The version of its rules that a game is played under. A log of 0.1.0 names none, so it is of the oldest. */
export function versionOf(validator: GameValidator, game?: { version?: number } | null): number {
  return game ? (game.version ?? validator.oldestVersion ?? validator.version) : validator.version
}

/** The rules that an entry or a game was begun under. Only an installed game has more than one set. */
export function rulesFor(rules: GameRules, game?: { contentHash?: string } | null): GameRules {
  return game?.contentHash && rules.pinned ? rules.pinned(game.contentHash) : rules
}

/** What an entry holds so that it is always given to the bytes that it was made for. */
export function pinOf({ manifest: { installed } }: GameRules): { contentHash: string } | undefined {
  return installed && { contentHash: installed.contentHash }
}

export function checkVersion({ validator, manifest }: GameRules, version: number): Refusal | undefined {
  const game = manifest.displayName
  if (version > validator.version)
    return refusal(
      'stale',
      phrase('This game was played under newer rules of {game}. Update Abacade to open it.', { game }),
    )
  if (version < versionOf(validator, {}))
    return refusal('stale', phrase('This game was played under older rules of {game}.', { game }))
}
