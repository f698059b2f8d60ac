import type { ArcadeApi } from '@/lib/arcade/client/arcade-api'
import { classPath, pupilPath } from './class-api'
import type { Colleague } from './staff'

const staffPath = (id: string, staffId: string): string =>
  `${classPath(id)}/staff/${encodeURIComponent(staffId)}`
const invitationPath = (token: string): string => `/api/invitations/${encodeURIComponent(token)}`

/** The routes by which teachers share a class, and pass its pupils on. */
export class StaffApi {
  readonly #api: ArcadeApi

  constructor(api: ArcadeApi) {
    this.#api = api
  }

  async list(id: string): Promise<Colleague[]> {
    return (await this.#api.call<{ staff: Colleague[] }>(`${classPath(id)}/staff`)).staff
  }

  invite(id: string, name: string, role: Colleague['role'], expiresAt?: string): Promise<Colleague> {
    return this.#api.call(`${classPath(id)}/staff`, { body: { name, role, expiresAt } })
  }

  /** `me` is the sender's own place. */
  remove(id: string, staffId: string): Promise<unknown> {
    return this.#api.call(staffPath(id, staffId), { method: 'DELETE' })
  }

  handOver(id: string, staffId: string): Promise<unknown> {
    return this.#api.call(`${staffPath(id, staffId)}/lead`, { method: 'POST' })
  }

  invitation(token: string): Promise<{ className: string } & Pick<Colleague, 'role' | 'expiresAt'>> {
    return this.#api.call(invitationPath(token))
  }

  accept(token: string): Promise<{ classId: string }> {
    return this.#api.call(invitationPath(token), { method: 'POST' })
  }

  transfer(id: string, playerId: string, to: string, stays = false): Promise<unknown> {
    return this.#api.call(`${pupilPath(id, playerId)}/transfer`, { body: { to, stays } })
  }
}
