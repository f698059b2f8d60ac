import { LIMITS } from '@/lib/arcade/protocol/limits'
import { phrase } from '@/lib/language/phrase'
import { isNumber } from '@/lib/questions/number'

/**
 * - `choice`: any one of `answers` is right, among them and `wrong`. True or false is one of these.
 * - `all`: every one of `answers` has to be ticked, and none of `wrong`.
 * - `typed`: any one of `answers` is accepted.
 * - `card`: a term and its one answer. Wrong choices are borrowed from the deck's other cards.
 * - `number`: any one of `answers`, by its value.
 * - `order`: `answers`, in their right order. `match`: each of `answers` goes with the one of `stems` in its place.
 * - `poll`: `answers` and `wrong` are the choices, and none is right.
 * - `spelling`: the first of `answers` is spoken, and any of them is accepted.
 */
export const ITEM_KINDS = [
  'choice',
  'all',
  'typed',
  'card',
  'number',
  'order',
  'match',
  'poll',
  'spelling',
] as const
export type ItemKind = (typeof ITEM_KINDS)[number]

export interface DeckItem {
  kind: ItemKind
  prompt: string
  answers: string[]
  wrong: string[]
  /** The question's own time limit. */
  seconds: number | null
  /** The id of a stored picture. */
  picture: string | null
  /** Where each of `answers` was written among the choices, from 0. Otherwise they come first. */
  rightAt?: number[]
  /** Its choices are shown as they were written, and not shuffled. */
  keepsOrder?: boolean
  /** In a typed answer. */
  capitalsCount?: boolean
  /** A typed number is right however it is written, and within `tolerance`. */
  byValue?: boolean
  tolerance?: string
  /** A number's. It may be typed or left out. */
  unit?: string
  form?: 'simplest'
  stems?: string[]
  /** The id of each choice's picture, in the order of `choicesOf`. Its text is then its label. */
  choicePictures?: (string | null)[]
  /** Shown with the answer. */
  explanation?: string
}

export interface Deck {
  title: string
  /** Those that are still being written too. */
  items: DeckItem[]
}

export interface DeckSummary {
  id: string
  title: string
  /** How many of its items are finished. */
  playable: number
}

export function pictureAddress(id: string): string {
  return `/api/deck-pictures/${id}`
}

/** The ids of all the pictures that it holds. */
export const picturesOf = ({
  picture,
  choicePictures,
}: Pick<DeckItem, 'picture' | 'choicePictures'>): string[] =>
  [picture, ...(choicePictures ?? [])].filter((id) => id !== null)

/** With each picture's id changed, or with null, taken off. */
export function withPictures<Item extends Pick<DeckItem, 'picture' | 'choicePictures'>>(
  item: Item,
  change: (id: string) => string | null,
): Item {
  const { picture, choicePictures } = item
  return {
    ...item,
    picture: picture && change(picture),
    ...(choicePictures && { choicePictures: choicePictures.map((id) => id && change(id)) }),
  }
}

export const filled = (texts: readonly string[]): string[] => texts.map((text) => text.trim()).filter(Boolean)

function flawInList(kind: ItemKind, answers: string[], stems: string[] = []): string | null {
  const texts = filled(answers)
  const isHalf = (at: number): boolean => !answers[at]?.trim() !== !stems[at]?.trim()
  if (kind === 'match' && [...answers.keys(), ...stems.keys()].some(isHalf))
    return phrase('A pair has only one side.')
  if (texts.length < 2)
    return kind === 'match'
      ? phrase('It needs at least two pairs.')
      : phrase('It needs at least two choices.')
  const twice = [texts, filled(stems)].flatMap((list) =>
    list.filter((text, at) => list.indexOf(text) < at),
  )[0]
  return twice === undefined ? null : phrase('"{twice}" is there twice.', { twice })
}

/** What keeps an item from being played, or null if nothing does. */
export function flawOf(item: DeckItem): string | null {
  const { kind, prompt, picture, answers, wrong } = item
  if (!prompt.trim() && !picture) return phrase('It has no question.')
  if (kind === 'match') return flawInList(kind, answers, item.stems ?? [])
  if (kind === 'order') return flawInList(kind, answers)
  if (kind === 'poll') return flawInList(kind, [...answers, ...wrong])
  if (filled(answers).length === 0) return phrase('It has no right answer.')
  if (kind === 'typed' || kind === 'card') return null
  if (kind === 'spelling')
    return filled(answers).some(({ length }) => length > LIMITS.spellingWordLength)
      ? phrase('A word can have at most {spellingWordLength} letters.', {
          spellingWordLength: LIMITS.spellingWordLength,
        })
      : null
  if (kind === 'number') {
    const odd = filled([...answers, item.tolerance ?? '']).find((text) => !isNumber(text, item.unit))
    return odd === undefined ? null : phrase('"{odd}" is not a number.', { odd })
  }
  if (filled([...answers, ...wrong]).length < 2) return phrase('It needs at least two choices.')
  const twice = filled(wrong).find((text) => filled(answers).includes(text))
  if (twice !== undefined) return phrase('"{twice}" is marked both right and wrong.', { twice })
  // Choices are told apart by their words, so two pictures of one name would be one choice.
  return item.choicePictures ? flawInList(kind, [...answers, ...wrong]) : null
}

/** A deck that stands alone: each picture is here in base64, by its id. */
export interface DeckFile extends Deck {
  pictures: Record<string, string>
}

/** A deck as its owner sees it. A save has to name the revision that it replaces. */
export interface OwnDeck extends Deck {
  id: string
  revision: number
  shareUrl: string | null
}

export const BLANK_ITEM: DeckItem = {
  kind: 'choice',
  prompt: '',
  answers: [],
  wrong: [],
  seconds: null,
  picture: null,
}

export const SPELL_IT = phrase('Spell the word.')

export const UNTITLED = phrase('Untitled deck')

export const hasChoices = ({ kind }: DeckItem): boolean => kind === 'choice' || kind === 'all'
