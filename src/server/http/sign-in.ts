import type { AuthOptions } from 'next-auth'
import Credentials from 'next-auth/providers/credentials'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { parse } from '@/lib/arcade/protocol/parse'
import { isRefusal, NO_IDENTITY, refusal, SERVER_ERROR, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import type { Services } from '../services'
import { signInSchema } from '../accounts/credentials'
import {
  claimsOf,
  cookieOptions,
  IDENTITY_COOKIE,
  IDENTITY_SECONDS,
  isOverHttps,
  type User,
} from '../players/identity'
import { runNextAuth, type AuthCall } from './next-auth'
import { providersOf } from '../accounts/providers'

const PAGE = '/account'
/** next-auth has more, but its `session` knows nothing of signed-out cookies, and `_log` lets anybody write to the log. */
const ACTIONS = ['csrf', 'signin', 'callback', 'signout', 'error']

function commonOptions({ identity, log }: Services, request: Request): Omit<AuthOptions, 'providers'> {
  return {
    secret: identity.secret,
    session: { strategy: 'jwt', maxAge: IDENTITY_SECONDS },
    useSecureCookies: isOverHttps(request),
    cookies: { sessionToken: { name: IDENTITY_COOKIE, options: cookieOptions(request) } },
    pages: { signIn: PAGE, signOut: PAGE, error: PAGE },
    logger: {
      // Only the reason: the rest can hold a person's profile.
      error: (code, { message }) => log.warn({ code, reason: message }, 'A sign-in failed'),
      warn: (code) => log.warn({ code }, 'next-auth has a warning'),
    },
  }
}

/** Answers a request to /api/auth: next-auth runs the exchange, and `Accounts` decides who the device becomes. */
export async function answerAuth(
  services: Services,
  address: string,
  call: Omit<AuthCall, 'publicUrl'>,
): Promise<Response | Refusal> {
  if (!ACTIONS.includes(call.path[0] ?? ''))
    return refusal('not-found', phrase('There is nothing at that address.'))
  const { accounts, identity, settings, log } = services
  const user = await identity.userOf(call.request.headers.get('cookie'))
  const outcome: { entered?: User; refused?: Refusal } = {}
  // next-auth would put a thrown error's message in the address bar.
  const failed = (err: unknown): Refusal => (log.error({ err }, 'A sign-in failed'), SERVER_ERROR)

  async function signInByPassword(typed: unknown): Promise<User | Refusal> {
    if (!user) return NO_IDENTITY
    const parsed = parse(signInSchema, typed)
    return parsed.ok ? accounts.signIn({ user, address }, parsed.value) : parsed
  }

  const password = Credentials({
    id: 'password',
    credentials: {},
    async authorize(typed) {
      const entered = await signInByPassword(typed).catch(failed)
      if (isRefusal(entered)) outcome.refused = entered
      else outcome.entered = entered
      return outcome.entered ?? null
    },
  })

  const response = await runNextAuth(
    { ...call, publicUrl: settings.PUBLIC_URL },
    {
      ...commonOptions(services, call.request),
      providers: [password, ...providersOf(settings)],
      events: {
        async signOut() {
          if (user) await identity.signOut(user).catch((err: unknown) => (outcome.refused = failed(err)))
        },
      },
      callbacks: {
        async signIn({ account, user: { name } }) {
          if (account?.type !== 'oauth') return true
          const login = { provider: account.provider, subject: account.providerAccountId }
          const shown = name?.slice(0, LIMITS.usernameLength) || phrase('Your account')
          const entered = await accounts.signInThrough(user, login, shown).catch(failed)
          if (isRefusal(entered)) return `${PAGE}?error=${entered.code}`
          outcome.entered = entered
          return true
        },
        jwt: () => (outcome.entered ? claimsOf({ ...outcome.entered, deviceId: user?.deviceId }) : {}),
        redirect: ({ baseUrl }) => baseUrl + PAGE,
      },
    },
  )
  return outcome.refused ?? response
}
