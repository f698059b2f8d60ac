// Search for bots.
export { bestMove, botMove, tellValue, WON } from '@/lib/arcade/game/search'
export type { Budget, Tree } from '@/lib/arcade/game/search'
