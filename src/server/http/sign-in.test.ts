import { expect, test } from 'vitest'
import type { Client } from '@/lib/arcade/client'
import { readSettings } from '../settings'
import { testArcade } from '../testing/test-arcade'
import { account, namesOn } from '../accounts/testing/devices'
import { testProvider } from '../accounts/testing/test-provider'

async function arcadeWithProvider() {
  const { env, person } = await testProvider()
  return { arcade: await testArcade({ env }), person }
}

/** Follows the redirects as a browser would, and returns the page that they end on. */
async function signInThroughProvider(me: Client, alter = (_: URL): void => {}): Promise<string> {
  const jar = new Map([me.cookie.split('=') as [string, string]])
  async function visit(url: URL, body?: object): Promise<Response> {
    const cookie = [...jar].map((pair) => pair.join('=')).join('; ')
    const response = await fetch(url, {
      method: body ? 'POST' : 'GET',
      body: JSON.stringify(body),
      headers: { cookie },
      redirect: 'manual',
    })
    for (const set of response.headers.getSetCookie())
      jar.set(...(set.split(';')[0]!.split('=') as [string, string]))
    return response
  }
  const csrf = await (await visit(new URL('/api/auth/csrf', me.url))).json()
  let response = await visit(new URL('/api/auth/signin/oidc', me.url), csrf)
  for (;;) {
    const next = new URL(response.headers.get('location')!, me.url)
    if (next.pathname === '/account') {
      me.cookie = `abacade.identity=${jar.get('abacade.identity')}`
      return next.searchParams.get('error') ?? 'signed in'
    }
    if (next.pathname.startsWith('/api/auth/callback')) alter(next)
    response = await visit(next)
  }
}

test("a provider's first sign-in makes the guest an account, and later ones merge into it", async () => {
  const { arcade, person } = await arcadeWithProvider()
  const [ana, ben, cy] = [await arcade.host(['Ana']), await arcade.host(['Ben']), await arcade.host(['Cy'])]
  expect(await signInThroughProvider(ana.me)).toBe('signed in')
  await signInThroughProvider(ben.me)
  person.sub = 'a namesake'
  await signInThroughProvider(cy.me)

  expect(await ben.me.identify()).toMatchObject({ account: { name: 'Ms Lee', provider: 'oidc' } })
  expect([await namesOn(ana.me), await namesOn(cy.me)]).toEqual([['Ana', 'Ben'], ['Cy']])
  expect(await ana.me.rooms()).toHaveLength(2)
  await expect(account(await arcade.guest()).signIn('Ms Lee', 'anything')).rejects.toMatchObject({
    code: 'wrong-password',
  })
})

test("closed sign-ups turn away a provider's new people, and let its known ones in", async () => {
  const { arcade, person } = await arcadeWithProvider()
  await signInThroughProvider(await arcade.guest())
  await arcade.services.accounts.store.setSignUpsOpen(false)
  expect(await signInThroughProvider(await arcade.guest())).toBe('signed in')
  person.sub = 'new'
  expect(await signInThroughProvider(await arcade.guest())).toBe('not-allowed')
})

test('an answer that is not to this sign-in leaves the guest as they were', async () => {
  const { arcade } = await arcadeWithProvider()
  const { me } = await arcade.host(['Ana'])
  expect(await signInThroughProvider(me, (url) => url.searchParams.set('state', 'another'))).toBe(
    'OAuthCallback',
  )
  expect([(await me.identify()).account, await namesOn(me)]).toEqual([null, ['Ana']])
})

test('Google and GitHub are offered only when their keys are set, and come back to PUBLIC_URL', async () => {
  expect(await account(await (await testArcade()).guest()).options()).toEqual({
    signUpsOpen: true,
    providers: [],
  })
  const keys = {
    GOOGLE_CLIENT_ID: 'a',
    GOOGLE_CLIENT_SECRET: 'b',
    GITHUB_CLIENT_ID: 'c',
    GITHUB_CLIENT_SECRET: 'd',
  }
  const me = account(
    await (await testArcade({ env: { ...keys, PUBLIC_URL: 'https://arcade.test' } })).guest(),
  )
  expect((await me.options()).providers).toEqual([
    { id: 'google', name: 'Google' },
    { id: 'github', name: 'GitHub' },
  ])
  // The arcade writes this address without asking GitHub anything.
  expect(Object.fromEntries(new URL(await me.startSignIn('github')).searchParams)).toMatchObject({
    client_id: 'c',
    scope: 'read:user',
    redirect_uri: 'https://arcade.test/api/auth/callback/github',
  })
})

test("half of a provider's keys stops the start, naming the missing one", () => {
  expect(() => readSettings({ GOOGLE_CLIENT_ID: 'a' })).toThrow('GOOGLE_CLIENT_SECRET should be set too')
})
