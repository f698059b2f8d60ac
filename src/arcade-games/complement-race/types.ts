import type { Asked, Pool, Stream } from 'abacade/sdk/questions'

export interface Sum {
  target: 5 | 10
  given: number
}

export interface Question extends Sum {
  id: number
  display: 'number' | 'abacus'
  askedAt: number
  deadline: number | null
  /** Set while the whole sum is shown. The digit is null if time ran out. */
  miss: { digit: number | null } | null
  /** From a source, in place of the sum. A digit is then the position of a choice. */
  asked?: Asked
  /** Its right choices: after a miss, and for a bot, which has no other way to know them. */
  right?: number[]
}

/** One player's questions and answers, which are their own business. */
export interface Desk {
  question: Question | null
  /** The last one drawn, which outlasts a spell away. */
  previous: (Sum & { id: number }) | null
  lastRight: (Sum & { points: number }) | null
  answered: number
  right: number
  bestStreak: number
  /** Quarters of the pace's time that are added to a question. */
  extraQuarters: number
  /** The last ten questions, with the milliseconds that each took up. */
  recent: { isRight: boolean; took: number }[]
  /** Each sum ever missed: how often, and how many right answers running it has had since. */
  missed: (Sum & { times: number; rightSince: number })[]
  stream?: Stream
  /** Every sum that the player answered, for their record. */
  sums?: (Sum & { digit: number; ms: number })[]
}

/** Where a train was at one tick, from which its whole coast follows. */
export interface Motion {
  tick: number
  position: number
  momentum: number
  /** Momentum lost in a second. */
  loss: number
}

export interface Train extends Motion {
  route: number
  /** How many of this route's stations it has reached, the Depot included. */
  stations: number
  deliveryPoints: number
}

/** What everybody may know of a player. */
export interface Racer {
  /** `benched` has left, or has been away too long to wait for; `out` was lapped. */
  status: 'racing' | 'benched' | 'finished' | 'out'
  steps: number
  streak: number
  points: number
  finishedAt: number | null
  train: Train | null
}

export interface Passenger {
  /** An index into the cast of travellers. */
  who: number
  /** Indexes into the stations. */
  from: number
  to: number
  isUrgent: boolean
  car: number
}

export interface Route {
  passengers: Passenger[]
  cars: number
}

export type RivalName = 'Swift' | 'Math Bot'

/** A computer racer at game time `at`, from which its run follows until a player does something. */
export interface Rival {
  name: RivalName
  at: number
  position: number
  /** Steps a second, before the factors below. */
  speed: number
  /** A factor for each second, used round and round. */
  gusts: number[]
  /** Short of this position it goes twice as fast. */
  hurryUntil: number
  /** The share of its speed that it gains each full minute. */
  gain: number
  finishedAt: number | null
  /** The players that it is level with or ahead of. */
  leads: string[]
}

export interface Race {
  racers: Record<string, Racer>
  rivals: Rival[]
  /** A route is drawn when the first train begins it. */
  routes: Route[]
  remark: { by: RivalName; text: string; at: number } | null
  ending: { at: number; byHost: boolean } | null
}

export interface State extends Race {
  desks: Record<string, Desk>
  pool?: Pool
}

export interface DeskView extends Pick<Desk, 'question' | 'lastRight'> {
  mostMissed: Sum[]
}

export interface View extends Race {
  /** Only the viewer's own. */
  desks: Record<string, DeskView>
}
