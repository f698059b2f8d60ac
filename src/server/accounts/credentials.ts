import * as z from 'zod'
import { LIMITS } from '@/lib/arcade/protocol/limits'

const NO_USERNAME = 'Type a username.'
const NO_PASSWORD = 'Type a password.'

const typedUsername = z
  .string(NO_USERNAME)
  .trim()
  .normalize('NFKC')
  .min(1, NO_USERNAME)
  .max(LIMITS.usernameLength, `A username can be at most ${LIMITS.usernameLength} letters long.`)

const typedPassword = z
  .string(NO_PASSWORD)
  .min(1, NO_PASSWORD)
  .max(LIMITS.passwordLength, `A password can be at most ${LIMITS.passwordLength} characters long.`)

const newPassword = typedPassword.min(
  LIMITS.shortestPassword,
  `A password needs at least ${LIMITS.shortestPassword} characters.`,
)

export const signInSchema = z.object({ username: typedUsername, password: typedPassword })

export const signUpSchema = z.object({
  username: typedUsername.regex(
    /^[\p{L}\p{N}][\p{L}\p{M}\p{N}._@+-]*$/u,
    'A username starts with a letter or a digit, and has no spaces and no signs but . _ - + and @.',
  ),
  password: newPassword,
})

export const passwordChangeSchema = z.object({ current: typedPassword, password: newPassword })

export const erasureSchema = z.object({ password: typedPassword.optional() })

export type Credentials = z.infer<typeof signInSchema>

/** What an account is found by. */
export interface Login {
  provider: string
  subject: string
}

/** Tablets capitalise the first letter unasked, so a username's case does not count. */
export function passwordLogin(username: string): Login {
  return { provider: 'password', subject: username.normalize('NFKC').toLowerCase() }
}
