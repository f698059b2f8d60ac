import { host, type Values } from './current'
import { phrase } from './phrase'

/** An ICU message in the device's language. Call it while drawing: a server draws the same page in many. */
export function t(message: string, values?: Values): string {
  return host.abacadeTranslator?.word(message, values ?? {}) ?? phrase(message, values)
}

/** A sentence from the rules, the server or a constant, in the device's language. */
export function worded<Text extends string | null | undefined>(sentence: Text): Text | string {
  return (sentence && host.abacadeTranslator?.reword(sentence)) || sentence
}

/** Choices whose labels are phrases. */
export function wordedLabels<Item extends { label: string }>(
  items: readonly Item[],
): (Omit<Item, 'label'> & { label: string })[] {
  return items.map((item) => ({ ...item, label: worded(item.label) }))
}

/** "Ana, Ben and Cal", or with "or", in the device's language. */
export function wordList(items: readonly (string | number)[], joint: 'and' | 'or' = 'and'): string {
  const type = joint === 'or' ? 'disjunction' : 'conjunction'
  return new Intl.ListFormat(host.abacadeTranslator?.language ?? 'en-GB', { type }).format(items.map(String))
}

/** As `worded`, and with the language's own decimal sign and signs for times and divide. */
export function wordedMaths(text: string): string {
  return host.abacadeTranslator?.maths.show(worded(text), text) ?? text
}
