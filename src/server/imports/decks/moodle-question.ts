import { LIMITS } from '@/lib/arcade/protocol/limits'
import { pictureName } from '@/lib/decks/choices'
import type { DeckReading } from '@/lib/decks/reading'
import { TOO_MANY_CHOICES } from '@/lib/decks/schemas'
import { phrase } from '@/lib/language/phrase'
import { fromKey, toReading, type Entry } from './entries'
import { readHtml, type Shown } from './html-text'
import { trueOrFalse } from './words'

export interface MoodleAnswer extends Shown {
  /** The percentage of the marks that it earns. */
  weight: number
  tolerance?: number
  feedback?: string
  /** What it goes with, in a matching question. */
  stem?: string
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
  unit?: string
  /** For whatever is answered. */
  feedback?: string
  /** Why it cannot be read. */
  problem?: string
}

const UNPLAYABLE = new Map(
  Object.entries({
    randomsamatch: phrase('a matching question that is made from others'),
    essay: phrase('an essay question'),
    description: phrase('a description'),
    cloze: phrase('a question with embedded answers'),
    gapselect: phrase('a question with words to select'),
    ddwtos: phrase('a question with words to drag'),
  }),
)
/** An explanation is shown to those who were wrong, and so must not praise them. */
const PRAISE =
  /^((that's |that is |your answer is )?(correct|right)|yes|good( job)?|well done|great|excellent)\s*([.,!:]+\s*|$)/i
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

function typed({ type, capitalsCount, unit }: MoodleQuestion, right: MoodleAnswer[]): Omit<Entry, 'row'> {
  // A star stands for any letters.
  const exact = right.filter(({ text }) => !/(?<!\\)\*/.test(text))
  if (exact.length === 0 && right.length > 0)
    return { problem: phrase('Its answers have wildcards, which cannot be marked here.') }
  const tolerances = exact.map(({ tolerance }) => Math.abs(tolerance || 0))
  const tolerance = tolerances.reduce((least, each) => Math.min(least, each), tolerances[0] ?? 0)
  return {
    item: {
      kind: type === 'numerical' ? 'number' : 'typed',
      answers: exact.map(({ text }) => text.replaceAll('\\*', '*')),
      ...(unit && { unit }),
      ...(tolerance > 0 && { tolerance: decimal(tolerance) }),
      ...(capitalsCount && { capitalsCount }),
    },
    ...(new Set(tolerances).size > 1 && {
      problem: phrase('Its answers have different tolerances, and the least was taken.'),
    }),
    ...(exact.length < right.length && { problem: phrase('Its answers with wildcards were left out.') }),
  }
}

function pairs(answers: MoodleAnswer[]): Omit<Entry, 'row'> {
  const paired = answers.filter(({ stem }) => stem)
  return {
    item: { kind: 'match', stems: paired.map(({ stem }) => stem), answers: paired.map(({ text }) => text) },
    ...(answers.some(({ stem, text }) => text && !stem) && {
      problem: phrase('Its answers that go with nothing were left out.'),
    }),
  }
}

/** An answer that is nothing but a picture gets a name. */
function named(answers: MoodleAnswer[]): (MoodleAnswer & { isPicture: boolean })[] {
  const taken: { text: string }[] = [...answers]
  return answers.flatMap((answer) => {
    const isPicture = !answer.text && answer.pictures.length > 0
    const text = isPicture ? pictureName(taken) : answer.text
    if (isPicture) taken.push({ text })
    return text ? { ...answer, text, isPicture } : []
  })
}

function answersOf(question: MoodleQuestion): Omit<Entry, 'row'> {
  const { type, answers, isMultiple, keepsOrder, problem } = question
  if (problem) return { problem }
  if (answers.length > LIMITS.questionChoices * 2) return { problem: TOO_MANY_CHOICES }
  if (type === 'matching' || type === 'ddmatch') return pairs(answers)
  if (type === 'ordering') return { item: { kind: 'order', answers: answers.map(({ text }) => text) } }
  const best = answers.reduce((most, { weight }) => Math.max(most, weight), 0)
  const isRight = ({ weight }: MoodleAnswer): boolean => weight > 0 && (isMultiple || weight === best)
  const partly = answers.some((answer) => answer.weight > 0 && !isRight(answer)) && {
    problem: phrase('An answer that earns part of the marks counts as wrong here.'),
  }
  const right = answers.filter(isRight)
  if (type === 'shortanswer' || type === 'numerical') return { ...partly, ...typed(question, right) }
  const pair = type === 'truefalse' && trueOrFalse(right[0]?.text ?? '')
  if (pair) return fromKey({ choices: pair })
  if (!/^(multichoice|multichoiceset|oumultiresponse|truefalse)$/.test(type))
    return {
      problem: phrase('It is {type}, which cannot be played here.', {
        type: UNPLAYABLE.get(type) ?? phrase('of the type "{type}"', { type: type.slice(0, 30) }),
      }),
    }
  const shown = named(answers)
  const choices = shown.map((answer) => ({ text: answer.text, isRight: isRight(answer) }))
  const { item } = fromKey({ choices }, isMultiple ? 'all' : 'choice')
  return {
    ...partly,
    item: { ...item, ...(keepsOrder && { keepsOrder }) },
    ...(shown.some(({ isPicture }) => isPicture) && {
      choicePictures: shown.map(({ isPicture, pictures }) => (isPicture ? pictures[0] : undefined)),
    }),
  }
}

export function moodleReading(format: 'gift' | 'moodle', questions: MoodleQuestion[]): DeckReading {
  const entries = questions.map((question): Entry => {
    const { row, prompt, answers, feedback } = question
    const { item, problem, choicePictures } = answersOf(question)
    const explained = feedback ? undefined : answers.find(({ weight }) => weight === 100)
    return {
      row,
      problem,
      item: item && { ...item, prompt: prompt.text },
      explanation: feedback || explained?.feedback?.replace(PRAISE, ''),
      about: prompt.text,
      pictures: prompt.pictures,
      choicePictures,
      hasPictureInAnswer: answers.some(
        ({ text, pictures }) => pictures.length > 0 && (text || !choicePictures),
      ),
      remark: answers.some((answer) => answer.feedback && answer !== explained)
        ? phrase('A question has one explanation, so feedback on its other answers was left out.')
        : undefined,
    }
  })
  return toReading(format, entries, { unit: format === 'gift' ? phrase('Line') : phrase('Question') })
}
