import type { ArcadeApi, Me } from '@/lib/arcade/client/arcade-api'
import type { RequestOptions } from '@/lib/arcade/client/request'
import type { ClassChanges, ClassRoomRequest, Proof } from './requests'
import type { RosterReading } from './roster-reading'
import type { ClassDoor, ClassSummary, ClassView, DeviceUser, Pupil } from './views'

export const classPath = (id: string): string => `/api/classes/${encodeURIComponent(id)}`
export const pupilPath = (id: string, playerId: string): string =>
  `${classPath(id)}/pupils/${encodeURIComponent(playerId)}`

/** The routes for classes: first the teacher's, then those by which a pupil gets in. */
export class ClassApi {
  readonly #api: ArcadeApi

  constructor(api: ArcadeApi) {
    this.#api = api
  }

  readRoster(bytes: Uint8Array): Promise<RosterReading> {
    const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
    return this.#api.call('/api/rosters', { body: { base64 } })
  }

  async list(): Promise<ClassSummary[]> {
    return (await this.#api.call<{ classes: ClassSummary[] }>('/api/classes')).classes
  }

  create(name: string, pupils: string[], quickSwap = false, age?: number | null): Promise<{ id: string }> {
    const { timeZone } = new Intl.DateTimeFormat().resolvedOptions()
    return this.#api.call('/api/classes', { body: { name, pupils, quickSwap, age, timeZone } })
  }

  view(id: string): Promise<ClassView> {
    return this.#api.call(classPath(id))
  }

  update(id: string, changes: ClassChanges): Promise<unknown> {
    return this.#api.call(classPath(id), { method: 'PATCH', body: changes })
  }

  remove(id: string): Promise<unknown> {
    return this.#api.call(classPath(id), { method: 'DELETE' })
  }

  renewCode(id: string): Promise<unknown> {
    return this.#api.call(`${classPath(id)}/code`, { method: 'POST' })
  }

  openRoom(id: string, wanted: Partial<ClassRoomRequest> = {}): Promise<{ code: string }> {
    return this.#api.call(`${classPath(id)}/room`, { body: wanted })
  }

  closeRoom(id: string): Promise<unknown> {
    return this.#api.call(`${classPath(id)}/room`, { method: 'DELETE' })
  }

  addPupils(id: string, pupils: string[], namesakes = false): Promise<{ added: string[] }> {
    return this.#api.call(`${classPath(id)}/pupils`, { body: { pupils, namesakes } })
  }

  changePupil(
    id: string,
    playerId: string,
    changes: Partial<Pick<Pupil, 'name' | 'needs' | 'age' | 'language'>>,
  ): Promise<unknown> {
    return this.#api.call(pupilPath(id, playerId), { method: 'PATCH', body: changes })
  }

  renewCard(id: string, playerId: string): Promise<unknown> {
    return this.#api.call(`${pupilPath(id, playerId)}/card`, { method: 'POST' })
  }

  removePupil(id: string, playerId: string): Promise<unknown> {
    return this.#api.call(pupilPath(id, playerId), { method: 'DELETE' })
  }

  door(code: string): Promise<ClassDoor> {
    return this.#api.call(`/api/class-doors/${encodeURIComponent(code)}`)
  }

  deviceUser(): Promise<DeviceUser> {
    return this.#api.call('/api/pupil')
  }

  enter(proof: Proof, pin?: string): Promise<Me> {
    return this.#api.call('/api/pupil', { body: { proof, pin }, onResponse: this.#keepCookies })
  }

  handBack(pin?: string): Promise<Me> {
    return this.#api.call('/api/pupil/hand-back', { body: { pin }, onResponse: this.#keepCookies })
  }

  /** Outside a browser. Each new cookie replaces the one of its name. */
  readonly #keepCookies: RequestOptions['onResponse'] = ({ headers }) => {
    if (!headers.has('set-cookie')) return
    const cookies = [
      ...this.#api.cookie.split('; '),
      ...headers.getSetCookie().map((cookie) => cookie.split(';')[0] ?? ''),
    ]
    this.#api.cookie = [...new Map(cookies.map((cookie) => [cookie.split('=')[0], cookie])).values()].join(
      '; ',
    )
  }
}
