import { OAuth2Server } from 'oauth2-mock-server'
import { onTestFinished } from 'vitest'

/** An OpenID Connect provider on loopback, until the test ends. It vouches for `person` without asking. */
export async function testProvider() {
  const server = new OAuth2Server()
  const person = { sub: '1001', name: 'Ms Lee' }
  await server.issuer.keys.generate('RS256')
  await server.start(0, '127.0.0.1')
  onTestFinished(() => server.stop())
  server.issuer.url = `http://127.0.0.1:${server.address().port}`
  server.service.on('beforeTokenSigning', (token) => Object.assign(token.payload, person))
  return {
    person,
    env: {
      OIDC_ISSUER: server.issuer.url,
      OIDC_CLIENT_ID: 'arcade',
      OIDC_CLIENT_SECRET: 'secret',
      OIDC_NAME: 'Hill School',
    },
  }
}
