import * as z from 'zod'
import type { Parsed } from '@/lib/arcade/protocol/parse'
import { phrase } from '@/lib/language/phrase'
import { t } from '@/lib/language/words'
import { canFit, fitText, type Paragraph } from '@/lib/print/fit-text'
import { moved } from '@/lib/print/formula'
import { illustrate } from '@/lib/print/illustrations'
import type { Size } from '@/lib/print/paper'
import { noteOn, notesOn, printedOf, type Illustration, type Numbered } from '@/lib/print/printed-questions'
import { lettersOf } from '@/lib/print/runs'
import type { Printout, Shape } from '@/lib/print/shapes'
import type { Typesetter } from '@/lib/print/typesetter'
import { isArranged, type Question } from '@/lib/questions/question'
import { shownText } from '@/lib/questions/shown'
import { onOff, parseOptions, sheetOptions, type Namer } from './options'
import { inOrder } from './order'
import { roomOnCard, twoSidedPages } from './sheets'

const LARGEST_SIZE = 32
const CHOICE_SHARE = 0.75
const EXPLANATION_SHARE = 0.45
/** Of a card's height, above its drawings. */
const WORDS_SHARE = { alone: 0.35, withChoices: 0.5 }
const GAP: Paragraph = { text: '', share: 0.4 }

export const questionCardOptions = z.strictObject({ ...sheetOptions, show_choices: onOff.prefault(true) })
export type QuestionCardSettings = z.output<typeof questionCardOptions>

export const parseQuestionCards = (
  input: unknown,
  name: Namer = (key) => key,
): Parsed<QuestionCardSettings> => parseOptions(questionCardOptions, input, name)

interface Side {
  words: Paragraph[]
  drawings: Illustration[][]
}
type Sides = Record<'front' | 'back', Side>

function sidesOf(question: Question, showsChoices: boolean): Sides {
  const { kind, dictation, explanation } = question
  const { prompt, figure, lines, figures, answers } = printedOf(question, false)
  const listed = showsChoices || isArranged(question) || kind === 'poll' ? lines : []
  const under = (texts: string[], share: number): Paragraph[] =>
    texts.length > 0 ? [GAP, ...texts.map((text) => ({ text, share }))] : []
  return {
    front: {
      // A partner reads the word out.
      words: [{ text: prompt }, ...under(dictation ? [dictation] : listed, CHOICE_SHARE)],
      drawings: [figure ? [figure] : [], figures].filter(({ length }) => length > 0),
    },
    back: {
      words: dictation
        ? [{ text: lettersOf(dictation).join(' ') }]
        : [
            ...(kind === 'poll'
              ? [{ text: t('There is no wrong answer.'), share: CHOICE_SHARE }]
              : answers.map((text) => ({ text, share: kind === 'match' ? EXPLANATION_SHARE : 1 }))),
            ...under(explanation ? [shownText(explanation.text, question)] : [], EXPLANATION_SHARE),
          ],
      drawings: [],
    },
  }
}

const roomForWords = ({ words, drawings }: Side, room: Size): Size =>
  drawings.length > 0
    ? { ...room, height: room.height * WORDS_SHARE[words.length > 1 ? 'withChoices' : 'alone'] }
    : room

function draw(side: Side, room: Size, type: Typesetter): Shape[] {
  const { words, drawings } = side
  const above = roomForWords(side, room)
  const text = fitText(words, LARGEST_SIZE, above, type)
  if (drawings.length === 0) return text
  const height = (room.height - above.height) / drawings.length
  return [
    moved(text, 0, (above.height - room.height) / 2),
    ...drawings.map((figures, at) => {
      const block = illustrate(figures, { ...room, height }, 'center')
      return moved(
        block.shapes,
        0,
        above.height - room.height / 2 + at * height + (height - block.height) / 2,
      )
    }),
  ]
}

/** Each question on a card's front, and its answer on the back. */
export function layOutQuestionCards(
  title: string,
  questions: Numbered[],
  settings: QuestionCardSettings,
  type: Typesetter,
): Printout {
  const printed = questions.map(({ number, question }) => ({
    number,
    ...sidesOf(question, settings.show_choices),
  }))
  const { cards, notes } = inOrder(printed, settings)
  const isCut = ({ front, back }: Sides): boolean =>
    ![front, back].every((side) => canFit(side.words, roomForWords(side, roomOnCard(settings)), type))
  const face =
    (side: keyof Sides) =>
    (card: Sides, room: Size): Shape[] =>
      draw(card[side], room, type)
  return {
    title,
    ...twoSidedPages(cards, { front: face('front'), back: face('back') }, settings),
    notes: [
      ...notes,
      ...notesOn(
        questions,
        type,
        noteOn(phrase('Cut short, being too long for cards of this size'), printed.filter(isCut)),
      ),
    ],
  }
}
