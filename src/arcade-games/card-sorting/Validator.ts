import {
  defineValidator,
  ignore,
  noData,
  phrase,
  refuse,
  z,
  type GameManifest,
  type Random,
} from 'abacade/sdk/rules'
import { bot } from './bot'
import { config } from './config'
import { result } from './result'
import { ascending, moveCard } from './row'
import { check, excuseIfAway, noteCheck, reviewSorters, sortersOf } from './sorters'
import type { State } from './types'

export const manifest: GameManifest = {
  name: 'card-sorting',
  displayName: phrase('Card Sorting'),
  icon: 'seedling',
  description: phrase('Read the beads and line the cards up, smallest to largest.'),
  longDescription: phrase(
    'Every card is an abacus with no number on it. Plant them in a row from the smallest to the largest, alone or together, and then press Check. A row that is nearly right earns most of the points.',
  ),
  minPlayers: 1,
  maxPlayers: 4,
  difficulty: 'intermediate',
  ages: [6, 11],
  settingsByAge: { 7: { cardCount: 5 } },
  chips: [phrase('Ordering'), phrase('Reading the abacus'), phrase('Teamwork')],
  color: 'green',
  available: true,
  category: 'card',
  practiceBreak: { cardCount: 5, gameMode: 'solo', timeLimit: null, showNumbers: false },
  untimed: { timeLimit: null },
  sharedBreak: { gameMode: 'collaborative' },
}

const VALUES = Array.from({ length: 100 }, (_, value) => value)

function deal(count: number, random: Random): number[] {
  const values = random.shuffle(VALUES).slice(0, count)
  return ascending(values).every((value, index) => value === values[index]) ? deal(count, random) : values
}

const BAD_CARD = phrase('A card is chosen by its place in the tray, a whole number from 0.')
const BAD_SLOT = phrase('A slot is chosen by its position, a whole number from 0.')
const card = z.int(BAD_CARD).min(0, BAD_CARD)
const slot = z.int(BAD_SLOT).min(0, BAD_SLOT)
const cardAndSlot = z.object({ card, slot })

export const validator = defineValidator({
  version: 1,
  config,
  getInitialState({ config: { cardCount, timeLimit }, random, timers }): State {
    const values = deal(cardCount, random)
    return {
      values,
      row: values.map(() => null),
      movedBy: values.map(() => null),
      changes: 0,
      checkedBy: [],
      excused: [],
      numbersShown: false,
      deadline: timeLimit === null ? null : timers.set('timeUp', 1000 * timeLimit),
      ending: null,
    }
  },
  moves: (move) => ({
    PLACE_CARD: move(cardAndSlot, (state, data, { playerId }) =>
      moveCard(state, { type: 'PLACE_CARD', data }, playerId),
    ),
    INSERT_CARD: move(cardAndSlot, (state, data, { playerId }) =>
      moveCard(state, { type: 'INSERT_CARD', data }, playerId),
    ),
    REMOVE_CARD: move(z.object({ card }), (state, data, { playerId }) =>
      moveCard(state, { type: 'REMOVE_CARD', data }, playerId),
    ),
    SHOW_NUMBERS: move(noData, (state, _data, context) => {
      if (!context.config.showNumbers) return refuse(phrase('This game is played without numbers.'))
      if (state.numbersShown) return ignore(phrase('The numbers are already showing.'))
      state.numbersShown = true
    }),
    CHECK: move(noData, (state, _data, context) => check(state, context)),
  }),
  timers: {
    timeUp(state) {
      state.ending = 'time-up'
    },
  },
  presence: z.object({ card, slot: slot.nullable() }),
  turn: (state, context) => sortersOf(state, context).map(({ playerId }) => playerId),
  // A Check answers the row that its sender saw. Cards move in whatever order their moves arrive.
  step: (state) => state.changes,
  lateMoves: ['CHECK'],
  view: (state) => state,
  // A screen needs the values to draw the beads. The right order and the score are not in the state at all.
  scrambleSecrets: 'none',
  predict(view, move) {
    if (move.type === 'SHOW_NUMBERS') view.numbersShown = true
    else if (move.type === 'CHECK') noteCheck(view, move.playerId)
    else moveCard(view, move, move.playerId)
  },
  skip: excuseIfAway,
  onSeatsChanged: reviewSorters,
  // Nobody is anybody's rival: a watcher does not win because the sorter gives up.
  isCooperative: () => true,
  progress: ({ row }) => row.filter((filled) => filled !== null).length / row.length,
  result,
  bot,
})
