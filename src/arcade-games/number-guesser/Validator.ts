import {
  defineValidator,
  firstPlayer,
  ignore,
  noData,
  phrase,
  refuse,
  z,
  type GameManifest,
  type Viewer,
} from 'abacade/sdk/rules'
import { bot } from './bot'
import { config } from './config'
import { progress, result } from './result'
import { choose, chooseAtRandom, guess, newRound, nextRound, peopleHere, reviewBreak, skip } from './round'
import type { State } from './types'

export const manifest: GameManifest = {
  name: 'number-guesser',
  displayName: phrase('Number Guesser'),
  icon: 'thermometer',
  description: phrase('One of you hides a number. Are you getting warmer?'),
  longDescription: phrase(
    'One player picks a secret number and the others take turns to guess it. Every guess is hot or cold, so follow the heat along the number line until you hit it.',
  ),
  minPlayers: 2,
  maxPlayers: 4,
  difficulty: 'beginner',
  ages: [5, 10],
  settingsByAge: { 5: { maxNumber: 10, relaxed: true }, 6: { maxNumber: 20, relaxed: true } },
  chips: [phrase('The number line'), phrase('Higher and lower'), phrase('Reasoning')],
  color: 'orange',
  available: true,
  category: 'puzzle',
  practiceBreak: { maxNumber: 20, roundsToWin: 2 },
}

const aNumber = z.object({ number: z.number(phrase('That is not a number. Type a whole number.')) })

/** Until the round is over, only a device with the chooser and nobody else on it may know. */
function mayKnowSecret({ phase, chooser }: State, { playerIds, seesAll = false }: Viewer): boolean {
  return seesAll || phase === 'roundOver' || (playerIds.length === 1 && playerIds[0] === chooser)
}

export const validator = defineValidator({
  version: 1,
  config,
  getInitialState: ({ seats }): State => ({ ...newRound(firstPlayer(seats), seats), rounds: [] }),
  moves: (move) => ({
    CHOOSE: move(aNumber, (state, { number }, context) => choose(state, number, context.config)),
    PICK_FOR_ME: move(noData, (state, _data, context) => chooseAtRandom(state, context)),
    GUESS: move(aNumber, (state, { number }, context) => guess(state, number, context)),
    NEXT_ROUND: move.anyTime(noData, (state, _data, context) =>
      state.phase === 'roundOver' ? nextRound(state, context) : ignore(phrase('The round has started.')),
    ),
  }),
  timers: { nextRound },
  turn(state, { seats }) {
    if (state.phase === 'roundOver') return state.deadline === null ? peopleHere(seats) : []
    return [state.phase === 'choosing' ? state.chooser : state.guesser]
  },
  step: ({ rounds, phase }) => `${rounds.length} ${phase}`,
  view: (state, viewer): State => ({ ...state, secret: mayKnowSecret(state, viewer) ? state.secret : null }),
  scrambleSecrets(state, viewer, { config, random }) {
    if (state.secret !== null && !mayKnowSecret(state, viewer))
      state.secret = random.int(config.minNumber, config.maxNumber)
  },
  skip,
  onSeatsChanged: reviewBreak,
  onUndo: (state, undone) =>
    state.rounds.length < undone.rounds.length
      ? refuse(phrase('The number has been shown, so that round cannot be played again.'))
      : undefined,
  progress,
  result,
  bot,
})
