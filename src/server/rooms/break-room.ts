import { STANDARD_MOVES } from '@/lib/arcade/engine/moves'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { randomId } from '@/lib/random-id'
import type { Member } from './room'

/** No typed code comes out with a colon in it, so a break's room has no door. */
export const BREAK_PREFIX = 'BREAK:'
const BREAK_CODE = new RegExp(`^${BREAK_PREFIX}[\\w-]+$`)

export const NOT_IN_BREAK: Refusal = refusal('not-allowed', 'That cannot be done during a break.')

export const drawBreakCode = (): string => BREAK_PREFIX + randomId(16)

export const isBreakCode = (code: string): boolean => BREAK_CODE.test(code)

/** Nobody while two pupils share it, so that neither can end the other's game with a host's move. */
export function hostOfBreak(members: readonly Member[]): string {
  const [only, another] = members.filter(({ status }) => status === 'in')
  return only && !another ? only.id : ''
}

/** The server starts, pauses and ends a break's game. A classmate who does not move can still be skipped. */
export function isKeptFromPupils(moveType: string): boolean {
  return Object.hasOwn(STANDARD_MOVES, moveType) && moveType !== 'SKIP_TURN'
}
