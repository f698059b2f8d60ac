import { phrase } from '@/lib/language/phrase'

/** Each reason for saying no, with the HTTP status that a route answers it with. */
export const REFUSAL_STATUS = {
  malformed: 400,
  'too-large': 413,
  'too-fast': 429,
  'limit-reached': 409,
  'old-protocol': 426,
  'no-identity': 401,
  'other-site': 403,
  'not-found': 404,
  'not-allowed': 403,
  taken: 409,
  'unknown-game': 404,
  'unknown-room': 404,
  'room-locked': 403,
  'room-full': 409,
  'password-needed': 403,
  'wrong-password': 403,
  'approval-needed': 403,
  removed: 403,
  banned: 403,
  'not-in-room': 403,
  'unknown-move': 400,
  'bad-settings': 400,
  'wrong-phase': 409,
  'wrong-player-count': 409,
  paused: 409,
  'not-your-seat': 403,
  'not-your-turn': 409,
  stale: 409,
  'against-rules': 409,
  /** Harmless, such as a double tap: screens show no error for it. */
  ignored: 409,
  'game-error': 500,
  'not-stored': 503,
  'server-error': 500,
  offline: 503,
} as const

export type RefusalCode = keyof typeof REFUSAL_STATUS

/** A no, with a sentence that a child can read. */
export interface Refusal {
  ok: false
  code: RefusalCode
  message: string
}

export function refusal(code: RefusalCode, message: string): Refusal {
  return { ok: false, code, message }
}

/** Goes by shape: route handlers have their own copy of every module, so `instanceof` would miss. */
export function isRefusal(value: unknown): value is Refusal {
  return typeof value === 'object' && value !== null && 'ok' in value && value.ok === false && 'code' in value
}

/** A refusal for callers that expect a rejected promise. It passes `isRefusal`. */
export class RefusalError extends Error implements Refusal {
  readonly ok = false
  readonly code: RefusalCode

  constructor({ code, message }: Refusal) {
    super(message)
    this.name = 'RefusalError'
    this.code = code
  }
}

export const SERVER_ERROR: Refusal = refusal(
  'server-error',
  phrase('Something went wrong in the arcade. Please try again.'),
)
export const NO_IDENTITY: Refusal = refusal(
  'no-identity',
  phrase('The arcade does not know this device. Allow cookies and reload the page.'),
)
