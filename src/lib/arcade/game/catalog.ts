import { phrase } from '@/lib/language/phrase'
import type { GameManifest, GameRules } from './manifest'
import { refusal, type Refusal } from '../protocol/refusal'

export const SWITCHED_OFF: Refusal = refusal(
  'not-allowed',
  phrase('This game has been switched off. Pick another.'),
)

/** The games that have come from packages. */
export interface Installations {
  readonly games: ReadonlyMap<string, GameRules>
  /** Takes in what a command or another server has installed. */
  catchUp(): Promise<void>
}

/** The games that an arcade offers, by name. */
export class Catalog {
  readonly #games: Map<string, GameRules>
  #installed: Installations | undefined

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
    return [...this.#games.values(), ...(this.#installed?.games.values() ?? [])].map(
      ({ manifest }) => manifest,
    )
  }

  get builtIn(): string[] {
    return [...this.#games.keys()]
  }

  find(name: string): GameRules | undefined {
    return this.#games.get(name) ?? this.#installed?.games.get(name)
  }

  isBuiltIn(name: string): boolean {
    return this.#games.has(name)
  }

  include(installed: Installations): void {
    this.#installed = installed
  }

  /** Comes before `find` wherever a game may have been installed or changed a moment ago. */
  async catchUp(name = ''): Promise<void> {
    if (!this.isBuiltIn(name)) await this.#installed?.catchUp()
  }

  unknown(name: string): Refusal {
    const names = this.manifests.map((game) => game.name).join(', ')
    return refusal(
      'unknown-game',
      phrase('There is no game called "{name}". The games are: {names}.', { name: name.slice(0, 40), names }),
    )
  }
}
