import { parse } from '@/lib/arcade/protocol/parse'
import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { partsOf } from '../source-parts'
import { sourceSchema, type SingleSource, type Source } from '../source'
import { fromDeck, NO_DECK } from './deck'
import { fromReview } from './review'
import type { Asking, Drawn, Shelf } from './shelf'
import { tablesCheck } from './tables-check'
import { findTopic, fromTopic } from './topic'
import { fromWords } from './words'

function fromOne(source: SingleSource, shelf: Shelf, asking: Asking): Drawn | Refusal {
  switch (source.kind) {
    case 'deck': {
      const deck = Object.hasOwn(shelf.decks ?? {}, source.id) && shelf.decks?.[source.id]
      return deck ? fromDeck(source.id, deck, shelf, asking) : NO_DECK
    }
    case 'topic':
      return fromTopic(source, shelf, asking)
    case 'words':
      return fromWords(source, { count: asking.count, random: shelf.random })
    case 'tables-check':
      return tablesCheck(shelf.random)
    case 'review':
      return fromReview(source, shelf, asking)
  }
}

/** A game's settings hold a source as it was sent. */
export function readSource(sent: Source): Source | Refusal {
  const source = parse(sourceSchema, sent, 'bad-settings')
  return source.ok ? source.value : source
}

/** Refuses what is no source, and a topic or a level that does not exist, and says which do. */
export function checkSource(sent: Source | null | undefined): Refusal | undefined {
  const source = sent && readSource(sent)
  if (isRefusal(source)) return source
  return partsOf(source)
    .map((part) => part.kind === 'topic' && findTopic(part))
    .find(isRefusal)
}

/** Whether what it gives depends on who answers: on their own levels, or on what they have missed. */
export function isPersonal(source: Source | null): boolean {
  return partsOf(source).some((part) =>
    part.kind === 'topic' ? part.level === 'own' : part.kind === 'review' && part.of === undefined,
  )
}

/** Questions from any source. Those of a mix come in turn. */
export function drawQuestions(sent: Source, shelf: Shelf, asking: Asking): Drawn | Refusal {
  const source = readSource(sent)
  if (isRefusal(source)) return source
  const parts = partsOf(source)
  const drawn: Drawn[] = []
  for (const part of parts) {
    const some = fromOne(part, shelf, asking)
    if (!isRefusal(some)) drawn.push({ ...some, questions: some.questions.filter(asking.suits ?? Boolean) })
    // A mix goes on without a review that has nothing waiting.
    else if (part.kind !== 'review' || parts.every(({ kind }) => kind === 'review')) return some
  }
  const title = drawn.map((some) => some.title).join(' + ')
  const questions = Array.from({ length: asking.count }, (_, at) =>
    drawn.flatMap((some) => some.questions[at] ?? []),
  )
    .flat()
    .slice(0, asking.count)
  return questions.length > 0
    ? { title, questions }
    : refusal(
        'against-rules',
        phrase('This game cannot use the questions of "{title}". Pick others.', { title }),
      )
}
