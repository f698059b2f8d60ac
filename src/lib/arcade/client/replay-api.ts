import type { SavedGame } from '../saved-games/saved-game'
import type { ArcadeApi } from './arcade-api'

export interface HostedGame {
  id: string
  game: string
  /** Such as its deck's. A game that was played on 0.1.0 has none. */
  title: string | null
  finishedAt: number
  playerCount: number
}

const gamePath = (code: string): string => `/api/rooms/${encodeURIComponent(code)}/game`

/** Finished games, and the files of those being played in rooms. */
export class ReplayApi {
  readonly #api: ArcadeApi

  constructor(api: ArcadeApi) {
    this.#api = api
  }

  /** By the `id` of its result. */
  find(id: string): Promise<SavedGame & { link: string }> {
    return this.#api.call(`/api/replays/${encodeURIComponent(id)}`)
  }

  async hosted(): Promise<HostedGame[]> {
    return (await this.#api.call<{ games: HostedGame[] }>('/api/replays')).games
  }

  saveRoom(code: string): Promise<SavedGame> {
    return this.#api.call(gamePath(code))
  }

  /** `file` is a saved game's text. With `replace` it ends the game that is on, but only if it opens. */
  async loadIntoRoom(code: string, file: string, { replace }: { replace?: boolean } = {}): Promise<void> {
    await this.#api.call(gamePath(code), { method: 'PUT', body: { file, replace } })
  }
}
