import type { ArcadeApi } from '@/lib/arcade/client/arcade-api'
import type { Rules } from './rules'

export interface Backup {
  name: string
  kind: 'daily' | 'by-hand' | 'uploaded' | 'before-restore' | 'before-version'
  at: number
  bytes: number
}

export interface RoomInPlay {
  code: string
  game: string | null
  devices: number
}

export interface Overview {
  /** The likeliest first. */
  addresses: string[]
  /** The address by the `.local` name while that is announced. `canAnnounce` is false if the settings rule it out. */
  localAddress: string | null
  canAnnounce: boolean
  version: string
  database: 'SQLite' | 'PostgreSQL'
  servers: number
  /** Each in a sentence that says what to do. */
  troubles: string[]
  roomCount: number
  deviceCount: number
  /** The busiest. */
  rooms: RoomInPlay[]
  disk: { database: number; backups: number; free: number }
  backups: Backup[]
  rules: Rules
  /** The id of the restore that this arcade's data last came from. */
  restoreId: string | null
}

export interface Person {
  id: string
  name: string
  /** How they sign in. Null for a guest. */
  provider: string | null
  approval: 'given' | 'asked' | null
  /** When their device was last locked with a PIN, if it still is. */
  lockedAt: number | null
  classes: { id: string; name: string }[]
  /** A few of their decks and players, to know them by. */
  has: string[]
}

export interface Act {
  id: string
  at: number
  by: string
  what: string
  about: string | null
}

export const PERSON_ACTS = ['password', 'pin', 'recovery-code', 'approve', 'disapprove'] as const
export type PersonAct = (typeof PERSON_ACTS)[number]

export const backupPath = (name: string): string => `/api/owner/backups/${encodeURIComponent(name)}`

/** The routes of the owner's page. */
export class OwnerApi {
  readonly #api: ArcadeApi

  constructor(api: ArcadeApi) {
    this.#api = api
  }

  async isOwner(): Promise<boolean> {
    return (await this.#api.call<{ isOwner: boolean }>('/api/owner/claim')).isOwner
  }

  claim(token: string): Promise<unknown> {
    return this.#api.call('/api/owner/claim', { body: { token } })
  }

  overview(): Promise<Overview> {
    return this.#api.call('/api/owner')
  }

  setRules(changes: Partial<Rules>): Promise<Rules> {
    return this.#api.call('/api/owner/rules', { method: 'PATCH', body: changes })
  }

  backUp(): Promise<Backup> {
    return this.#api.call('/api/owner/backups', { method: 'POST' })
  }

  upload(file: Blob): Promise<Backup> {
    return this.#api.call('/api/owner/backups', { method: 'PUT', body: file })
  }

  removeBackup(name: string): Promise<unknown> {
    return this.#api.call(backupPath(name), { method: 'DELETE' })
  }

  /** Begins it. `token` claims the page once it has ended, well or badly, and the act with this `id` says which. */
  restore(name: string): Promise<{ id: string; token: string }> {
    return this.#api.call(`${backupPath(name)}/restore`, { method: 'POST' })
  }

  people(search = ''): Promise<{ people: Person[]; hasMore: boolean }> {
    return this.#api.call(`/api/owner/people?${new URLSearchParams({ search })}`)
  }

  addAccount(username: string): Promise<{ secret: string }> {
    return this.#api.call('/api/owner/people', { body: { username } })
  }

  /** `secret` is the new password, PIN or code. */
  actOn(userId: string, act: PersonAct): Promise<{ secret?: string }> {
    return this.#api.call(`/api/owner/people/${encodeURIComponent(userId)}`, { body: { act } })
  }

  giveClass(classId: string, userId: string): Promise<unknown> {
    const path = `/api/owner/classes/${encodeURIComponent(classId)}/teacher`
    return this.#api.call(path, { method: 'PUT', body: { userId } })
  }

  /** The latest first. */
  acts(before?: number): Promise<{ acts: Act[]; hasMore: boolean }> {
    return this.#api.call(`/api/owner/acts${before ? `?before=${before}` : ''}`)
  }
}
