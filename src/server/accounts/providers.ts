import GitHub from 'next-auth/providers/github'
import Google from 'next-auth/providers/google'
import type { OAuthConfig } from 'next-auth/providers/oauth'
import type { Provider } from 'next-auth/providers/index'
import type { Settings } from '../settings'

interface Claims {
  iss: string
  sub: string
  name?: string
  preferred_username?: string
}

function openIdConnect(
  name: string,
  issuer: string,
  clientId: string,
  clientSecret: string,
): OAuthConfig<Claims> {
  return {
    id: 'oidc',
    type: 'oauth',
    name,
    clientId,
    clientSecret,
    wellKnown: `${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`,
    authorization: { params: { scope: 'openid profile' } },
    idToken: true,
    checks: ['pkce', 'state', 'nonce'],
    // With the issuer in the id, a change of provider cannot hand an account to a stranger with the same number.
    profile: (claims) => ({
      id: `${claims.iss} ${claims.sub}`,
      name: claims.name ?? claims.preferred_username,
    }),
  }
}

/** The providers whose keys are set. None is asked for an email address. */
export function providersOf(settings: Settings): Provider[] {
  const { GOOGLE_CLIENT_ID, GOOGLE_CLIENT_SECRET, GITHUB_CLIENT_ID, GITHUB_CLIENT_SECRET } = settings
  const { OIDC_NAME, OIDC_ISSUER, OIDC_CLIENT_ID, OIDC_CLIENT_SECRET } = settings
  const providers: Provider[] = []
  if (GOOGLE_CLIENT_ID && GOOGLE_CLIENT_SECRET) {
    // On a shared computer, Google would otherwise pick whoever was there last.
    const params = { scope: 'openid profile', prompt: 'select_account' }
    providers.push(
      Google({ clientId: GOOGLE_CLIENT_ID, clientSecret: GOOGLE_CLIENT_SECRET, authorization: { params } }),
    )
  }
  if (GITHUB_CLIENT_ID && GITHUB_CLIENT_SECRET) {
    const params = { scope: 'read:user' }
    providers.push(
      GitHub({ clientId: GITHUB_CLIENT_ID, clientSecret: GITHUB_CLIENT_SECRET, authorization: { params } }),
    )
  }
  if (OIDC_ISSUER && OIDC_CLIENT_ID && OIDC_CLIENT_SECRET) {
    providers.push(openIdConnect(OIDC_NAME, OIDC_ISSUER, OIDC_CLIENT_ID, OIDC_CLIENT_SECRET))
  }
  return providers
}
