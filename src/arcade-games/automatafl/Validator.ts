import { defineValidator, phrase, refuse, z, type GameManifest, type Viewer } from 'abacade/sdk/rules'
import { grid, openingPosition } from './board'
import { chooseMove } from './bot'
import { config } from './config'
import { awaited, result } from './players'
import { enter, review, SHOW_MS, skip, startTimer, targetsFrom, timeUp } from './round'
import type { Move, Order, State, View } from './types'

export const manifest: GameManifest = {
  name: 'automatafl',
  displayName: phrase('Automatafl'),
  icon: 'robot',
  description: phrase('Everybody moves at once, in secret. Lure the robot to your corner.'),
  longDescription: phrase(
    'The robot loves hearts and runs from spikes. Each round everybody secretly moves one piece, and then the robot takes one step. Guess what the others will do, and steer it into your corner.',
  ),
  minPlayers: 2,
  maxPlayers: 4,
  playerCounts: [2, 4],
  difficulty: 'advanced',
  ages: [8, 18],
  chips: [phrase('Following rules'), phrase('Thinking ahead'), phrase('Coordinates')],
  color: 'blue',
  available: true,
  category: 'strategy',
  variantSettings: ['columnRule'],
  practiceBreak: null,
}

const SQUARE = phrase('A square is named from a1 to k11.')
const square = z.enum(grid.squares.map(grid.nameOf), SQUARE)
const anEntry = z.object({ round: z.int(), entry: z.int(), from: square, to: square })

/** A move as it is sent. It names its round and entry, so that a late one cannot land in the next. */
export function entryOf({ rounds, entry }: State, { from, to }: Move): z.output<typeof anEntry> {
  return { round: rounds.length + 1, entry, from: grid.nameOf(from), to: grid.nameOf(to) }
}

/** A shared screen is not sent even its own players' moves. */
function mayKnow({ playerId }: Order, { playerIds, seesAll = false }: Viewer): boolean {
  return seesAll || (playerIds.length === 1 && playerIds[0] === playerId)
}

export const validator = defineValidator({
  version: 1,
  config,
  getInitialState(context): State {
    const state: State = {
      position: openingPosition(),
      before: null,
      rounds: [],
      entry: 1,
      entered: [],
      locked: [],
      lost: [],
      marks: [],
      deadline: null,
      missed: [],
      winner: null,
    }
    startTimer(state, context)
    return state
  },
  moves: (move) => ({
    // At any time, because a move can be replaced until the last one is in.
    ENTER: move.anyTime(anEntry, (state, { round, entry, from, to }, context) =>
      round === state.rounds.length + 1 && entry === state.entry
        ? enter(state, { from: grid.named(from), to: grid.named(to) }, context)
        : refuse(phrase('That came too late: the moves have been shown.')),
    ),
  }),
  timers: { timeUp },
  turn: awaited,
  step: ({ rounds, entry }) => `${rounds.length} ${entry}`,
  view: (state, viewer): View => ({
    ...state,
    entered: state.entered.filter((order) => mayKnow(order, viewer)),
    ready: state.entered.map(({ playerId }) => playerId),
  }),
  scrambleSecrets(state, viewer, { random }) {
    for (const order of state.entered) {
      if (mayKnow(order, viewer)) continue
      const from = random.pick(grid.squares)
      order.move = { from, to: random.pick(targetsFrom(state, from)) }
    }
  },
  skip,
  onSeatsChanged: review,
  onUndo(state, undone) {
    // The moves that were shown are no secrets any more, so everybody chooses afresh.
    if (state.rounds.length !== undone.rounds.length || state.entry !== undone.entry) state.entered = []
  },
  showMs: ({ rounds, entry }) => (rounds.length > 0 && entry === 1 ? SHOW_MS : 0),
  result,
  botThinks: true,
  bot(view, context) {
    // People take time to watch the last round. Among bots alone, nothing else leaves time to.
    const pause = context.seats.every(({ bot }) => bot) ? SHOW_MS : 0
    const delay = pause + context.random.int(1000, 2000)
    return { type: 'ENTER', data: entryOf(view, chooseMove(view, context)), delay }
  },
})
