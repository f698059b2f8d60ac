import { setupI18n, type Messages } from '@lingui/core'
import type { Translator, Values } from './current'
import { directionOf } from './direction'
import { mathsOf, type Signs } from './maths'
import { isUsersText, recogniser } from './recognise'

/** A language's messages, compiled, by their English. */
export interface Catalogue {
  language: string
  isPartial?: boolean
  /** Those that screens word as they draw. */
  messages: Messages
  /** Those that arrive as English sentences. */
  phrases: Messages
  signs?: Signs
}

const MOST_REMEMBERED = 2000
/** Longer text is nobody's sentence, and patterns would be slow on it. */
const LONGEST_SENTENCE = 1000
const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}]/u
const BETWEEN_PARTS = [/(\n| · | \+ |; | {2,})/, /( ?\(|\))/, /(: )/, /(, )/]
const BETWEEN_SENTENCES = /[.!?]\s(?=\S)/g

export function createTranslator({ language, isPartial, messages, phrases, signs }: Catalogue): Translator {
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

  function rewordValue(name: string, value: string, message: string): string {
    function rewordItem(item: string): string {
      if (isUsersText(name, message)) return item
      // A label loses its capital inside a sentence.
      const label = item.charAt(0).toUpperCase() + item.slice(1)
      return reword(!recognise(item) && recognise(label) ? label : item)
    }
    if (!/(names|List)$/i.test(name) || !/ (and|or) /.test(value)) return rewordItem(value)
    const type = value.includes(' or ') ? 'disjunction' : 'conjunction'
    return new Intl.ListFormat(language, { type }).format(
      value.split(/, | and (?:the )?| or /).map(rewordItem),
    )
  }

  function rewordOne(sentence: string): string | undefined {
    const found = recognise(sentence)
    if (!found) return undefined
    const values = Object.entries(found.values).map(([name, value]) => [
      name,
      typeof value === 'string' && value !== sentence ? rewordValue(name, value, found.message) : value,
    ])
    return word(found.message, Object.fromEntries(values))
  }

  /** An explanation can be several whole sentences, one after another. */
  function rewordSeveral(text: string): string | undefined {
    const ends = Array.from(text.matchAll(BETWEEN_SENTENCES), ({ index }) => index + 1)
    const end = ends.findLast((at) => recognise(text.slice(0, at))) ?? ends[0]
    return end === undefined
      ? undefined
      : reword(text.slice(0, end)) + text[end] + reword(text.slice(end + 1))
  }

  /** A list of labels, such as "Matching Pairs (Pictures)" or "tens: empty; ones: five-bead". */
  function rewordParts(text: string): string {
    const between = BETWEEN_PARTS.find((pattern) => pattern.test(text))
    return between
      ? text
          .split(between)
          .map((part, at) => (at % 2 === 1 ? part : reword(part)))
          .join('')
      : text
  }

  function reword(text: string): string {
    if (text.length > LONGEST_SENTENCE || !/[a-z]/i.test(text)) return text
    if (remembered.size > MOST_REMEMBERED) remembered.clear()
    const result = remembered.get(text) ?? rewordOne(text) ?? rewordSeveral(text) ?? rewordParts(text)
    remembered.set(text, result)
    return result
  }

  return { language, isPartial, word, reword, maths: mathsOf(language, signs) }
}
