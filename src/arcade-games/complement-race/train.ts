import type { RulesContext } from 'abacade/sdk/rules'
import type { Config } from './config'
import { START_MS } from './course'
import { coast, TICK_MS, tickAt, tickReaching } from './motion'
import { drawRoute, fareOf, lengthOf, STATION_GAP, STATIONS, TUNNEL } from './route'
import type { Race, Route, Train } from './types'

export const STEAM = { atStart: 10, most: 100, forRight: 15, forWrong: -10 }

export function newTrain(loss: number): Train {
  const motion = { tick: tickAt(START_MS), position: 0, momentum: STEAM.atStart, loss }
  return { ...motion, route: 0, stations: 1, deliveryPoints: 0 }
}

export function routeOf({ routes }: Pick<Race, 'routes'>, train: Train): Route {
  const route = routes[train.route]
  if (!route) throw new Error('A route is drawn before a train begins it.')
  return route
}

export function distanceOf({ routes }: Race, { route, position }: Train): number {
  return routes.slice(0, route).reduce((total, done) => total + lengthOf(done), position)
}

const isPastLastStation = (train: Train): boolean => train.stations === STATIONS.length

function nextStop(race: Race, train: Train): number | null {
  const mark = isPastLastStation(train) ? lengthOf(routeOf(race, train)) : train.stations * STATION_GAP
  return tickReaching(train, mark)
}

function callAtStation(train: Train, { passengers }: Route): void {
  for (const passenger of passengers)
    if (passenger.to === train.stations) train.deliveryPoints += fareOf(passenger)
  train.stations++
}

/**
 * Brings a player's train up to now, through every station that it has crossed, then adds `steam` and sets
 * a timer for the next stop that it will reach.
 */
export function drive(race: Race, playerId: string, context: RulesContext<Config>, steam = 0): void {
  const { config, now, random, timers } = context
  const racer = race.racers[playerId]
  const train = racer?.train
  if (!train || racer.status === 'finished') return
  timers.clear('trainArrives', playerId)
  for (let due = nextStop(race, train); due !== null && due <= tickAt(now); due = nextStop(race, train)) {
    Object.assign(train, coast(train, due))
    if (!isPastLastStation(train)) callAtStation(train, routeOf(race, train))
    else if (config.noHurry) {
      Object.assign(train, { position: lengthOf(routeOf(race, train)), momentum: 0 })
      Object.assign(racer, { status: 'finished', finishedAt: now })
      return
    } else {
      Object.assign(train, { route: train.route + 1, position: 0, stations: 1 })
      if (train.route === race.routes.length) race.routes.push(drawRoute(random))
    }
  }
  Object.assign(train, coast(train, tickAt(now)))
  train.momentum = Math.min(STEAM.most, Math.max(0, train.momentum + steam))
  const due = nextStop(race, train)
  if (due !== null) timers.set('trainArrives', due * TICK_MS - now, playerId)
}

/** How much of its route a train has covered, from 0 to 1. */
export const shareOfRoute = (position: number): number => Math.min(1, position / TUNNEL)
