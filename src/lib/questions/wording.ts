import { phrase } from '@/lib/language/phrase'
import { t } from '@/lib/language/words'
import { gist } from './marking'
import { markNumber } from './number'
import { isArranged, isWritten, type Given, type Question } from './question'
import { shownText } from './shown'

type Worded = Pick<Question, 'choices'> & Partial<Pick<Question, 'kind' | 'stems'>>

export function wordsOf({ kind, choices, stems }: Worded, given: Given): string {
  if (typeof given === 'string') return given
  const texts = given.map((index) => choices[index]?.text)
  return kind === 'match' ? texts.map((text, at) => `${stems?.[at]}: ${text}`).join('; ') : texts.join(', ')
}

/** `or` stands between answers that are each right. What is stored keeps the English. */
export function rightWords(
  question: Worded & Pick<Question, 'kind' | 'right' | 'accepted'>,
  or = 'or',
): string {
  const { kind, choices, right, accepted } = question
  if (kind === 'all' || isArranged(question)) return wordsOf(question, right)
  return (isWritten(question) ? accepted : right.map((index) => choices[index]?.text)).join(` ${or} `)
}

/** As `rightWords`, in the device's language. */
export function shownRightWords(
  question: Parameters<typeof rightWords>[0] & Parameters<typeof shownText>[1],
): string {
  return shownText(rightWords(question, t('or // between answers that are each right')), question)
}

/** A drawing is told in words, so that a report can tell "What time is it?" from the next. */
export function promptWords({ prompt, drawing }: Pick<Question, 'prompt' | 'drawing'>): string {
  return [prompt.trim(), drawing && `(${drawing.label})`].filter(Boolean).join(' ') || phrase('(a picture)')
}

/** What a child who gave this wrong answer has done, where the question knows. */
export function mistakeIn(question: Worded & Pick<Question, 'mistakes'>, given: Given): string | undefined {
  const words = wordsOf(question, given)
  const isSame = (known: string): boolean =>
    gist(known) === gist(words) || (question.kind === 'number' && markNumber(known, words) === 'right')
  return question.mistakes?.find((mistake) => isSame(mistake.given))?.name
}
