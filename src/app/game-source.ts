import { games, playsWithoutZod } from '@/arcade-games/game-registry'
import type { GameSource } from '@/components/data/use-game'
import { botsIn } from '@/components/hot-seat/bots'

export const gameSource: GameSource = {
  load: (name) => Object.entries(games).find(([known]) => known === name)?.[1](),
  playsWithoutZod,
  ...botsIn(() => new Worker(new URL('./bot.worker.ts', import.meta.url))),
}
