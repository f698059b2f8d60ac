'use client'
import { useEffect, useState } from 'react'
import type { SpareDeals } from '@/lib/arcade/hot-seat/spare-deals'
import type { MaterialOrder } from '@/lib/arcade/game/supplier'

/** Long enough that trying out settings draws nothing. */
const REST_MS = 1000

/** Keeps spare deals for the settings in use, and says when the game could start with no network. */
export function useStocked(spares: SpareDeals | undefined, order: MaterialOrder, round: number): boolean {
  const wanted = JSON.stringify(order)
  const [stocked, setStocked] = useState<string | null>(null)
  // Again for each round, since what is drawn can depend on the games before it.
  useEffect(() => {
    if (!spares) return
    const stock = async (): Promise<void> =>
      setStocked((await spares.stock(JSON.parse(wanted))) ? wanted : null)
    const resting = setTimeout(stock, REST_MS)
    return () => clearTimeout(resting)
  }, [spares, wanted, round])
  return !spares || stocked === wanted
}
