export type Values = Record<string, string | number | null | undefined>

/** How a language's schools write and say numbers and sums. */
export interface Maths {
  /** Its decimal sign. */
  point: string
  /** `text` is `english` in the language, with its numbers and signs still as they were. */
  show(text: string, english: string): string
  /** A typed number as marking takes it. */
  read(typed: string, mayHaveDecimals: boolean): string
  say(text: string): string
}

/** One language's catalogues, ready to use. English has none. */
export interface Translator {
  language: string
  /** It has only what the join page shows. */
  isPartial?: boolean
  /** Undefined if no catalogue has the message. */
  word(message: string, values: Values): string | undefined
  /** Words an English sentence that `phrase` made. Any other text comes back as it is. */
  reword(sentence: string): string
  maths: Maths
}

/** A global, because a page's catalogue is a script of its own, and Next has its own copy of every module. */
export const host = globalThis as { abacadeTranslator?: Translator }

/** The device's language; on the server, that of the request. Rules never ask: they are the same for all. */
export function currentLanguage(): string {
  return host.abacadeTranslator?.language ?? 'en'
}

/** For `Intl`. Digits are the same in every language, as they are in sums. */
export function currentLocale(): string {
  return `${host.abacadeTranslator?.language ?? 'en'}-u-nu-latn`
}
