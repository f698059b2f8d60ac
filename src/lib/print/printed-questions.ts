import * as z from 'zod'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { letterAt, referenceIn } from '@/lib/decks/choices'
import { phrase } from '@/lib/language/phrase'
import { plainText } from '@/lib/notation/plain'
import { stretchesOf } from '@/lib/notation/stretches'
import { termsOf } from '@/lib/notation/terms'
import type { Drawing } from '@/lib/questions/drawing'
import { isArranged, isWritten, type Question } from '@/lib/questions/question'
import { shownText } from '@/lib/questions/shown'
import { sourceSchema } from '@/lib/questions/source'
import { LARGEST_SEED } from './mulberry32'
import type { Typesetter } from './typesetter'

const NAMED_QUESTIONS = 10
const COUNT = phrase('A printout has from 1 to {printedQuestions} questions.', {
  printedQuestions: LIMITS.printedQuestions,
})

/** Which questions to print. The same again gives the same questions, so a preview and its PDF agree. */
export const drawSchema = z.object({
  source: sourceSchema,
  count: z.int(COUNT).min(1, COUNT).max(LIMITS.printedQuestions, COUNT).default(20),
  seed: z.int().min(0).max(LARGEST_SEED),
  answerBy: z.enum(['type', 'choose']).default('type'),
  shuffles: z.boolean().default(false),
})
export type Draw = z.output<typeof drawSchema>

export interface QuestionSet {
  title: string
  questions: Question[]
}

export interface Illustration {
  drawing: Drawing
  caption?: string
}

/** A question as paper has it, where nothing can be tapped or heard. */
export interface Printed {
  prompt: string
  figure?: Illustration
  /** Its choices, and the first sides of its pairs. */
  lines: string[]
  /** Choices that are drawn. */
  figures: Illustration[]
  answers: string[]
}

/** The words to spell stay as they are. */
function inSheetsLanguage(question: Question): Question {
  const shown = (text: string): string => shownText(text, question)
  const { kind, prompt, choices, accepted } = question
  return {
    ...question,
    prompt: shown(prompt),
    choices: choices.map((choice) => ({ ...choice, text: shown(choice.text) })),
    accepted: kind === 'number' ? accepted.map(shown) : accepted,
  }
}

/** Or the answer would be to copy them out as they stand. */
function outOfOrder(question: Question): Question {
  const { choices, right } = question
  if (!isArranged(question) || right.some((index, at) => index !== at)) return question
  return {
    ...question,
    choices: [...choices.slice(-1), ...choices.slice(0, -1)],
    right: right.map((index) => (index + 1) % right.length),
  }
}

function typedAnswers({ accepted, marking: { unit } = {} }: Question): string[] {
  return accepted
    .filter((text) => !accepted.some((other) => other !== text && plainText(other) === text))
    .map((text) =>
      unit && !text.includes(unit) ? `${text}${/^[pc¢%°]$/.test(unit) ? '' : ' '}${unit}` : text,
    )
}

/** Choices are lettered where `hasLetters` says so, and wherever the answer needs it. */
export function printedOf(written: Question, hasLetters: boolean): Printed {
  const question = outOfOrder(inSheetsLanguage(written))
  const { kind, prompt, drawing, choices, stems = [], right } = question
  const isLettered =
    hasLetters ||
    isArranged(question) ||
    choices.some((choice) => choice.drawing ?? referenceIn(choice.text) === 'letters')
  const labelled = choices.map(({ text }, at) => (isLettered ? `${letterAt(at)})\u00a0${text}` : text))
  const box = isLettered ? '' : kind === 'all' ? '☐ ' : '○ '
  return {
    prompt,
    figure: drawing && { drawing },
    lines: [
      ...stems.map((stem, at) => `${at + 1}. ${stem} ____`),
      ...labelled.filter((_, at) => !choices[at]?.drawing).map((text) => box + text),
    ],
    figures: choices.flatMap((choice, at) =>
      choice.drawing ? { drawing: choice.drawing, caption: letterAt(at) } : [],
    ),
    answers: isWritten(question)
      ? typedAnswers(question)
      : right.map((index, at) =>
          kind === 'match' ? `${stems[at]} → ${labelled[index]}` : `${labelled[index]}`,
        ),
  }
}

export function noteOn(what: string, questions: readonly { number: number }[]): string[] {
  const numbers = questions.slice(0, NAMED_QUESTIONS).map(({ number }) => number)
  const values = { what, numbers: numbers.join(', '), more: questions.length - NAMED_QUESTIONS }
  if (questions.length === 0) return []
  if (questions.length === 1) return [phrase('{what}: question {numbers}.', values)]
  return [
    values.more > 0
      ? phrase('{what}: questions {numbers} and {more} more.', values)
      : phrase('{what}: questions {numbers}.', values),
  ]
}

export interface Numbered {
  number: number
  question: Question
}

export const numbered = (questions: Question[]): Numbered[] =>
  questions.map((question, at) => ({ question, number: at + 1 }))

function textsOf({ prompt, choices, stems = [], accepted, explanation }: Question): string[] {
  return [prompt, ...choices.map(({ text }) => text), ...stems, ...accepted, explanation?.text ?? '']
}

/** What will not come out as it is on a screen. `more` goes before the note on missing letters. */
export function notesOn(questions: Numbered[], type: Typesetter, more: string[] = []): string[] {
  const where = (test: (question: Question) => unknown): Numbered[] =>
    questions.filter(({ question }) => test(question))
  return [
    ...noteOn(
      phrase('Printed without the picture'),
      where(({ picture, choices }) => picture ?? choices.some((choice) => choice.picture)),
    ),
    ...noteOn(
      phrase(
        'Printed with TeX as it was typed, since paper has only fractions, powers, roots and common signs',
      ),
      where((question) =>
        textsOf(question)
          .flatMap(stretchesOf)
          .some(({ tex }) => tex && !termsOf(tex)),
      ),
    ),
    ...more,
    ...type.notesOn(questions.flatMap(({ question }) => textsOf(question))),
  ]
}
