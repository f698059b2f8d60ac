import type { MaterialOrder, Supplied } from '../game/supplier'
import { isRefusal, refusal } from '../protocol/refusal'
import { OFFLINE, request } from '../client/request'

/** Asks the arcade for the material of a game that is played in this browser. */
export function fetchMaterial(game: string, order: MaterialOrder): Promise<Supplied> {
  return request<Supplied>(`/api/games/${game}/material`, { body: order }).catch((fault: unknown) =>
    isRefusal(fault) ? refusal(fault.code, fault.message) : OFFLINE,
  )
}
