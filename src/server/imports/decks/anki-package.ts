import { LIMITS } from '@/lib/arcade/protocol/limits'
import type { CardOptions, DeckReading } from '@/lib/decks/reading'
import { phrase } from '@/lib/language/phrase'
import { unpackingMeter } from '../files/zip'
import { withoutSounds } from './anki'
import { readCollection, type AnkiCard, type Collection, type NoteType } from './anki-collection'
import { toCard } from './cards'
import { clozeCards, hasCloze } from './cloze'
import { toReading, type Entry } from './entries'
import { readHtml, type Shown } from './html-text'

/** A field's place in a template, such as {{type:Back}}. */
interface Slot {
  field: string
  filters: string[]
}

const TAG = /\{\{([^{}]{1,200})\}\}/
const HIDING = /^(type|hint|tts .*)$/
const LONGEST_SIDE = LIMITS.deckPictureBytes * 2

/** A template's text and slots, without the sections that this note's fields leave out. */
function applied(template: string, valueOf: (field: string) => string): (string | Slot)[] {
  const sections: boolean[] = []
  return template
    .replace(/<(script|style)\b.*?(<\/\1>|$)|<!--.*?(-->|$)/gis, '')
    .split(TAG)
    .flatMap((token, at): (string | Slot)[] => {
      const isShown = sections.at(-1) ?? true
      if (at % 2 === 0) return isShown ? [token] : []
      const [, sign, name = ''] = /^\s*([#^/]?)(.*)/s.exec(token) ?? []
      const [field = '', ...filters] = name
        .split(':')
        .map((part) => part.trim())
        .reverse()
      if (sign === '/') sections.pop()
      else if (sign) sections.push(isShown && (valueOf(field).trim() !== '') === (sign === '#'))
      return isShown && !sign ? [{ field, filters }] : []
    })
}

const slotsIn = (pieces: (string | Slot)[]): Slot[] => pieces.filter((piece) => typeof piece !== 'string')

function toEntry(front: Shown, back: Shown): Omit<Entry, 'row'> {
  const shared = { about: front.text || back.text, pictures: front.pictures }
  if (!back.text && back.pictures.length > 0)
    return { ...shared, problem: phrase('Its answer is a picture, which cannot be played here.') }
  return { ...shared, ...toCard(front.text, back.text) }
}

/** The front as Anki draws it. The answer is what has to be typed, or else the first field that only the back shows. */
function fromTemplate(
  { values, ordinal }: AnkiCard,
  type: NoteType,
  read: (html: string) => Shown,
): Omit<Entry, 'row'> {
  const valueOf = (field: string): string =>
    type.isCloze && field === `c${ordinal + 1}` ? field : (values[type.fields.indexOf(field)] ?? '')
  const template = type.templates[type.isCloze ? 0 : ordinal]
  if (!template) return { problem: phrase('Its template is missing.') }
  const pieces = applied(template.front, valueOf)
  const isSeen = ({ filters }: Slot): boolean => !filters.some((filter) => HIDING.test(filter))
  const drawn = pieces.map((piece) =>
    typeof piece === 'string' ? piece : isSeen(piece) ? valueOf(piece.field) : '',
  )
  if (drawn.reduce((sum, { length }) => sum + length, 0) > LONGEST_SIDE)
    return { problem: phrase('Its front is too long.') }
  const front = read(drawn.join(''))
  if (type.isCloze && hasCloze(front.text))
    return { about: front.text, pictures: front.pictures, ...clozeCards(front.text, ordinal + 1)[0] }

  const onFront = new Set(
    slotsIn(pieces)
      .filter(isSeen)
      .map(({ field }) => field),
  )
  const typed = slotsIn(pieces).filter(({ filters }) => filters.includes('type'))
  const fields = [
    ...new Set(
      [...typed, ...slotsIn(applied(template.back, valueOf)).filter(isSeen)].map(({ field }) => field),
    ),
  ]
  const backs = fields
    .filter((field) => !onFront.has(field))
    .map((field) => ({ field, ...read(valueOf(field)) }))
  const [back = backs.find(({ pictures }) => pictures.length > 0), another] = backs.filter(({ text }) => text)
  return {
    ...toEntry(front, back ?? read('')),
    ...(another && {
      remark: phrase(
        'Where the back of a card shows several fields, only "{field}" was taken for the answer. You can pick another under "Columns".',
        { field: back?.field },
      ),
    }),
  }
}

function commonestType({ cards }: Collection): NoteType | undefined {
  const counts = new Map<NoteType, number>()
  for (const { type } of cards) if (type && !type.isCloze) counts.set(type, (counts.get(type) ?? 0) + 1)
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0]
}

/** A card for each of Anki's. A teacher who picks two fields gets one for each note of the commonest type instead. */
export function readAnkiPackage(
  parts: Map<string, Buffer>,
  { promptColumn, answerColumn }: CardOptions,
): DeckReading {
  const collection = readCollection(parts)
  // A small template can repeat a big field on every card.
  const count = unpackingMeter()
  const read = (html: string): Shown => {
    count(html.length)
    return readHtml(withoutSounds(html), collection.findPicture)
  }
  const usual = commonestType(collection)
  const [prompt = 0, answer = 1] = [promptColumn, answerColumn]
  const isPicked = (promptColumn ?? answerColumn) !== undefined
  const entries = collection.cards.flatMap((card, at, cards): Entry[] => {
    const { type, values, noteId } = card
    if (!type) return [{ row: at + 1, problem: phrase('Its note is missing.') }]
    if (!isPicked || type !== usual) return [{ row: at + 1, ...fromTemplate(card, type, read) }]
    if (cards[at - 1]?.noteId === noteId) return []
    return [{ row: at + 1, ...toEntry(read(values[prompt] ?? ''), read(values[answer] ?? '')) }]
  })
  return toReading('anki', entries, {
    unit: phrase('Card'),
    columns: usual && { examples: usual.fields, prompt, answer, areFields: true },
  })
}
