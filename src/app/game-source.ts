import { games, playsWithoutZod } from '@/arcade-games/game-registry'
import type { GameSource } from '@/components/data/use-game'
import { botsIn } from '@/components/hot-seat/bots'
import { SHARED_WITH_GAMES } from './loaded-once'

export const gameSource: GameSource & { shared: unknown[] } = {
  shared: SHARED_WITH_GAMES,
  load: (name, isRemote) =>
    Object.entries(games).find(([known]) => known === name)?.[1]() ??
    import('@/components/packages/load-installed').then(({ loadInstalled }) => loadInstalled(name, isRemote)),
  playsWithoutZod,
  ...botsIn(() => new Worker(new URL('./bot.worker.ts', import.meta.url))),
}
