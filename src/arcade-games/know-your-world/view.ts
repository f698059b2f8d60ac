import type { Random, ReadContext, Viewer } from 'abacade/sdk/rules'
import { audienceOf, HINT_STEPS, hintsFor } from './hints'
import { poolOf } from './regions'
import type { Config } from './settings'
import type { Miss, Prompt, PromptView, State, View } from './types'

type Context = ReadContext<Config>

/** A screen shows the most that any of its players has had. A watcher sees only what every player has. */
function hintsSeen({ hints }: Prompt, { playerIds }: Viewer, context: Context): number {
  const givenTo = (playerId: string): number => hints[audienceOf(context, playerId)] ?? 0
  if (playerIds.length > 0) return Math.max(...playerIds.map(givenTo))
  return Math.min(...context.seats.map(({ playerId }) => givenTo(playerId)))
}

const maySee = (viewer: Viewer, { playerId }: Miss, { gameMode }: Config): boolean =>
  gameMode !== 'race' || viewer.playerIds.includes(playerId)

function promptFor(prompt: Prompt, viewer: Viewer, context: Context): PromptView {
  const seen = hintsSeen(prompt, viewer, context)
  return {
    number: prompt.number,
    region: prompt.region,
    votes: prompt.votes,
    misses: prompt.misses.filter((miss) => maySee(viewer, miss, context.config)),
    hints: seen > 0 ? hintsFor(context.config, prompt.region).slice(0, seen) : [],
    circleBearing: seen === HINT_STEPS ? prompt.circleBearing : null,
  }
}

export function view({ queue, prompt, ...open }: State, viewer: Viewer, context: Context): View {
  return { ...open, prompt: prompt && promptFor(prompt, viewer, context) }
}

export function scrambleSecrets(state: State, viewer: Viewer, context: Context & { random: Random }): void {
  const { config, random } = context
  const pool = poolOf(config).map(({ id }) => id)
  state.queue = random.sample(pool, state.queue.length)
  if (!state.prompt) return
  if (hintsSeen(state.prompt, viewer, context) < HINT_STEPS) state.prompt.circleBearing = random.int(0, 359)
  for (const miss of state.prompt.misses) if (!maySee(viewer, miss, config)) miss.region = random.pick(pool)
}
