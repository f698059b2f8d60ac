import { AsyncLocalStorage } from 'node:async_hooks'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { LANGUAGES, PSEUDO } from '@generated/languages'
import { host, type Translator } from '@/lib/language/current'
import { createTranslator } from '@/lib/language/translator'
import { PACKAGE_ROOT } from './package-info'

const loaded = new Map<string, Translator>()
const current = new AsyncLocalStorage<Translator | undefined>()

export const isLanguage = (tag: string | null | undefined): tag is string =>
  tag === PSEUDO || LANGUAGES.includes(tag ?? '')

function translatorOf(language: string): Translator | undefined {
  if (language === 'en' || !isLanguage(language)) return undefined
  if (!loaded.has(language)) {
    const file = join(PACKAGE_ROOT, 'public/languages', `${language}.json`)
    loaded.set(language, createTranslator(JSON.parse(readFileSync(file, 'utf8'))))
  }
  return loaded.get(language)
}

/** Within `work`, and all that it awaits, `t` and `worded` speak this language. Call it outside Next's copy of the code. */
export function inLanguage<Result>(language: string, work: () => Result): Result {
  const translator = translatorOf(language)
  // Following async work has a cost, which an arcade that only speaks English never pays.
  if (loaded.size === 0) return work()
  if (!('abacadeTranslator' in host))
    Object.defineProperty(host, 'abacadeTranslator', { get: () => current.getStore() })
  return current.run(translator, work)
}
