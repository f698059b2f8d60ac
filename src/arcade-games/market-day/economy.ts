export const WARES = ['goods', 'streak', 'cover', 'decoration'] as const
export type Ware = (typeof WARES)[number]

/** What each next level costs. */
export const PRICES: Record<Ware, number[]> = {
  goods: [20, 30, 70, 110, 900],
  streak: [280, 700, 2000],
  cover: [150, 600],
  decoration: [15, 50, 150],
}

/** By level: the coins for a right answer, the percentage more for each in a row before it, and the streak that a miss leaves. */
export const COINS = [10, 13, 15, 17, 20, 30]
export const STREAK_PERCENT = [0, 60, 90, 130]
export const STREAK_KEPT = [0, 2, 4]
export const LONGEST_STREAK = 5

export const GIFT = 20
/** What each project costs for each player. */
export const PROJECT_COSTS = [20, 60, 160]
export const PROJECT_PERCENT = 15
/** The end of the game, in which every answer earns twice as much. */
export const RUSH_MS = 30_000

export interface Stall extends Record<Ware, number> {
  coins: number
  /** All that it has taken, whatever was spent. */
  earned: number
  /** Right answers in a row. */
  run: number
  sales: number
  /** What the last sale made. */
  took: number
  given: number
}

export const newStall = (): Stall => ({
  goods: 0,
  streak: 0,
  cover: 0,
  decoration: 0,
  coins: 0,
  earned: 0,
  run: 0,
  sales: 0,
  took: 0,
  given: 0,
})

/** Undefined at the top level. */
export const priceOf = (stall: Stall, ware: Ware): number | undefined => PRICES[ware][stall[ware]]

export const canAfford = (stall: Stall, ware: Ware): boolean =>
  stall.coins >= (priceOf(stall, ware) ?? Infinity)

export function buy(stall: Stall, ware: Ware): void {
  stall.coins -= priceOf(stall, ware) ?? 0
  stall[ware]++
}

export function sell(stall: Stall, projects: number, isRush: boolean): void {
  const forStreak = 100 + stall.run * (STREAK_PERCENT[stall.streak] ?? 0)
  const forTown = 100 + projects * PROJECT_PERCENT
  stall.took = Math.round(((COINS[stall.goods] ?? 0) * forStreak * forTown) / 10_000) * (isRush ? 2 : 1)
  stall.coins += stall.took
  stall.earned += stall.took
  stall.sales++
  stall.run = Math.min(LONGEST_STREAK, stall.run + 1)
}

/** Cover saves a streak and never pays coins, so that guessing earns nothing by it. */
export function miss(stall: Stall): void {
  stall.run = Math.max(0, Math.min(stall.run - 1, STREAK_KEPT[stall.cover] ?? 0))
}

/** What the computer buys next: the cheapest thing that earns. */
export function usualWare(stall: Stall): Ware {
  const wares: Ware[] = stall.streak > 0 ? ['goods', 'streak', 'cover'] : ['goods', 'streak']
  return wares.reduce((a, b) => ((priceOf(stall, b) ?? Infinity) < (priceOf(stall, a) ?? Infinity) ? b : a))
}
