import { NO_IDENTITY, RefusalError } from '../protocol/refusal'
import type { ArcadeApi, Me } from './arcade-api'
import { request, type RequestOptions } from './request'

export interface SignInOptions {
  signUpsOpen: boolean
  /** Besides a password, which is always there. */
  providers: { id: string; name: string }[]
}

export interface RecoveryState {
  /** They are a guest with something to lose, and have no code. */
  isNeeded: boolean
  madeAt: number | null
}

/** Empty in a browser, which hides cookies and sends them itself. */
function cookiesIn({ headers }: Response): string[] {
  return headers.has('set-cookie') ? headers.getSetCookie().map((cookie) => cookie.split(';')[0] ?? '') : []
}

/** The routes that change who a user is. The `ArcadeApi` that it is given goes on as whoever that is. */
export class AccountApi {
  readonly #api: ArcadeApi

  constructor(api: ArcadeApi) {
    this.#api = api
  }

  options(): Promise<SignInOptions> {
    return this.#api.call('/api/account')
  }

  signUp(username: string, password: string): Promise<Me> {
    return this.#api.call('/api/account', { body: { username, password }, onResponse: this.#keepIdentity })
  }

  async signIn(username: string, password: string): Promise<Me> {
    await this.#askNextAuth('callback/password', { username, password })
    return this.#api.identify()
  }

  /** The address of the provider's own page, to send the browser to. */
  startSignIn(providerId: string): Promise<string> {
    return this.#askNextAuth(`signin/${providerId}`)
  }

  /** Goes on as a new guest. */
  async signOut(): Promise<Me> {
    await this.#askNextAuth('signout')
    return this.#api.identify()
  }

  changePassword(current: string, password: string): Promise<Me> {
    return this.#api.call('/api/account/password', {
      method: 'PUT',
      body: { current, password },
      onResponse: this.#keepIdentity,
    })
  }

  recovery(): Promise<RecoveryState> {
    return this.#api.call('/api/account/recovery')
  }

  /** For a guest. Any earlier code stops working. */
  makeRecoveryCode(): Promise<{ code: string }> {
    return this.#api.call('/api/account/recovery', { method: 'PUT' })
  }

  /** Goes on as the guest whose code it is. An account stays itself, and takes over that guest's things. */
  recover(code: string): Promise<Me> {
    return this.#api.call('/api/account/recovery', { body: { code }, onResponse: this.#keepIdentity })
  }

  /** Deletes all of the user's data, and goes on as a new guest. An account that has a password must give it. */
  async erase(password?: string): Promise<Me> {
    await this.#api.call('/api/account/data', { method: 'DELETE', body: { password } })
    return this.#api.identify()
  }

  readonly #keepIdentity: RequestOptions['onResponse'] = (response) => {
    this.#api.cookie = cookiesIn(response).find((cookie) => cookie.startsWith('abacade.')) ?? this.#api.cookie
  }

  async #askNextAuth(action: string, fields: object = {}): Promise<string> {
    const cookies = [this.#api.cookie]
    const { csrfToken } = await this.#api.call<{ csrfToken: string }>('/api/auth/csrf', {
      onResponse: (response) => cookies.push(...cookiesIn(response)),
    })
    const { url } = await request<{ url: string }>(`${this.#api.url}/api/auth/${action}`, {
      body: { ...fields, csrfToken, json: 'true' },
      cookie: cookies.join('; '),
      onResponse: this.#keepIdentity,
    })
    // This is how next-auth says that its cookie did not come back.
    if (url.endsWith('csrf=true')) throw new RefusalError(NO_IDENTITY)
    return url
  }
}
