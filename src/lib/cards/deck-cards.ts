import * as z from 'zod'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import type { Parsed } from '@/lib/arcade/protocol/parse'
import { refusal } from '@/lib/arcade/protocol/refusal'
import { filled, flawOf, hasChoices, UNTITLED, type Deck, type DeckItem } from '@/lib/decks/deck'
import { canFit, fitText, type Paragraph } from '@/lib/print/fit-text'
import type { Size } from '@/lib/print/paper'
import type { Printout, Shape } from '@/lib/print/shapes'
import type { Typesetter } from '@/lib/print/typesetter'
import { onOff, option, parseOptions, sheetOptions, wholeNumber, type Namer } from './options'
import { inOrder } from './order'
import { roomOnCard, twoSidedPages } from './sheets'

const LARGEST_SIZE = 32
const CHOICE_SHARE = 0.75
const NAMED_QUESTIONS = 10

const schema = z.strictObject({
  ...sheetOptions,
  show_choices: onOff.prefault(true),
  /** A deck that is too long for one PDF is printed in parts. */
  part: option('a whole number from 1', (text) => wholeNumber(text, 1, Infinity)).prefault(1),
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
    return refusal('bad-settings', `${name('part')}: The deck does not have that many parts.`)
  if (!items.some(isPrintable))
    return refusal('bad-settings', 'A card needs a question in words and its answer. Add one to the deck.')
  const title = deck.title.trim() || UNTITLED
  return { ok: true, value: { ...parsed.value, title, items, firstNumber: skipped + 1 } }
}

type Sides = Record<'front' | 'back', Paragraph[]>

function sidesOf(item: DeckItem, showsChoices: boolean): Sides {
  // In the deck's own order, the right ones would come first.
  const choices = filled(showsChoices && hasChoices(item) ? [...item.answers, ...item.wrong] : []).sort(
    new Intl.Collator('en', { numeric: true }).compare,
  )
  const box = item.kind === 'all' ? '☐' : '○'
  return {
    front: [
      { text: item.prompt.trim() },
      ...(choices.length > 0 ? [{ text: '', share: 0.4 }] : []),
      ...choices.map((choice) => ({ text: `${box} ${choice}`, share: CHOICE_SHARE })),
    ],
    back: filled(item.answers).map((text) => ({ text })),
  }
}

function noteOn(what: string, questions: readonly { number: number }[]): string[] {
  const numbers = questions.slice(0, NAMED_QUESTIONS).map(({ number }) => number)
  const more = questions.length > NAMED_QUESTIONS ? ` and ${questions.length - NAMED_QUESTIONS} more` : ''
  return questions.length === 0
    ? []
    : [`${what}: question${numbers.length > 1 ? 's' : ''} ${numbers.join(', ')}${more}.`]
}

export function layOutDeckCards(settings: DeckCards, type: Typesetter): Printout {
  const { title, items, firstNumber, show_choices } = settings
  const all = items.map((item, index) => ({
    item,
    number: firstNumber + index,
    ...sidesOf(item, show_choices),
  }))
  const printed = all.filter(({ item }) => isPrintable(item))
  const { cards, notes } = inOrder(printed, settings)
  const isCut = ({ front, back }: Sides): boolean =>
    ![front, back].every((side) => canFit(side, roomOnCard(settings), type))
  const face =
    (side: keyof Sides) =>
    (card: Sides, room: Size): Shape[] =>
      fitText(card[side], LARGEST_SIZE, room, type)
  return {
    title,
    ...twoSidedPages(cards, { front: face('front'), back: face('back') }, settings),
    notes: [
      ...notes,
      ...noteOn(
        'Left out, for want of a question in words or an answer',
        all.filter(({ item }) => !isPrintable(item)),
      ),
      ...noteOn(
        'Printed without the picture',
        printed.filter(({ item }) => item.picture),
      ),
      ...noteOn('Cut short, being too long for cards of this size', printed.filter(isCut)),
      ...type.notesOn(printed.flatMap(({ front, back }) => [...front, ...back].map(({ text }) => text))),
    ],
  }
}
