import type { BotContext, BotMove, Seat } from 'abacade/sdk/rules'
import { isFull } from './row'
import { sortersOf } from './sorters'
import type { CardMove, Config, State } from './types'

type Context = BotContext<Config>
type Choice = CardMove | { type: 'CHECK'; data: Record<string, never> }

const LEVELS = {
  easy: { misreads: 0.3, notices: 0.3, pace: 4200 },
  medium: { misreads: 0.14, notices: 0.6, pace: 3200 },
  hard: { misreads: 0.04, notices: 0.9, pace: 2300 },
}
const CHECK: Choice = { type: 'CHECK', data: {} }
const AGREEING_MS = 900

const place = (card: number, slot: number): Choice => ({ type: 'PLACE_CARD', data: { card, slot } })
const isPerson = ({ bot, standIn, status }: Seat): boolean => !bot && !standIn && status === 'here'

function slotOf({ values }: State, card: number, readAs = values[card] ?? 0): number {
  return values.filter((value, other) => other !== card && value < readAs).length
}

/** Where a card seems to go. A learner's slips: reading the columns backwards, or taking a five-bead for a one. */
function guessSlot(view: State, card: number, { level, random }: Context): number {
  if (!random.chance(LEVELS[level].misreads)) return slotOf(view, card)
  const value = view.values[card] ?? 0
  const [tens, ones] = [Math.floor(value / 10), value % 10]
  return slotOf(view, card, tens >= 5 && random.chance(0.5) ? value - 40 : 10 * ones + tens)
}

const trayOf = ({ values, row }: State): number[] => [...values.keys()].filter((card) => !row.includes(card))

/** Perhaps spots a card in the wrong slot. Each repair puts one more card right, so repairs come to an end. */
function repair(view: State, mayMove: (card: number) => boolean, { level, random }: Context): Choice | null {
  const wrong = view.row.flatMap((card, slot) => {
    if (card === null || slotOf(view, card) === slot || !mayMove(card)) return []
    const inTheWay = view.row[slotOf(view, card)] ?? null
    return inTheWay === null || mayMove(inTheWay) ? [card] : []
  })
  if (wrong.length === 0 || !random.chance(LEVELS[level].notices)) return null
  const card = random.pick(wrong)
  return place(card, slotOf(view, card))
}

function lead(view: State, context: Context): Choice {
  if (isFull(view.row)) return (view.checkedBy.length === 0 && repair(view, () => true, context)) || CHECK
  const card = context.random.pick(trayOf(view))
  const guess = guessSlot(view, card, context)
  const gaps = [...view.row.keys()].filter((slot) => view.row[slot] === null)
  return place(
    card,
    gaps.reduce((nearest, gap) => (Math.abs(gap - guess) < Math.abs(nearest - guess) ? gap : nearest)),
  )
}

/** Beside people, it takes only its share, leaves alone what anybody else has moved, and lets them check first. */
function help(view: State, sorters: Seat[], context: Context): Choice | null {
  if (sorters.filter(isPerson).every(({ playerId }) => view.checkedBy.includes(playerId))) return CHECK
  if (isFull(view.row)) return null
  const isMine = (card: number): boolean => view.movedBy[card] === context.playerId
  const share = Math.floor(view.row.length / sorters.length)
  const hasTakenShare = [...view.values.keys()].filter(isMine).length >= share
  const tray = trayOf(view)
  // The last card is the people's to place.
  const untouched = hasTakenShare || tray.length === 1 ? [] : tray.filter((card) => !view.movedBy[card])
  const fitting = context.random
    .shuffle(untouched)
    .map((card) => ({ card, slot: guessSlot(view, card, context) }))
    .find(({ slot }) => view.row[slot] === null)
  return repair(view, isMine, context) ?? (fitting ? place(fitting.card, fitting.slot) : null)
}

export function bot(view: State, context: Context): BotMove<Choice> | null {
  const { playerId, level, random } = context
  if (view.checkedBy.includes(playerId)) return null
  const sorters = sortersOf(view, context)
  const people = sorters.filter(isPerson)
  const isHelping = people.length > 0 && people.every((seat) => seat.playerId !== playerId)
  const choice = isHelping ? help(view, sorters, context) : lead(view, context)
  const isAgreeing = choice === CHECK && view.checkedBy.length > 0
  return (
    choice && {
      ...choice,
      delay: isAgreeing ? AGREEING_MS : LEVELS[level].pace * (0.6 + 0.8 * random.float()),
    }
  )
}
