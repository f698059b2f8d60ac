import { manifest } from '@/arcade-games/matching/Validator'
import type { GameResult } from '@/lib/arcade/game/result'
import type { SavedGame } from '@/lib/arcade/saved-games/saved-game'
import { Simulation } from '@/lib/arcade/simulation/simulation'
import { defineValidator, z } from 'abacade/sdk/rules'
import { randomId } from '@/lib/random-id'
import type { Seated } from '../../testing/test-arcade'

const validator = defineValidator({
  version: 1,
  config: z.object({}),
  getInitialState: (): { result: GameResult | null } => ({ result: null }),
  moves: (move) => ({
    END: move(z.object({ result: z.custom<GameResult>() }), (state, { result }) => {
      state.result = result
    }),
  }),
  turn: (_, { seats }) => seats.map(({ playerId }) => playerId),
  view: (state) => state,
  result: (state) => state.result,
})

/** Two games of one move, which says what the result is. */
export const scriptedGames = {
  scripted: { manifest: { ...manifest, name: 'scripted' }, validator },
  other: { manifest: { ...manifest, name: 'other' }, validator },
}

export function savedGame(
  result: GameResult,
  { game = 'scripted', duration = 1000, seed = randomId() } = {},
): SavedGame {
  const ids = result.players.map(({ playerId }) => playerId)
  const played = new Simulation(scriptedGames.scripted, { players: ids, seed })
  played.wait(duration)
  played.send({ type: 'END', playerId: ids[0], data: { result } })
  return { game, version: 1, entries: played.log }
}

export function soloWin(playerId: string): GameResult {
  return { players: [{ playerId, score: 1, rank: 1, outcome: 'won' }] }
}

export async function playInRoom({ room, id }: Seated, result: GameResult): Promise<void> {
  for (const sent of [
    { type: 'START_GAME' },
    { type: 'END', id: 'the-end', playerId: id, data: { result } },
  ]) {
    const answer = await room.send(sent)
    if (!answer.ok) throw new Error(answer.message)
  }
}
