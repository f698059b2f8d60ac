import type { Answers } from './choices'
import type { Fraction } from './drawings/shaded'

export const commonFactor = (a: number, b: number): number => (b === 0 ? a : commonFactor(b, a % b))

export function simplest([top, bottom]: Fraction): Fraction {
  const factor = commonFactor(top, bottom)
  return [top / factor, bottom / factor]
}

export const writeFraction = ([top, bottom]: Fraction): string =>
  bottom === 1 ? String(top) : `${top}/${bottom}`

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
  const slips = [-3, -2, -1, 1, 2, 3]
    .flatMap((by): Fraction[] => [
      [top + by, bottom],
      [top, bottom + by],
      [top + by, bottom + by],
    ])
    .filter(([over, under]) => over > 0 && over < under)
  const { text, value } = written(answer)
  return {
    answer: text,
    value,
    wrong: [
      ...Object.entries(mistakes).flatMap(([mistake, made]) =>
        made && made[0] > 0 && made[1] > 0 ? { ...written(made), mistake } : [],
      ),
      ...slips.map((slip) => ({ ...written(slip), mistake: 'Miscounted the parts', isSlip: true })),
    ],
  }
}
