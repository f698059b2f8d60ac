import {
  defineValidator,
  firstPlayer,
  ignore,
  isInGame,
  isPresent,
  noData,
  phrase,
  refuse,
  seatOf,
  z,
  type GameManifest,
  type MoveContext,
  type RulesContext,
  type Verdict,
} from 'abacade/sdk/rules'
import { bot } from './bot'
import { audienceOf, giveHint, HINT_STEPS, hintsLeft, startsName } from './hints'
import {
  endGame,
  judgeGuess,
  lockedUntil,
  openNextPrompt,
  passTurn,
  reveal,
  settleVotes,
  tallyOf,
} from './prompts'
import { EMPTY_POOL, poolOf, regionOf } from './regions'
import { result } from './result'
import { ASSISTANCE, config, type Config } from './settings'
import type { Prompt, State } from './types'
import { scrambleSecrets, view } from './view'

export const manifest: GameManifest = {
  name: 'know-your-world',
  displayName: phrase('Know Your World'),
  icon: 'globe-showing-europe-africa',
  description: phrase('Find countries and US states on a blank map.'),
  longDescription: phrase(
    'A name appears: find that place on the map. Play together, race each other or take turns. Zoom in for the tiny ones, and ask for a hint when you are stuck.',
  ),
  minPlayers: 1,
  maxPlayers: 8,
  difficulty: 'beginner',
  ages: [6, 18],
  settingsByAge: {
    7: { includeSizes: ['huge'], regionCount: 10, assistanceLevel: 'learning' },
    10: { includeSizes: ['huge', 'large'], assistanceLevel: 'guided' },
  },
  chips: [phrase('Geography'), phrase('Together or against')],
  color: 'blue',
  available: true,
  category: 'territory',
  variantSettings: ['selectedMap', 'gameMode'],
  practiceBreak: { includeSizes: ['huge', 'large'], regionCount: 10, assistanceLevel: 'guided' },
}

export const MOST_TYPED = 60
const onPrompt = z.object({ prompt: z.int() })

/** A move on the open prompt. One that is late or out of turn is dropped without fuss: races are full of them. */
function answering<Data extends { prompt: number }>(
  apply: (state: State, prompt: Prompt, data: Data, context: MoveContext<Config>) => Verdict,
) {
  return (state: State, data: Data, context: MoveContext<Config>): Verdict => {
    if (state.stage !== 'asking' || state.prompt?.number !== data.prompt)
      return ignore(phrase('The game has moved on.'))
    if (context.config.gameMode === 'turn-based' && context.playerId !== state.current)
      return ignore(phrase('It is not your turn.'))
    return apply(state, state.prompt, data, context)
  }
}

function deal(context: RulesContext<Config>): State | Exclude<Verdict, void> {
  const { config, seats, random, timers } = context
  const pool = random.shuffle(poolOf(config).map(({ id }) => id))
  if (pool.length === 0) return refuse(EMPTY_POOL)
  const queue = config.regionCount === 'all' ? pool : pool.slice(0, config.regionCount)
  const state: State = {
    stage: 'study',
    studyEndsAt: 0,
    endedAt: null,
    queue,
    dealt: queue.length,
    prompt: null,
    current: firstPlayer(seats),
    found: {},
    givenUp: [],
    missed: [],
    toRevise: [],
    tallies: {},
  }
  for (const { playerId } of seats) tallyOf(state, playerId)
  if (config.studyDuration > 0) state.studyEndsAt = timers.set('next', config.studyDuration * 1000)
  else openNextPrompt(state, context)
  return state
}

