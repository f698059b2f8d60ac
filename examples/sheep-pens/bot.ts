import type { BotLevel, Random } from 'abacade/sdk/rules'
import { gapsOf, pensBeside } from './meadow'

interface Meadow {
  fences: (string | null)[]
  pens: { sheep: number | null }[]
}

const USUAL_IN_A_BUSH = 2.5

/** How many sheep the next player could take in a row after this fence. */
function givenAway(size: number, { fences, pens }: Meadow, first: number): number {
  const built = [...fences]
  let sheep = 0
  for (const waiting = [first]; waiting.length > 0;) {
    const fence = waiting.pop() ?? first
    if (built[fence] !== null) continue
    built[fence] = 'next'
    for (const pen of pensBeside(size, fence)) {
      const gaps = gapsOf(size, built, pen)
      if (gaps.length === 0) sheep += pens[pen]?.sheep ?? USUAL_IN_A_BUSH
      if (gaps.length === 1) waiting.push(...gaps)
    }
  }
  return sheep
}

/** Easy closes a pen when it sees one. Medium also builds no third fence, and hard gives the fewest sheep away. */
export function chooseFence(size: number, meadow: Meadow, level: BotLevel, random: Random): number {
  const gaps = meadow.pens.map((_, pen) => gapsOf(size, meadow.fences, pen))
  const open = [...new Set(gaps.flat())]
  const closing = gaps.filter(({ length }) => length === 1).flat()
  if (closing.length > 0 && (level !== 'easy' || random.chance(0.7))) return random.pick(closing)
  const risky = gaps.filter(({ length }) => length === 2).flat()
  const safe = open.filter((fence) => !risky.includes(fence))
  if (level !== 'easy' && safe.length > 0) return random.pick(safe)
  if (level !== 'hard') return random.pick(open)
  const costs = open.map((fence) => givenAway(size, meadow, fence))
  return random.pick(open.filter((_, at) => costs[at] === Math.min(...costs)))
}
