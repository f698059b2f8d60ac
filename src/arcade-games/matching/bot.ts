import type { BotContext, BotLevel, BotMove } from 'abacade/sdk/rules'
import { isMatch } from './deck'
import { isTryFull } from './table'
import type { Config, Face, View } from './types'

interface Sighting {
  index: number
  face: Face
}

/** The unmatched cards that a bot still has in mind, oldest first. */
type Memory = Sighting[]
type Context = BotContext<Config, Memory>

/** `span` is how many cards it can keep in mind; `recall` is how often one comes back when it is needed. */
const MINDS: Record<BotLevel, { span: number; recall: number }> = {
  easy: { span: 3, recall: 0.55 },
  medium: { span: 7, recall: 0.8 },
  hard: { span: 18, recall: 0.95 },
}

/** Two of the longest still fit in the shortest turn timer. */
const THINKING_MS = { least: 900, most: 1700 }

export function remember({ cards, flipped }: View, { memory = [], level }: Context): Memory {
  const seenNow = flipped.flatMap((index) => {
    const face = cards[index]?.face
    return face ? [{ index, face }] : []
  })
  return [...memory.filter(({ index }) => !flipped.includes(index)), ...seenNow]
    .filter(({ index }) => cards[index]?.matchedBy === null)
    .slice(-MINDS[level].span)
}

function partnerOf(card: Sighting, memory: Memory): Sighting | undefined {
  return memory.find(({ index, face }) => index !== card.index && isMatch(face, card.face))
}

/** The partner of the card that is up, or with none up, half of a pair that it knows. */
function knownCard({ flipped }: View, memory: Memory): Sighting | undefined {
  if (flipped.length !== 1) return memory.find((card) => partnerOf(card, memory))
  const up = memory.find(({ index }) => index === flipped[0])
  return up && partnerOf(up, memory)
}

function guess({ cards }: View, { memory = [], random }: Context): number {
  const faceDown = cards.flatMap(({ face }, index) => (face ? [] : [index]))
  const unfamiliar = faceDown.filter((index) => !memory.some((card) => card.index === index))
  return random.pick(unfamiliar.length > 0 ? unfamiliar : faceDown)
}

export function bot(
  view: View,
  context: Context,
): BotMove<{ type: 'FLIP_CARD'; data: { index: number } }> | null {
  if (isTryFull(view)) return null
  const { memory = [], level, random } = context
  const recalled = random.chance(MINDS[level].recall) ? knownCard(view, memory) : undefined
  return {
    type: 'FLIP_CARD',
    data: { index: recalled?.index ?? guess(view, context) },
    delay: random.int(THINKING_MS.least, THINKING_MS.most),
  }
}