export const validator = defineValidator({
  version: 1,
  config,
  getInitialState: deal,
  moves: (move) => ({
    GUESS: move.anyTime(
      onPrompt.extend({ region: z.string().max(8) }),
      answering((state, prompt, { region }, context) => {
        const { config, playerId, now } = context
        if (now < lockedUntil(prompt.misses, config, playerId))
          return ignore(phrase('Wait a moment after a miss.'))
        if (!poolOf(config).some(({ id }) => id === region))
          return ignore(phrase('That place is not in this game.'))
        if (state.found[region] || state.missed.includes(region)) return ignore(phrase('That place is done.'))
        judgeGuess(state, prompt, { playerId, region, at: now }, context)
      }),
    ),
    HINT: move.anyTime(
      onPrompt,
      answering((state, prompt, _data, context) => {
        const { config, playerId } = context
        const given = prompt.hints[audienceOf(context, playerId)] ?? 0
        if (given === HINT_STEPS) return ignore(phrase('That was the last hint for this place.'))
        if (hintsLeft(state.tallies, config, playerId) <= 0) return refuse(phrase('There are no hints left.'))
        if (given === 0 && ASSISTANCE[config.assistanceLevel].automatic === 'once-typed')
          return refuse(phrase('Type the first three letters of the name to get hints.'))
        tallyOf(state, playerId).hints++
        giveHint(prompt, audienceOf(context, playerId), context)
      }),
    ),
    TYPE_NAME: move.anyTime(
      onPrompt.extend({ letters: z.string().max(MOST_TYPED) }),
      answering((_state, prompt, { letters }, context) => {
        const { config, playerId } = context
        const audience = audienceOf(context, playerId)
        if (ASSISTANCE[config.assistanceLevel].automatic !== 'once-typed' || prompt.hints[audience])
          return ignore(phrase('There is nothing to type.'))
        if (!startsName(letters, regionOf(config, prompt.region).name))
          return ignore(phrase('Those are other letters.'))
        giveHint(prompt, audience, context)
      }),
    ),
    GIVE_UP: move.anyTime(
      onPrompt,
      answering((state, prompt, _data, context) => {
        if (context.config.gameMode === 'turn-based') return reveal(state, prompt, context)
        if (prompt.votes.includes(context.playerId)) return ignore(phrase('You have voted already.'))
        prompt.votes.push(context.playerId)
        settleVotes(state, prompt, context)
      }),
    ),
    WITHDRAW_VOTE: move.anyTime(
      onPrompt,
      answering((_state, prompt, _data, { seats, playerId }) => {
        const device = seatOf(seats, playerId)?.owner
        prompt.votes = prompt.votes.filter((voter) => seatOf(seats, voter)?.owner !== device)
      }),
    ),
    SKIP_STUDY: move.host(noData, (state, _data, context) => {
      if (state.stage !== 'study') return ignore(phrase('Study time is over.'))
      context.timers.clear('next')
      state.studyEndsAt = context.now
      openNextPrompt(state, context)
    }),
    END_GAME: move.host(noData, (state, _data, context) => endGame(state, context)),
  }),
  timers: {
    next: openNextPrompt,
    hint({ prompt }, context, audience) {
      if (prompt) giveHint(prompt, audience, context)
    },
  },
  turn({ stage, current }, { config, seats }) {
    if (stage !== 'asking') return []
    return config.gameMode === 'turn-based'
      ? [current]
      : seats.filter(isPresent).map(({ playerId }) => playerId)
  },
  // Moves carry their prompt's number.
  lateMoves: [],
  view,
  scrambleSecrets,
  /** When everybody may guess, a player can only hold things up by not voting. */
  skip(state, context) {
    if (context.config.gameMode === 'turn-based' || !state.prompt) return passTurn(state, context)
    if (!state.prompt.votes.includes(context.playerId)) state.prompt.votes.push(context.playerId)
    settleVotes(state, state.prompt, context)
  },
  onSeatsChanged(state, context) {
    const current = seatOf(context.seats, state.current)
    if (!current || !isInGame(current)) passTurn(state, context)
    if (state.stage === 'asking' && state.prompt) settleVotes(state, state.prompt, context)
  },
  isCooperative: ({ gameMode }) => gameMode === 'cooperative',
  progress: ({ found, missed, dealt }) => (Object.keys(found).length + missed.length) / dealt,
  result,
  bot,
  /** A pointer, in the map's own units. Screens do not share it in a race. */
  presence: z.tuple([z.number(), z.number()]),
})
