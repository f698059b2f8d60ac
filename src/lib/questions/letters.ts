import { graphemesOf } from '@/lib/graphemes'

export interface Letter {
  letter: string
  /** The other word has it too, in the same order. */
  isShared: boolean
}

/** Both words letter by letter, with the most letters that they can share marked. */
export function compareLetters(first: string, second: string): [Letter[], Letter[]] {
  const [a, b] = [first, second].map((word) =>
    Array.from(graphemesOf(word), ({ segment }) => ({ letter: segment, isShared: false })),
  )
  if (!a || !b) return [[], []]
  const isSame = (i: number, j: number): boolean => a[i]?.letter.toLowerCase() === b[j]?.letter.toLowerCase()
  const shared = Array.from({ length: a.length + 1 }, () => new Array<number>(b.length + 1).fill(0))
  const from = (i: number, j: number): number => shared[i]?.[j] ?? 0
  for (let i = a.length - 1; i >= 0; i--)
    for (let j = b.length - 1; j >= 0; j--)
      shared[i]?.splice(
        j,
        1,
        isSame(i, j) ? 1 + from(i + 1, j + 1) : Math.max(from(i + 1, j), from(i, j + 1)),
      )
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    if (isSame(i, j)) for (const each of [a[i++], b[j++]]) Object.assign(each ?? {}, { isShared: true })
    else if (from(i + 1, j) >= from(i, j + 1)) i++
    else j++
  }
  return [a, b]
}
