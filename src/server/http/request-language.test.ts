import { expect, test } from 'vitest'
import { languageOf } from './request-language'

const nobody = { userOf: async () => null }

test.each([
  [undefined, undefined, 'en'],
  ['*', undefined, 'en'],
  ['sw, tlh;q=0.5', undefined, 'en'],
  ['sw, fr-CA;q=0.8, de;q=0.9', undefined, 'de'],
  ['ZH-hans-CN', undefined, 'zh'],
  ['en-US, es;q=0.9', undefined, 'en'],
  ['est, ;;q=, ja', undefined, 'ja'],
  ['de', 'abacade.language=ar', 'ar'],
  ['de', 'abacade.language=../../package', 'de'],
])('a browser that asks for %s, with the cookie %s, gets %s', async (asked, cookie, language) => {
  expect(await languageOf({ url: '/', headers: { 'accept-language': asked, cookie } }, nobody)).toBe(language)
})
