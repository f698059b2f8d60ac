import {
  defineValidator,
  noData,
  phrase,
  refuse,
  z,
  type GameManifest,
  type MoveContext,
} from 'abacade/sdk/rules'
import { bot, remember } from './bot'
import { config, numbersIn, type Config } from './config'
import { COUNTDOWN_MS, hide, hideIfAllReady, isWaitingOnCard, showNext } from './display'
import { end, endIfFinished, guess, isStillGuessing } from './input'
import { result, shareFound } from './result'
import { formSides, isHere, playersIn, sideOf } from './sides'
import type { State } from './types'
import { scrambleSecrets, view } from './view'

export const manifest: GameManifest = {
  name: 'memory-quiz',
  displayName: phrase('Memory Lightning'),
  icon: 'high-voltage',
  description: phrase('Numbers flash by on an abacus. How many can you remember?'),
  longDescription: phrase(
    'Watch the abacus cards flash by, then type every number that you remember, in any order. Everybody types at once: find them all together, or race for the most.',
  ),
  minPlayers: 1,
  maxPlayers: 8,
  difficulty: 'intermediate',
  ages: [5, 12],
  settingsByAge: { 6: { selectedDifficulty: 'beginner', selectedCount: 2, relaxed: true } },
  chips: [phrase('Memory'), phrase('Reading the abacus'), phrase('Teamwork')],
  color: 'gold',
  available: true,
  category: 'puzzle',
  practiceBreak: {},
}

const STILL_SHOWING = phrase('Wait until all the cards have been shown.')

/** A side has had enough of what it is asked for: looking at this card, or guessing. */
function moveOn(state: State, context: MoveContext<Config>): void {
  const side = sideOf(state.sides, context.playerId)
  if (side) side.status = state.phase === 'display' ? 'ready' : 'done'
  hideIfAllReady(state, context)
  endIfFinished(state, context)
}

export const validator = defineValidator({
  version: 1,
  config,
  getInitialState: (context): State => ({
    phase: 'display',
    cards: context.random
      .sample(numbersIn(context.config), context.config.selectedCount)
      .map((value) => ({ value, foundBy: null })),
    position: -1,
    isFaceUp: false,
    deadline: context.timers.set('showNext', COUNTDOWN_MS),
    ...formSides(context),
  }),
  moves: (move) => ({
    READY: move(noData, (state, _data, context) =>
      state.phase === 'display' ? moveOn(state, context) : refuse(phrase('All the cards have been shown.')),
    ),
    GUESS: move(
      z.object({ number: z.number(phrase('A guess is a whole number.')) }),
      (state, { number }, context) => {
        const side = sideOf(state.sides, context.playerId)
        return side && state.phase === 'input' ? guess(state, side, number, context) : refuse(STILL_SHOWING)
      },
    ),
    DONE: move(noData, (state, _data, context) =>
      state.phase === 'input' ? moveOn(state, context) : refuse(STILL_SHOWING),
    ),
  }),
  timers: {
    showNext,
    hide,
    end,
    release(state, _context, sideId) {
      const side = sideOf(state.sides, sideId)
      if (side) side.status = 'playing'
    },
  },
  turn(state, context) {
    if (state.phase !== 'input' && !isWaitingOnCard(state, context.config)) return []
    return state.sides
      .filter((side) => side.status === 'playing' && isStillGuessing(state, side, context))
      .flatMap((side) => playersIn(side, context.seats))
  },
  view,
  scrambleSecrets,
  skip(state, context) {
    const side = sideOf(state.sides, context.playerId)
    if (side && context.edition && state.phase === 'input' && !isHere(side, context)) side.wasAway = true
    moveOn(state, context)
  },
  onSeatsChanged(state, context) {
    for (const side of state.sides) {
      if (!side.wasAway || !isHere(side, context)) continue
      side.status = 'playing'
      delete side.wasAway
    }
    // With nobody left, the engine calls the game off, and no score is set.
    if (state.sides.every((side) => playersIn(side, context.seats).length === 0)) return
    hideIfAllReady(state, context)
    endIfFinished(state, context)
  },
  isCooperative: ({ playMode }) => playMode === 'cooperative',
  progress: shareFound,
  result,
  remember,
  bot,
})
