import { phrase } from '@/lib/language/phrase'
import type { GameManifest, GameRules } from './manifest'
import { refusal, type Refusal } from '../protocol/refusal'

/** The games that an arcade offers, by name. */
export class Catalog {
  readonly #games: Map<string, GameRules>

  constructor(games: Record<string, GameRules>) {
    // Copied out of the module objects, whose fields are slower to read.
    this.#games = new Map(
      Object.values(games).map(({ manifest, validator, supplier }) => [
        manifest.name,
        { manifest, validator, supplier },
      ]),
    )
  }

  get manifests(): GameManifest[] {
    return [...this.#games.values()].map(({ manifest }) => manifest)
  }

  find(name: string): GameRules | undefined {
    return this.#games.get(name)
  }

  unknown(name: string): Refusal {
    const names = [...this.#games.keys()].join(', ')
    return refusal(
      'unknown-game',
      phrase('There is no game called "{name}". The games are: {names}.', { name: name.slice(0, 40), names }),
    )
  }
}
