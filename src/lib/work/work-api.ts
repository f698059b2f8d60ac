import type { ArcadeApi } from '@/lib/arcade/client/arcade-api'
import { classPath } from '@/lib/classes/class-api'
import { groupPath } from '@/lib/classes/group-api'
import type { SentChange, SentTerms, Span } from './requests'
import type { Markbook, Needs, OwnWork, QuestionSpread, ShownAnswer, WorkList, WorkReport } from './views'

const workPath = (id: string): string => `/api/assignments/${encodeURIComponent(id)}`

export const markbookPath = (groupId: string, rest: string, query: Span & { pupil?: string } = {}): string =>
  `${groupPath(groupId)}/markbook${rest}?${new URLSearchParams(Object.entries(query).filter(([, value]) => value))}`

/** The routes for assignments and the markbook: first a pupil's, then an adult's. */
export class WorkApi {
  readonly #api: ArcadeApi

  constructor(api: ArcadeApi) {
    this.#api = api
  }

  async own(): Promise<OwnWork[]> {
    return (await this.#api.call<{ assignments: OwnWork[] }>('/api/assignments')).assignments
  }

  attempt(id: string, playerId?: string): Promise<{ room: string }> {
    return this.#api.call(`${workPath(id)}/attempt`, { body: { playerId } })
  }

  ownAnswers(id: string, playerId = ''): Promise<{ answers: ShownAnswer[] }> {
    return this.#api.call(`${workPath(id)}/answers?player=${encodeURIComponent(playerId)}`)
  }

  list(groupId: string): Promise<WorkList> {
    return this.#api.call(`${classPath(groupId)}/assignments`)
  }

  set(groupId: string, terms: SentTerms): Promise<{ id: string }> {
    return this.#api.call(`${classPath(groupId)}/assignments`, { body: terms })
  }

  change(id: string, changes: Partial<SentTerms>): Promise<unknown> {
    return this.#api.call(workPath(id), { method: 'PATCH', body: changes })
  }

  remove(id: string): Promise<unknown> {
    return this.#api.call(workPath(id), { method: 'DELETE' })
  }

  copy(id: string, to: string): Promise<{ id: string }> {
    return this.#api.call(`${workPath(id)}/copy`, { body: { to } })
  }

  report(id: string): Promise<WorkReport> {
    return this.#api.call(`${workPath(id)}/report`)
  }

  markbook(groupId: string, span?: Span): Promise<Markbook> {
    return this.#api.call(markbookPath(groupId, '', span))
  }

  questions(groupId: string, column: string): Promise<{ questions: QuestionSpread[] }> {
    return this.#api.call(markbookPath(groupId, `/${column}`))
  }

  answers(groupId: string, column: string, pupil: string): Promise<{ answers: ShownAnswer[] }> {
    return this.#api.call(markbookPath(groupId, `/${column}`, { pupil }))
  }

  amend(groupId: string, column: string, change: SentChange): Promise<unknown> {
    return this.#api.call(markbookPath(groupId, `/${column}`), { body: change })
  }

  needs(groupId: string): Promise<Needs> {
    return this.#api.call(`${groupPath(groupId)}/needs`)
  }
}
