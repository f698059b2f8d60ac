import * as z from 'zod'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { phrase } from '@/lib/language/phrase'

const NO_USERNAME = phrase('Type a username.')
const NO_PASSWORD = phrase('Type a password.')

const typedUsername = z
  .string(NO_USERNAME)
  .trim()
  .normalize('NFKC')
  .min(1, NO_USERNAME)
  .max(
    LIMITS.usernameLength,
    phrase('A username can be at most {usernameLength} letters long.', {
      usernameLength: LIMITS.usernameLength,
    }),
  )

const typedPassword = z
  .string(NO_PASSWORD)
  .min(1, NO_PASSWORD)
  .max(
    LIMITS.passwordLength,
    phrase('A password can be at most {passwordLength} characters long.', {
      passwordLength: LIMITS.passwordLength,
    }),
  )

const newPassword = typedPassword.min(
  LIMITS.shortestPassword,
  phrase('A password needs at least {shortestPassword} characters.', {
    shortestPassword: LIMITS.shortestPassword,
  }),
)

export const signInSchema = z.object({ username: typedUsername, password: typedPassword })

export const signUpSchema = z.object({
  username: typedUsername.regex(
    /^[\p{L}\p{N}][\p{L}\p{M}\p{N}._@+-]*$/u,
    phrase('A username starts with a letter or a digit, and has no spaces and no signs but . _ - + and @.'),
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
