import { phrase } from '@/lib/language/phrase'
import { refusal, type Refusal } from '../protocol/refusal'
import type { GameRules } from './manifest'
import type { GameValidator } from './validator'

/** The version of its rules that a game is played under. A log of 0.1.0 names none, so it is of the oldest. */
export function versionOf(validator: GameValidator, game?: { version?: number } | null): number {
  return game ? (game.version ?? validator.oldestVersion ?? validator.version) : validator.version
}

export function checkVersion({ validator, manifest }: GameRules, version: number): Refusal | undefined {
  const underRules = (which: string): string =>
    phrase('This game was played under {which} rules of {game}.', { which, game: manifest.displayName })
  if (version > validator.version)
    return refusal(
      'stale',
      phrase('{underRules} Update Abacade to open it.', { underRules: underRules('newer') }),
    )
  if (version < versionOf(validator, {})) return refusal('stale', underRules('older'))
}
