import { setupI18n, type Messages } from '@lingui/core'
import type { Translator, Values } from './current'
import { directionOf } from './direction'
import { isUsersText, recogniser } from './recognise'

/** A language's messages, compiled, by their English. */
export interface Catalogue {
  language: string
  isPartial?: boolean
  /** Those that screens word as they draw. */
  messages: Messages
  /** Those that arrive as English sentences. */
  phrases: Messages
}

const MOST_REMEMBERED = 2000
/** Longer text is nobody's sentence, and patterns would be slow on it. */
const LONGEST_SENTENCE = 700
const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}]/u
const BETWEEN_SENTENCES = /[.!?]\s(?=\S)/g

export function createTranslator({ language, isPartial, messages, phrases }: Catalogue): Translator {
  const all = new Map(Object.entries({ ...messages, ...phrases }))
  const locale = `${language}-u-nu-latn`
  const i18n = setupI18n({ locale, messages: { [locale]: Object.fromEntries(all) } })
  const recognise = recogniser(Object.keys(phrases))
  const isRightToLeft = directionOf(language) === 'rtl'
  const remembered = new Map<string, string>()

  /** Text that runs the other way would take the sentence's own punctuation with it. */
  function isolated(value: Values[string]): string | number {
    if (typeof value !== 'string') return value ?? ''
    return value && RIGHT_TO_LEFT.test(value) !== isRightToLeft ? `\u2068${value}\u2069` : value
  }

  function word(message: string, values: Values): string | undefined {
    if (!all.has(message)) return undefined
    return i18n._(
      message,
      Object.fromEntries(Object.entries(values).map(([name, value]) => [name, isolated(value)])),
    )
  }

  function rewordValue(name: string, value: string): string {
    const rewordItem = (item: string): string => (isUsersText(name) ? item : reword(item))
    if (!/(names|List)$/i.test(name) || !/ (and|or) /.test(value)) return rewordItem(value)
    const type = value.includes(' or ') ? 'disjunction' : 'conjunction'
    return new Intl.ListFormat(language, { type }).format(value.split(/, | and | or /).map(rewordItem))
  }

  function rewordOne(sentence: string): string | undefined {
    const found = recognise(sentence)
    if (!found) return undefined
    const values = Object.entries(found.values).map(([name, value]) => [
      name,
      typeof value === 'string' && value !== sentence ? rewordValue(name, value) : value,
    ])
    return word(found.message, Object.fromEntries(values))
  }

  /** An explanation can be several whole sentences, one after another. */
  function rewordSeveral(text: string): string | undefined {
    for (const { index } of text.matchAll(BETWEEN_SENTENCES)) {
      const first = rewordOne(text.slice(0, index + 1))
      if (first) return `${first} ${reword(text.slice(index + 2))}`
    }
    return undefined
  }

  function reword(text: string): string {
    if (text.length > LONGEST_SENTENCE) return text
    if (remembered.size > MOST_REMEMBERED) remembered.clear()
    const result = remembered.get(text) ?? rewordOne(text) ?? rewordSeveral(text) ?? text
    remembered.set(text, result)
    return result
  }

  return { language, isPartial, word, reword }
}
