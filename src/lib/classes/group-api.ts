import type { ArcadeApi } from '@/lib/arcade/client/arcade-api'
import type { PupilDetail } from '@/lib/practice/adult-view'
import type { AdultControl } from '@/lib/practice/commands'
import type { PracticeSettings } from '@/lib/practice/settings'
import type { BoardRow, GroupRecord, ReportRow, SettingsChange } from './groups'
import type { GroupControl } from './requests'

export const groupPath = (id: string): string => `/api/groups/${encodeURIComponent(id)}`
const learnerPath = (playerId: string): string => `/api/practice/${encodeURIComponent(playerId)}`

/** The routes by which an adult follows practice: first a whole group's, then one member's. */
export class GroupApi {
  readonly #api: ArcadeApi

  constructor(api: ArcadeApi) {
    this.#api = api
  }

  board(id: string): Promise<BoardRow[]> {
    return this.#api.call(`${groupPath(id)}/board`)
  }

  report(id: string): Promise<ReportRow[]> {
    return this.#api.call(`${groupPath(id)}/report`)
  }

  record(id: string, subject: string): Promise<GroupRecord> {
    return this.#api.call(`${groupPath(id)}/record?subject=${encodeURIComponent(subject)}`)
  }

  control(id: string, control: GroupControl): Promise<unknown> {
    return this.#api.call(`${groupPath(id)}/controls`, { body: control })
  }

  settings(id: string): Promise<PracticeSettings[]> {
    return this.#api.call(`${groupPath(id)}/settings`)
  }

  changeSettings(id: string, change: SettingsChange): Promise<unknown> {
    return this.#api.call(`${groupPath(id)}/settings`, { method: 'PATCH', body: change })
  }

  detail(playerId: string): Promise<PupilDetail> {
    return this.#api.call(`${learnerPath(playerId)}/detail`)
  }

  controlOne(playerId: string, control: AdultControl): Promise<unknown> {
    return this.#api.call(`${learnerPath(playerId)}/controls`, { body: control })
  }

  settingsOfOne(playerId: string): Promise<PracticeSettings> {
    return this.#api.call(`${learnerPath(playerId)}/settings`)
  }

  changeSettingsOfOne(playerId: string, changes: Partial<PracticeSettings>): Promise<unknown> {
    return this.#api.call(`${learnerPath(playerId)}/settings`, { method: 'PATCH', body: changes })
  }
}
