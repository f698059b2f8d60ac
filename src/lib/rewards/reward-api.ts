import type { ArcadeApi } from '@/lib/arcade/client/arcade-api'
import type { Restyling } from './requests'
import type { Thing } from './things'
import type { Goal, WardrobeView } from './views'

const pathOf = (playerId: string): string => `/api/players/${encodeURIComponent(playerId)}/wardrobe`

export class RewardApi {
  readonly #api: ArcadeApi

  constructor(api: ArcadeApi) {
    this.#api = api
  }

  wardrobe(playerId: string): Promise<WardrobeView> {
    return this.#api.call(pathOf(playerId))
  }

  buy(playerId: string, thing: Thing): Promise<WardrobeView> {
    return this.#api.call(pathOf(playerId), { body: { thing } })
  }

  restyle(playerId: string, changes: Restyling): Promise<WardrobeView> {
    return this.#api.call(pathOf(playerId), { method: 'PATCH', body: changes })
  }

  async goals(): Promise<Goal[]> {
    return (await this.#api.call<{ goals: Goal[] }>('/api/goals')).goals
  }
}
