import { LIMITS } from '@/lib/arcade/protocol/limits'
import { SIGNS, withoutIdioms } from './plain'

/** The notation that can be drawn on paper. */
export type Term =
  | { kind: 'sign' | 'words'; text: string }
  | { kind: 'fraction'; over: Term[]; under: Term[] }
  | { kind: 'root'; of: Term[]; degree: Term[] }
  | { kind: 'power' | 'index' | 'overline' | 'group'; of: Term[] }

const TOKEN = /\\(?:text|textbf|mathrm) ?\{[^{}\\]*\}|\\[a-zA-Z]+|\\[^]|\S/gu
const WORDS = /^\\\w+ ?\{([^]*)\}$/

class Unreadable extends Error {}

function termsUntil(end: string | undefined, tokens: string[], depth: number): Term[] {
  const terms: Term[] = []
  while (tokens[0] !== end) terms.push(nextTerm(tokens, depth))
  tokens.shift()
  return terms
}

function nextTerm(tokens: string[], depth: number): Term {
  const token = tokens.shift()
  // A command and its braces are a level each.
  if (token === undefined || /^[}&#%]/.test(token) || depth > 2 * LIMITS.notationDepth) throw new Unreadable()
  const argument = (): Term[] => [nextTerm(tokens, depth + 1)]
  switch (token) {
    case '{':
      return { kind: 'group', of: termsUntil('}', tokens, depth + 1) }
    case '^':
      return { kind: 'power', of: argument() }
    case '_':
      return { kind: 'index', of: argument() }
    case '\\overline':
    case '\\bar':
      return { kind: 'overline', of: argument() }
    case '\\mathbf':
      return { kind: 'group', of: argument() }
    case '\\frac':
    case '\\dfrac':
    case '\\tfrac':
      return { kind: 'fraction', over: argument(), under: argument() }
    case '\\sqrt': {
      const degree = tokens[0] === '[' && tokens.shift() ? termsUntil(']', tokens, depth + 1) : []
      return { kind: 'root', degree, of: argument() }
    }
  }
  const words = WORDS.exec(token)?.[1]
  if (words !== undefined) return { kind: 'words', text: words }
  const text = token.startsWith('\\')
    ? SIGNS.get(token.slice(1).replace(/\s/, ' '))
    : token.replace('-', '−').replace('~', ' ')
  if (text === undefined) throw new Unreadable()
  return { kind: 'sign', text }
}

/** Undefined if it is not TeX, or has more than signs, fractions, powers and roots. Nothing is ever expanded. */
export function termsOf(tex: string): Term[] | undefined {
  try {
    return termsUntil(undefined, [...(withoutIdioms(tex).match(TOKEN) ?? [])], 0)
  } catch (error) {
    if (error instanceof Unreadable) return undefined
    throw error
  }
}
