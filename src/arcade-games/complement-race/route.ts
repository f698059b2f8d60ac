import type { Random } from 'abacade/sdk/rules'
import { phrase } from 'abacade/sdk/rules'
import type { Passenger, Route } from './types'

export const STATIONS = [
  { name: phrase('Depot'), picture: 'house' },
  { name: phrase('Riverside'), picture: 'sailboat' },
  { name: phrase('Hillside'), picture: 'snow-capped-mountain' },
  { name: phrase('Canyon View'), picture: 'cactus' },
  { name: phrase('Meadows'), picture: 'sunflower' },
  { name: phrase('Grand Central'), picture: 'classical-building' },
] as const

export const TRAVELLERS = [
  { name: phrase('Bruno'), face: 'bear' },
  { name: phrase('Poppy'), face: 'pig-face' },
  { name: phrase('Milo'), face: 'mouse-face' },
  { name: phrase('Hazel'), face: 'hamster' },
  { name: phrase('Cleo'), face: 'chicken' },
  { name: phrase('Daisy'), face: 'cow-face' },
  { name: phrase('Wilf'), face: 'wolf' },
  { name: phrase('Rafi'), face: 'raccoon' },
  { name: phrase('Nanuk'), face: 'polar-bear' },
  { name: phrase('Bobo'), face: 'clown-face' },
] as const

export const STATION_GAP = 20
export const CAR_LENGTH = 7
const LAST_STATION = STATIONS.length - 1
export const TUNNEL = LAST_STATION * STATION_GAP
const PASSENGERS = 6

export const lengthOf = ({ cars }: Route): number => TUNNEL + CAR_LENGTH * cars

export const fareOf = ({ isUrgent }: Passenger): number => (isUrgent ? 20 : 10)

/** Gives each passenger, in boarding order, the first car that is empty by then. */
export function seatPassengers(tickets: readonly Omit<Passenger, 'car'>[]): Route {
  const emptyAt: number[] = []
  const passengers = [...tickets]
    .sort((a, b) => a.from - b.from)
    .map((ticket) => {
      const empty = emptyAt.findIndex((station) => station <= ticket.from)
      const car = empty === -1 ? emptyAt.length : empty
      emptyAt[car] = ticket.to
      return { ...ticket, car }
    })
  return { passengers, cars: emptyAt.length }
}

export function drawRoute(random: Random): Route {
  const tickets = random.sample([...TRAVELLERS.keys()], PASSENGERS).map((who) => {
    const from = random.chance(0.4) ? 0 : random.int(1, LAST_STATION - 1)
    return { who, from, to: random.int(from + 1, LAST_STATION), isUrgent: random.chance(0.3) }
  })
  return seatPassengers(tickets)
}
