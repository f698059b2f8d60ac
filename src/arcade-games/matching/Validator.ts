import {
  defineValidator,
  firstPlayer,
  forEachPlayer,
  phrase,
  refuse,
  z,
  type GameManifest,
} from 'abacade/sdk/rules'
import { bot, remember } from './bot'
import { config, material } from './config'
import { deal } from './deck'
import { result } from './result'
import { noteFlip, pairsFound } from './table'
import { flip, forfeitTurn, passTurn, restartTimer, reviewTimer } from './turn'
import type { State } from './types'

export const manifest: GameManifest = {
  name: 'matching',
  displayName: phrase('Matching Pairs'),
  icon: 'flower-playing-cards',
  description: phrase('Turn over two cards and find the ones that belong together.'),
  longDescription: phrase(
    'Match each abacus with its number, two numbers that make 5 or 10, two pictures, or any question with its answer. Find a pair and you go again. Whoever finds the most pairs wins.',
  ),
  minPlayers: 1,
  maxPlayers: 4,
  difficulty: 'beginner',
  ages: [4, 10],
  settingsByAge: {
    5: { gameType: 'pictures', turnTimer: 0 },
    6: { gameType: 'complement-pairs', turnTimer: 0 },
  },
  chips: [phrase('Memory'), phrase('Reading the abacus'), phrase('Friends of 5 and 10')],
  color: 'purple',
  available: true,
  category: 'card',
  variantSettings: ['gameType'],
  practiceBreak: {},
  untimed: { turnTimer: 0 },
}

const NO_SUCH_POSITION = phrase('A card is chosen by its position, a whole number from 0.')
const position = z.object({ index: z.int(NO_SUCH_POSITION).min(0, NO_SUCH_POSITION) })

export const validator = defineValidator({
  version: 1,
  config,
  material,
  needsMaterial: ({ source }) => source !== null,
  getInitialState(context) {
    if (context.config.source && !context.material)
      return refuse(phrase('The questions did not come. Try again.'))
    const deck = deal(context.config, context.random, context.material)
    const cards = deck.map(() => ({ face: null, matchedBy: null }))
    const state: State = {
      deck,
      table: { cards, flipped: [], streak: 0, deadline: null },
      current: firstPlayer(context.seats),
      turnNumber: 0,
      idleTurns: 0,
      tallies: forEachPlayer(context.seats, () => ({ tries: 0, bestStreak: 0 })),
    }
    restartTimer(state, context)
    return state
  },
  moves: (move) => ({
    FLIP_CARD: move(position, (state, { index }, context) => flip(state, index, context)),
  }),
  timers: { hideMiss: passTurn, timeUp: forfeitTurn },
  presence: position,
  turn: (state) => [state.current],
  step: (state) => state.turnNumber,
  view: ({ table, deck }, { seesAll }) =>
    seesAll
      ? { ...table, cards: table.cards.map((card, index) => ({ ...card, face: deck[index] ?? null })) }
      : table,
  scrambleSecrets(state, _viewer, { config, random }) {
    const otherDeal = config.source ? random.shuffle(state.deck) : deal(config, random)
    state.deck = state.deck.map((face, index) =>
      state.table.cards[index]?.face ? face : (otherDeal[index] ?? face),
    )
  },
  // The face is the server's to tell, but the card can start to turn at once.
  predict: (view, { data }) => noteFlip(view, data.index),
  skip: forfeitTurn,
  onSeatsChanged: reviewTimer,
  progress: ({ table }) => (2 * pairsFound(table)) / table.cards.length,
  result,
  scores: ({ table }, { seats }) =>
    seats.map(({ playerId }) => ({ playerId, score: pairsFound(table, playerId) })),
  remember,
  bot,
})
