import { nextPlayer, type RulesContext, type Seat } from 'abacade/sdk/rules'
import { audienceOf, giveHint } from './hints'
import { ASSISTANCE, type Config } from './settings'
import type { Miss, Prompt, State, Tally } from './types'

type Context = RulesContext<Config>

const FOUND_PAUSE_MS = 1500
const REVEAL_PAUSE_MS = 3000
const LOCKOUT_MS = 2000
const POINTS = { firstTime: 10, afterGivingUp: 5 }

export const tallyOf = (state: State, playerId: string): Tally =>
  (state.tallies[playerId] ??= { points: 0, finds: 0, misses: 0, hints: 0 })

/** The game time until which a miss keeps a racer from guessing. */
export function lockedUntil(misses: readonly Miss[], { gameMode }: Config, playerId: string): number {
  const miss = misses.find((each) => each.playerId === playerId)
  return miss && gameMode === 'race' ? miss.at + LOCKOUT_MS : 0
}

function stopHints({ prompt }: State, { timers }: Context): void {
  for (const audience of Object.keys(prompt?.hints ?? {})) timers.clear('hint', audience)
}

export function markToRevise(state: State, region: string): void {
  if (!state.toRevise.includes(region)) state.toRevise.push(region)
}

export function endGame(state: State, context: Context): void {
  stopHints(state, context)
  context.timers.clear('next')
  state.studyEndsAt = Math.min(state.studyEndsAt, context.now)
  state.stage = 'over'
  state.endedAt = context.now
}

export function openNextPrompt(state: State, context: Context): void {
  const { config, seats, random } = context
  const region = state.queue.shift()
  if (!region) return endGame(state, context)
  const number = (state.prompt?.number ?? 0) + 1
  state.stage = 'asking'
  state.prompt = { number, region, hints: {}, circleBearing: random.int(0, 359), votes: [], misses: [] }
  if (ASSISTANCE[config.assistanceLevel].automatic !== 'at-once') return
  for (const audience of new Set(seats.map(({ playerId }) => audienceOf(context, playerId))))
    giveHint(state.prompt, audience, context)
}

export function passTurn(state: State, { config, seats }: Context): void {
  if (config.gameMode === 'turn-based') state.current = nextPlayer(seats, state.current)
}

export function judgeGuess(state: State, prompt: Prompt, guess: Miss, context: Context): void {
  const { playerId, region } = guess
  const tally = tallyOf(state, playerId)
  passTurn(state, context)
  if (region !== prompt.region) {
    tally.misses++
    prompt.misses = [...prompt.misses.filter((miss) => miss.playerId !== playerId), guess]
    return markToRevise(state, prompt.region)
  }
  tally.finds++
  tally.points += state.givenUp.includes(region) ? POINTS.afterGivingUp : POINTS.firstTime
  state.found[region] = playerId
  state.stage = 'found'
  stopHints(state, context)
  context.timers.set('next', FOUND_PAUSE_MS)
}

export function reveal(state: State, { region }: Prompt, context: Context): void {
  const { returnsAfter } = ASSISTANCE[context.config.assistanceLevel]
  const isFirstTime = !state.givenUp.includes(region)
  if (isFirstTime) state.givenUp.push(region)
  if (isFirstTime && returnsAfter !== null && state.queue.length > 0)
    state.queue.splice(returnsAfter, 0, region)
  else state.missed.push(region)
  markToRevise(state, region)
  state.stage = 'revealed'
  passTurn(state, context)
  stopHints(state, context)
  context.timers.set('next', REVEAL_PAUSE_MS)
}

/** Each connected device with a person playing has one vote, however many share it. */
export function countVotes(
  votes: readonly string[],
  seats: readonly Seat[],
): { cast: number; needed: number } {
  const voters = seats.filter(({ status, bot, standIn }) => status === 'here' && !bot && !standIn)
  const devicesOf = (some: Seat[]): number => new Set(some.map(({ owner }) => owner)).size
  return {
    cast: devicesOf(voters.filter(({ playerId }) => votes.includes(playerId))),
    needed: devicesOf(voters),
  }
}

export function settleVotes(state: State, prompt: Prompt, context: Context): void {
  const { cast, needed } = countVotes(prompt.votes, context.seats)
  if (cast > 0 && cast === needed) reveal(state, prompt, context)
}
