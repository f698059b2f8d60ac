import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto'
import { promisify } from 'node:util'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'

export const TOO_MANY_PASSWORDS: Refusal = refusal(
  'too-fast',
  phrase('You can choose {newPasswordsPerMinute} passwords a minute. Try again soon.', {
    newPasswordsPerMinute: LIMITS.newPasswordsPerMinute,
  }),
)

const derive = promisify<string, string, number, Buffer>(scrypt)
const keyOf = (password: string, salt: string): Promise<Buffer> =>
  derive(password.normalize('NFKC'), salt, 32)

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString('base64url')
  return `scrypt:${salt}:${(await keyOf(password, salt)).toString('base64url')}`
}

export async function matchesPassword(password: string, hash: string): Promise<boolean> {
  const [, salt = '', key = ''] = hash.split(':')
  return timingSafeEqual(await keyOf(password, salt), Buffer.from(key, 'base64url'))
}
