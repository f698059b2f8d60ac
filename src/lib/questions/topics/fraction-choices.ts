import { phrase } from '@/lib/language/phrase'
import type { Answers } from './choices'
import type { Fraction } from './drawings/shaded'
import { listOf } from './topic'

export const commonFactor = (a: number, b: number): number => (b === 0 ? a : commonFactor(b, a % b))

export function simplest([top, bottom]: Fraction): Fraction {
  const factor = commonFactor(top, bottom)
  return [top / factor, bottom / factor]
}

export const writeFraction = ([top, bottom]: Fraction): string =>
  bottom === 1 ? String(top) : `${top}/${bottom}`

/** Near misses have these denominators, since one such as 12/13 would never be believed. */
const FAMILIAR = [2, 3, 4, 5, 6, 8, 10, 12]
  .flatMap((bottom) =>
    listOf(bottom - 1, (at): Fraction => [at + 1, bottom]).filter(([top]) => commonFactor(top, bottom) === 1),
  )
  .sort((a, b) => a[0] / a[1] - b[0] / b[1])

/** Where the answer is in its simplest form, so is every choice, or that alone would tell them apart. */
export function fractionAnswers(
  answer: Fraction,
  mistakes: Record<string, Fraction | false>,
  form?: 'simplest',
): Answers {
  const [top, bottom] = answer
  const written = (fraction: Fraction) => ({
    text: writeFraction(form ? simplest(fraction) : fraction),
    // Equal fractions divide to the very same number.
    value: fraction[0] / fraction[1],
  })
  const slips = [-1, 1].flatMap((way) => {
    const isBeyond = ([over, under]: Fraction): boolean => way * (over * bottom - top * under) > 0
    const alike = listOf(3, (at): Fraction => [top + way * (at + 1), bottom]).filter(
      ([over]) => over > 0 && over < bottom,
    )
    // A child who has met only a few parts is not offered twelfths.
    const others = FAMILIAR.filter(
      (other) =>
        isBeyond(other) &&
        other[1] <= (form ? 12 : Math.max(6, bottom + 2)) &&
        alike.every(([over]) => over * other[1] !== other[0] * bottom),
    )
    return [...alike, ...(way > 0 ? others : others.reverse())].slice(0, 3)
  })
  const { text, value } = written(answer)
  return {
    answer: text,
    value,
    wrong: [
      ...Object.entries(mistakes).flatMap(([mistake, made]) =>
        made && made[0] > 0 && made[1] > 0 && simplest(made)[1] < 100 ? { ...written(made), mistake } : [],
      ),
      ...slips.map((slip) => ({
        ...written(slip),
        mistake: form ? phrase('Slipped in the working') : phrase('Miscounted the parts'),
        isSlip: true,
      })),
    ],
  }
}
