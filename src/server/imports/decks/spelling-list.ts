import { LIMITS } from '@/lib/arcade/protocol/limits'
import { filled, SPELL_IT } from '@/lib/decks/deck'
import type { DeckReading } from '@/lib/decks/reading'
import { phrase } from '@/lib/language/phrase'
import { wordsIn } from '@/lib/questions/word-list'
import { toReading } from './entries'

/** Such as "don't", "well-known" and "ice cream". */
const WORD = /^\p{L}[\p{L}\p{M}'’-]*( \p{L}[\p{L}\p{M}]*)?$/u
/** Two words on a line are the sides of a card. */
const FEWEST_ON_A_LINE = 3

/** Words with no answers, one to a line or all on one with commas; or undefined. `cards` is how many it would make. */
export function readSpellingList(text: string, cards: number): DeckReading | undefined {
  const lines = filled(text.split('\n')).map((line) => line.replace(/[,;.]$/, ''))
  const isOneLine = lines.length === 1
  const parts = isOneLine ? filled(lines.join().split(/[,;]/)) : lines
  // A question's row ends with its key, which is a letter or one of its choices again.
  const last = parts.at(-1) ?? ''
  const isList = isOneLine
    ? cards < 2 &&
      parts.length >= FEWEST_ON_A_LINE &&
      !/^[a-h]$/i.test(last) &&
      parts.indexOf(last) === parts.length - 1
    : cards * 3 <= parts.length && !parts.every((part) => /\p{L}-/u.test(part))
  const couldBeWord = (part: string): boolean =>
    part.length <= LIMITS.spellingWordLength && /\p{L}/u.test(part) && !/[,;\t]/.test(part)
  if (!isList || !parts.every(couldBeWord)) return undefined
  const words = wordsIn(parts.join('\n'))
  if (words.length < 2 || !words.every((word) => WORD.test(word))) return undefined
  const entries = words.map((word, at) => ({
    row: at + 1,
    item: { kind: 'spelling', prompt: SPELL_IT, answers: [word] },
  }))
  return toReading('spelling', entries, {
    title: phrase('Spelling'),
    remarks: [
      phrase(
        'These words make a spelling test. Pupils hear each one, type it, and see which letters were wrong.',
      ),
    ],
  })
}
