import type { Random } from '@/lib/arcade/game/random'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { markNumber } from './number'
import { isArranged, isWritten, type Asked, type Given, type Question } from './question'

type Marked = Pick<Question, 'kind' | 'right' | 'accepted' | 'marking'>

/** What counts when two texts are compared. Spacing never does. */
export function gist(written: string, forgivesAccents = false, capitalsCount = false): string {
  const narrow = written
    // Full-width letters and digits fold to plain ones; a superscript must not.
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .normalize('NFC')
  const plain = (capitalsCount ? narrow : narrow.toLowerCase())
    // A phone's keyboard curls quotes and a teacher's editor lengthens dashes.
    .replace(/[‘’ʼ]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[‐-―−]/g, '-')
    .replace(/ς/g, 'σ')
    // "1 1/2" is not "11/2", so a gap between digits stays.
    .replace(/(\d)\s+(?=\d)/g, '$1\0')
    .replace(/\s+/g, '')
  // Only the marks of Latin, Greek and Cyrillic letters: in other scripts a mark makes another letter.
  return forgivesAccents
    ? plain
        .normalize('NFD')
        .replace(/(\p{L})[\u0300-\u036f]+/gu, '$1')
        .normalize('NFC')
    : plain
}

/** What no keyboard has, as it is typed: x² as x^2, H₂O as H2O, and ½ as 1/2. */
function onKeys(written: string): string {
  return written
    .replace(/[⁰¹²³⁴-⁹⁺⁻ⁿ]+/g, (power) => `^${power.normalize('NFKC')}`)
    .replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize('NFKC')}`)
    .replace(/[₀-₉]/g, (digit) => digit.normalize('NFKC'))
    .replace(/[⁄÷]/g, '/')
    .replace(/×/g, '*')
}

const WORDS = /^[\p{L}\p{M}'’ ()-]{2,40}$/u
const PER_UNIT = /\/(hour|min|minute|sec|second|day|week|year|litre|liter|mol)$/

/** The answers that "big / large" offers. A sum, a fraction or a unit such as km/h is one answer. */
export function alternativesIn(answer: string): string[] {
  const parts = answer.split(/[/;]/).map((part) => part.trim())
  const isTight = /\S\/\S/.test(answer)
  const areWords = parts.every((part) => WORDS.test(part) && (!isTight || /\p{Ll}{3}/u.test(part)))
  // In "the big/large dog" the stroke is between two words, and not between two answers.
  const isInPhrase = isTight && new Set(parts.map((part) => part.split(' ').length)).size > 1
  return parts.length > 1 && areWords && !isInPhrase && !PER_UNIT.test(answer) ? parts : []
}

function isAccepted({ kind, accepted, marking }: Marked, given: string, forgivesAccents: boolean): boolean {
  const hasValue = (answer: string): boolean => markNumber(answer, given, marking) === 'right'
  if (kind === 'number') return accepted.some(hasValue)
  const fold = (written: string): string =>
    gist(marking ? onKeys(written) : written, forgivesAccents, marking?.capitalsCount)
  const typed = fold(given)
  return accepted
    .flatMap((answer) => [answer, ...(marking?.splitsAnswers ? alternativesIn(answer) : [])])
    .some((answer) => fold(answer) === typed || (marking?.byValue === true && hasValue(answer)))
}

export function isRight(question: Marked, given: Given, forgivesAccents = false): boolean {
  if (typeof given === 'string') return isAccepted(question, given, forgivesAccents)
  const { kind, right } = question
  if (isArranged(question)) return given.join() === right.join()
  const areRight = given.length > 0 && given.every((index) => right.includes(index))
  return areRight && (kind === 'one' || given.length === right.length)
}

export const SIMPLER = phrase('Can it be simpler?')

/** It has the right value, and the question asks for the simplest form. */
export function canBeSimpler({ kind, accepted, marking }: Marked, given: Given): boolean {
  if (kind !== 'number' || typeof given !== 'string') return false
  return accepted.some((answer) => markNumber(answer, given, marking) === 'can-be-simpler')
}

const refuse = (message: string): Refusal => refusal('against-rules', message)

/** The answer as it is kept, or why it is no answer to this kind of question. */
export function tidyGiven(question: Pick<Asked, 'kind' | 'choices'>, given: Given): Given | Refusal {
  const { kind, choices } = question
  if (isWritten(question))
    return (typeof given === 'string' && given.trim()) || refuse(phrase('Type your answer.'))
  if (typeof given === 'string' || given.length === 0 || given.some((index) => index >= choices.length))
    return refuse(phrase('Pick one of the answers.'))
  const different = [...new Set(given)]
  if (isArranged(question))
    return different.length === choices.length ? different : refuse(phrase('Use every one.'))
  return kind !== 'all' && given.length > 1
    ? refuse(phrase('Pick only one answer.'))
    : different.sort((a, b) => a - b)
}

export function guess(question: Pick<Asked, 'kind' | 'choices'>, random: Random): Given {
  const { choices } = question
  if (isArranged(question)) return random.shuffle([...choices.keys()])
  return isWritten(question) ? '?' : [random.int(0, choices.length - 1)]
}

export function rightAnswer(question: Question, random: Random): Given {
  const { kind, right, accepted } = question
  if (kind === 'poll') return guess(question, random)
  return isWritten(question) ? random.pick(accepted) : kind === 'one' ? [random.pick(right)] : [...right]
}

/** How likely a guess is to be right. */
export function luckOf(question: Question): number {
  const { kind, choices, right } = question
  if (isWritten(question)) return 0
  if (kind === 'one') return right.length / choices.length
  return kind === 'all' ? 2 ** -choices.length : choices.reduce((luck, _, index) => luck / (index + 1), 1)
}
