import counts from './data/counts.json'
import type { WordOptions } from './options'

/** From a table of counts, since the words themselves stay on the server. */
export function poolSize({ pack, part, tier }: WordOptions): number {
  const { pictures, ...parts } = counts
  if (pack === 'pictures') return pictures
  return (part === 'any' ? Object.values(parts) : [parts[part]])
    .flatMap((tiers) => (tier === 'any' ? Object.values(tiers) : tiers[tier]))
    .reduce((sum, count) => sum + count, 0)
}
