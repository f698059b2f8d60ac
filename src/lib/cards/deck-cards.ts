import type * as z from 'zod'
import { Random } from '@/lib/arcade/game/random'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import type { Parsed } from '@/lib/arcade/protocol/parse'
import { refusal } from '@/lib/arcade/protocol/refusal'
import { filled, flawOf, hasChoices, UNTITLED, type Deck, type DeckItem } from '@/lib/decks/deck'
import { phrase } from '@/lib/language/phrase'
import { worded } from '@/lib/language/words'
import { noteOn } from '@/lib/print/printed-questions'
import type { Printout } from '@/lib/print/shapes'
import type { Typesetter } from '@/lib/print/typesetter'
import { questionSchema, type Question } from '@/lib/questions/question'
import type { Cards } from '@/lib/questions/sources/cards'
import { toQuestion } from '@/lib/questions/sources/items'
import { option, parseOptions, wholeNumber, type Namer } from './options'
import { layOutQuestionCards, questionCardOptions } from './question-cards'

const schema = questionCardOptions.extend({
  /** A deck that is too long for one PDF is printed in parts. */
  part: option(phrase('a whole number from 1'), (text) => wholeNumber(text, 1, Infinity)).prefault(1),
})

/** The questions of one PDF, and how to print them. */
export type DeckCards = z.output<typeof schema> & { title: string; items: DeckItem[]; firstNumber: number }

const isPrintable = (item: DeckItem): boolean => !flawOf(item) && item.prompt.trim() !== ''

export function parseDeckCards(deck: Deck, input: unknown, name: Namer = (key) => key): Parsed<DeckCards> {
  const parsed = parseOptions(schema, input, name)
  if (!parsed.ok) return parsed
  const skipped = (parsed.value.part - 1) * LIMITS.cardsPerPdf
  const items = deck.items.slice(skipped, skipped + LIMITS.cardsPerPdf)
  if (skipped > 0 && items.length === 0)
    return refusal(
      'bad-settings',
      phrase('{option}: The deck does not have that many parts.', { option: name('part') }),
    )
  if (!items.some(isPrintable))
    return refusal(
      'bad-settings',
      phrase('A card needs a question in words and its answer. Add one to the deck.'),
    )
  const title = deck.title.trim() || worded(UNTITLED)
  return { ok: true, value: { ...parsed.value, title, items, firstNumber: skipped + 1 } }
}

const OWN_ANSWERS: Cards = { accepted: ({ answers }) => filled(answers), borrow: () => [] }
const alphabet = new Intl.Collator('en', { numeric: true })

/** Its choices are in alphabetical order, unless they have one of their own. */
function questionOn(item: DeckItem, random: Random): Question {
  const question = questionSchema.parse(toQuestion(item, OWN_ANSWERS, 'type', random))
  if (!hasChoices(item) || question.keepsOrder) return question
  const choices = [...question.choices].sort((a, b) => alphabet.compare(a.text, b.text))
  const right = choices.flatMap((choice, at) =>
    question.right.includes(question.choices.indexOf(choice)) ? at : [],
  )
  return { ...question, choices, right }
}

export function layOutDeckCards(settings: DeckCards, type: Typesetter): Printout {
  const { title, items, firstNumber } = settings
  // The preview and the PDF have to jumble an order alike.
  const random = new Random(title)
  const all = items.map((item, index) => ({ item, number: firstNumber + index }))
  const questions = all.flatMap(({ item, number }) =>
    isPrintable(item) ? { number, question: questionOn(item, random) } : [],
  )
  const printout = layOutQuestionCards(title, questions, settings, type)
  const unprinted = all.filter(({ item }) => !isPrintable(item))
  return {
    ...printout,
    notes: [
      ...noteOn(phrase('Left out, for want of a question in words or an answer'), unprinted),
      ...printout.notes,
    ],
  }
}
