import type { Category } from '@/lib/arcade/game/manifest'
import { currentLocale } from '@/lib/language/current'
import { t } from '@/lib/language/words'
import type { Figures } from '@/lib/packages/popularity'

export const categoryNames = (): Record<Category, string> => ({
  strategy: t('Strategy'),
  economic: t('Buying and selling'),
  social: t('Playing together'),
  card: t('Card games'),
  dice: t('Dice'),
  territory: t('Maps and territory'),
  puzzle: t('Puzzles'),
  party: t('Party games'),
  other: t('Other'),
})

export function starsText({ stars, ratings }: Figures): string {
  if (stars === null) return t('No stars yet')
  const mean = stars.toLocaleString(currentLocale(), { maximumFractionDigits: 1 })
  return t('{mean} out of 5, from {ratings, plural, one {# rating} other {# ratings}}', { mean, ratings })
}

export const playsText = ({ starts, finishes }: Figures): string =>
  t('Started: {starts}. Finished: {finishes}.', { starts, finishes })
