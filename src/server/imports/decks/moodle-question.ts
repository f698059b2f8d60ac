import type { DeckReading } from '@/lib/decks/reading'
import { fromKey, toReading, type Entry } from './entries'
import { readHtml, type Shown } from './html-text'
import { trueOrFalse } from './words'

export interface MoodleAnswer extends Shown {
  /** The percentage of the marks that it earns. */
  weight: number
  tolerance?: number
}

/** A question of Moodle's, from GIFT or from XML. */
export interface MoodleQuestion {
  row: number
  /** As Moodle names it. */
  type: string
  prompt: Shown
  answers: MoodleAnswer[]
  /** Several choices have to be ticked. */
  isMultiple?: boolean
  keepsOrder?: boolean
  capitalsCount?: boolean
  hasFeedback?: boolean
  /** Why it cannot be read. */
  problem?: string
}

const UNPLAYABLE = new Map(
  Object.entries({
    matching: 'a matching question',
    ddmatch: 'a matching question',
    randomsamatch: 'a matching question',
    ordering: 'an ordering question',
    essay: 'an essay question',
    description: 'a description',
    cloze: 'a question with embedded answers',
    gapselect: 'a question with words to select',
    ddwtos: 'a question with words to drag',
  }),
)
const TAG =
  /<\/?(p|br|b|i|u|em|strong|span|div|img|su[bp]|table|ul|ol|pre|code|h\d)\b[^<>]*>|&(\w{2,8}|#\d+);/i

/** Moodle's own format is text that may have some HTML in it. */
export function readMoodleText(
  text: string,
  format = '',
  find?: (name: string) => Uint8Array | undefined,
): Shown {
  if (format === 'html') return readHtml(/<pre/i.test(text) ? text : text.replace(/\s+/g, ' '), find)
  if (format.startsWith('plain')) return { text: text.trim(), pictures: [] }
  const plain =
    format === 'markdown'
      ? text
          .replace(/\*\*(\S[^*]*)\*\*/g, '$1')
          .replace(/!\[[^\]\n]{0,200}\]\(([^\s)"]{1,500})[^)\n]{0,200}\)/g, '<img src="$1">')
      : text
  return TAG.test(plain) ? readHtml(plain, find) : { text: plain.trim(), pictures: [] }
}

/** As a decimal, without the noise of binary fractions. */
export const decimal = (value: number): string =>
  value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 12 })

function typed({ type, capitalsCount }: MoodleQuestion, right: MoodleAnswer[]): Omit<Entry, 'row'> {
  // A star stands for any letters.
  const exact = right.filter(({ text }) => !/(?<!\\)\*/.test(text))
  if (exact.length === 0 && right.length > 0)
    return { problem: 'Its answers have wildcards, which cannot be marked here.' }
  const tolerances = exact.map(({ tolerance }) => Math.abs(tolerance || 0))
  const tolerance = tolerances.reduce((least, each) => Math.min(least, each), tolerances[0] ?? 0)
  return {
    item: {
      kind: 'typed',
      answers: exact.map(({ text }) => text.replaceAll('\\*', '*')),
      ...(type === 'numerical' && { byValue: true }),
      ...(tolerance > 0 && { tolerance: decimal(tolerance) }),
      ...(capitalsCount && { capitalsCount }),
    },
    ...(new Set(tolerances).size > 1 && {
      problem: 'Its answers have different tolerances, and the least was taken.',
    }),
    ...(exact.length < right.length && { problem: 'Its answers with wildcards were left out.' }),
  }
}

function answersOf(question: MoodleQuestion): Omit<Entry, 'row'> {
  const { type, answers, isMultiple, keepsOrder, problem } = question
  if (problem) return { problem }
  const best = answers.reduce((most, { weight }) => Math.max(most, weight), 0)
  const isRight = ({ weight }: MoodleAnswer): boolean => weight > 0 && (isMultiple || weight === best)
  const partly = answers.some((answer) => answer.weight > 0 && !isRight(answer)) && {
    problem: 'An answer that earns part of the marks counts as wrong here.',
  }
  const right = answers.filter(isRight)
  if (type === 'shortanswer' || type === 'numerical') return { ...partly, ...typed(question, right) }
  const pair = type === 'truefalse' && trueOrFalse(right[0]?.text ?? '')
  if (pair) return fromKey({ choices: pair })
  if (!/^(multichoice|multichoiceset|oumultiresponse|truefalse)$/.test(type))
    return {
      problem: `It is ${UNPLAYABLE.get(type) ?? `of the type "${type.slice(0, 30)}"`}, which cannot be played here.`,
    }
  if (answers.some(({ text, pictures }) => !text && pictures.length > 0))
    return { problem: 'Its choices are pictures, which cannot be played here.' }
  const choices = answers.map((answer) => ({ text: answer.text, isRight: isRight(answer) }))
  const { item } = fromKey({ choices }, isMultiple ? 'all' : 'choice')
  return { ...partly, item: { ...item, ...(keepsOrder && { keepsOrder }) } }
}

export function moodleReading(format: 'gift' | 'moodle', questions: MoodleQuestion[]): DeckReading {
  const entries = questions.map((question): Entry => {
    const { row, prompt, answers, hasFeedback } = question
    const { item, problem } = answersOf(question)
    return {
      row,
      problem,
      item: item && { ...item, prompt: prompt.text },
      about: prompt.text,
      pictures: prompt.pictures,
      hasPictureInAnswer: answers.some(({ pictures }) => pictures.length > 0),
      remark: hasFeedback ? 'Feedback on the answers was left out.' : undefined,
    }
  })
  return toReading(format, entries, { unit: format === 'gift' ? 'Line' : 'Question' })
}
