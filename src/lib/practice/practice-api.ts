import type { LiveStatus, PupilDetail } from './adult-view'
import type { BreakChoice, BreakMenu } from './break-games'
import type { AdultControl, Beads, LearnerMove } from './commands'
import type { Garden, PupilView } from './pupil-view'
import type { PracticeSettings } from './settings'
import type { ArcadeApi } from '@/lib/arcade/client/arcade-api'

/** One player's practice. The first six calls are the pupil's, and the rest their teacher's or parent's. */
export class PracticeApi {
  readonly #api: ArcadeApi
  readonly #path: string

  constructor(api: ArcadeApi, playerId: string) {
    this.#api = api
    this.#path = `/api/practice/${encodeURIComponent(playerId)}`
  }

  view(): Promise<PupilView> {
    return this.#api.call(this.#path)
  }

  move(move: LearnerMove): Promise<PupilView> {
    return this.#api.call(`${this.#path}/moves`, { body: move })
  }

  async showBeads(beads: Beads): Promise<void> {
    await this.#api.call(`${this.#path}/beads`, { method: 'PUT', body: beads })
  }

  map(): Promise<Garden> {
    return this.#api.call(`${this.#path}/map`)
  }

  breakMenu(): Promise<BreakMenu> {
    return this.#api.call(`${this.#path}/break`)
  }

  chooseBreakGame(choice: BreakChoice): Promise<BreakMenu> {
    return this.#api.call(`${this.#path}/break`, { body: choice })
  }

  settings(): Promise<PracticeSettings> {
    return this.#api.call(`${this.#path}/settings`)
  }

  changeSettings(changes: Partial<PracticeSettings>): Promise<PracticeSettings> {
    return this.#api.call(`${this.#path}/settings`, { method: 'PATCH', body: changes })
  }

  status(): Promise<LiveStatus> {
    return this.#api.call(`${this.#path}/status`)
  }

  detail(): Promise<PupilDetail> {
    return this.#api.call(`${this.#path}/detail`)
  }

  control(control: AdultControl): Promise<LiveStatus> {
    return this.#api.call(`${this.#path}/controls`, { body: control })
  }
}
