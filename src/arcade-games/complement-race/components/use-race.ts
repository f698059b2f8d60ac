'use client'
import { useArcadeSession, type Seat } from 'abacade/sdk'
import type { Config } from '../config'
import type { DeskView, Racer, View } from '../types'
import { validator } from '../Validator'

export interface Entrant {
  seat: Seat
  racer: Racer
}

interface RaceOnScreen {
  view: View
  config: Config
  entrants: Entrant[]
  /** This device's player. A spectator has none. */
  me: (Entrant & { desk: DeskView }) | undefined
}

export function useRace(): RaceOnScreen {
  const { state: view, config, seats, mySeats } = useArcadeSession(validator)
  const entrants = seats.flatMap((seat) => {
    const racer = view.racers[seat.playerId]
    return racer ? [{ seat, racer }] : []
  })
  const mine = entrants.find(({ seat }) => mySeats.includes(seat))
  const desk = mine && view.desks[mine.seat.playerId]
  return { view, config, entrants, me: mine && desk && { ...mine, desk } }
}
