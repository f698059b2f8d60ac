import katex from 'katex'
import { LIMITS } from '@/lib/arcade/protocol/limits'

/**
 * KaTeX counts expansions and not their size, so one macro that doubles its argument would outgrow any count.
 * `alignat` makes as many columns as it is told to, and the rest would hide how deep the braces go.
 */
const UNBOUNDED =
  /\\([gex]?def|(future)?let|(re)?newcommand|providecommand|bgroup|begingroup)(?![a-z])|align(ed)?at/i
const LARGEST_SPACE_EM = 5

function depthOf(tex: string): number {
  let [depth, deepest] = [0, 0]
  for (const [sign] of tex.matchAll(/\\.|%.*|[{}]/g))
    deepest = Math.max(deepest, (depth += Number(sign === '{') - Number(sign === '}')))
  return deepest
}

/** TeX as HTML that has no links, pictures or markup of the writer's. Undefined if it cannot be shown. */
export function renderTex(tex: string, isDisplay = false): string | undefined {
  if (UNBOUNDED.test(tex) || depthOf(tex) > LIMITS.notationDepth) return undefined
  try {
    // Fractions keep their full size, since children read them.
    return katex.renderToString(`\\displaystyle ${tex}`, {
      displayMode: isDisplay,
      output: 'html',
      strict: 'ignore',
      maxSize: LARGEST_SPACE_EM,
      maxExpand: LIMITS.notationExpansions,
      trust({ command }) {
        throw new Error(`${command} is off.`)
      },
    })
  } catch {
    return undefined
  }
}
