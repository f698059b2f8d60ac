import { Parser } from 'htmlparser2'
import { filled } from '@/lib/decks/deck'

const BLOCK = /^(br|div|p|li|tr|h\d|hr|blockquote|pre)$/
const HIDDEN = /^(style|script|rp)$/
const PLAIN = '0123456789+-'

/** Raises or lowers a number, so that x² does not become x2. Anything else gets a typist's mark. */
const shifted =
  (signs: string, mark: string) =>
  (text: string): string =>
    /^[\d+-]+$/.test(text) ? text.replace(/./g, (sign) => signs.charAt(PLAIN.indexOf(sign))) : mark + text

const INLINE = new Map<string, (text: string) => string>([
  ['sup', (text) => (/^(st|nd|rd|th|er?|re)$/.test(text) ? text : shifted('⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻', '^')(text))],
  ['sub', shifted('₀₁₂₃₄₅₆₇₈₉₊₋', '_')],
  ['rt', (text) => `(${text})`],
])

/** What a field of HTML says, as plain lines. */
export function htmlToText(html: string): string {
  let text = ''
  let write: ((piece: string) => string) | undefined
  const meet = (name: string, opens: boolean): void => {
    const way = HIDDEN.test(name) ? () => '' : INLINE.get(name)
    if (way) write = opens ? way : undefined
    if (BLOCK.test(name)) text += '\n'
    if (name === 'td' || name === 'th') text += ' '
  }
  new Parser({
    onopentagname: (name) => meet(name, true),
    onclosetag: (name) => meet(name, false),
    ontext: (piece) => void (text += write ? write(piece) : piece),
  }).end(html)
  return filled(text.replace(/[^\S\n]+/g, ' ').split('\n')).join('\n')
}
