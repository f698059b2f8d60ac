import rate from 'glicko2-lite'

export interface Rating {
  rating: number
  deviation: number
  volatility: number
}

export const FIRST_RATING: Rating = { rating: 1500, deviation: 350, volatility: 0.06 }

const TAU = 0.5
const PROVISIONAL_OVER = 110

export const isProvisional = ({ deviation }: Pick<Rating, 'deviation'>): boolean =>
  deviation > PROVISIONAL_OVER

/** Glicko-2, over one period. A score is 1, ½ or 0. */
export function ratingAfter(own: Rating, games: { opponent: Rating; score: number }[]): Rating {
  const { rating, rd, vol } = rate(
    own.rating,
    own.deviation,
    own.volatility,
    games.map(({ opponent, score }) => [opponent.rating, opponent.deviation, score]),
    { tau: TAU },
  )
  return { rating, deviation: Math.min(rd, FIRST_RATING.deviation), volatility: vol }
}
