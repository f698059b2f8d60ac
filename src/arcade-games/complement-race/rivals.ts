import { isPresent, phrase, seatOf, type Random, type RulesContext } from 'abacade/sdk/rules'
import type { Config } from './config'
import { goalOf, isEndless, LAP_STEPS, START_MS } from './course'
import { rateOf } from './desk'
import { difficultyOf } from './difficulty'
import { HAIR, rivalAt, timeReaching } from './motion'
import type { Racer, Rival, RivalName, State } from './types'

type Context = RulesContext<Config>

const NAMES: RivalName[] = [phrase('Swift'), phrase('Math Bot')]
const SHARE_OF_FIELD: Record<RivalName, number> = { Swift: 0.95, 'Math Bot': 0.6 }
const REMARKS: Record<RivalName, { passing: string[]; passed: string[] }> = {
  Swift: {
    passing: [phrase('Come and catch me!'), phrase('Fly with me!'), phrase('You can do it!')],
    passed: [phrase('Wow, you are quick!'), phrase('What a zoom!'), phrase('Wait for me!')],
  },
  'Math Bot': {
    passing: [phrase('Beep beep! Keep going!'), phrase('I believe in you!'), phrase('Roll along with me!')],
    passed: [phrase('Beep! Great adding!'), phrase('You dazzle my circuits!'), phrase('Well worked out!')],
  },
}
const REMARK_GAP_MS = 6000
const FAR_BEHIND = 10
const GUSTS = 61

export function newRivals({ config, seats, random }: Context): Rival[] {
  const count = config.style === 'sprint' || config.noHurry ? 0 : config.aiOpponentCount
  return NAMES.slice(0, count).map((name) => ({
    name,
    at: START_MS,
    position: 0,
    speed: 0,
    gusts: Array.from({ length: GUSTS }, () => random.int(60, 140) / 100),
    hurryUntil: 0,
    gain: isEndless(config) ? 0.1 : 0,
    finishedAt: null,
    leads: seats.map(({ playerId }) => playerId),
  }))
}

function stillRacing({ racers }: State): [string, Racer][] {
  return Object.entries(racers).filter(([, { status }]) => status === 'racing')
}

/** The mean of the players' steps a second. With nobody there it is 0, and the rivals wait. */
function fieldRate(state: State, { config, seats }: Context): number {
  const rates = stillRacing(state).flatMap(([playerId]) => {
    const [seat, desk] = [seatOf(seats, playerId), state.desks[playerId]]
    const { seconds, stride } = difficultyOf(config, playerId)
    return seat && desk && isPresent(seat) ? [stride * rateOf(desk, seconds)] : []
  })
  return rates.reduce((mean, rate) => mean + rate / rates.length, 0)
}

function catchUp(rival: Rival, now: number, goal: number | null): void {
  const position = rivalAt(rival, now, goal)
  if (goal !== null && position >= goal - HAIR) rival.finishedAt ??= timeReaching(rival, goal)
  Object.assign(rival, { position, at: Math.max(rival.at, now) })
}

function remarkOnPassing(state: State, rival: Rival, now: number, random: Random): void {
  const racing = stillRacing(state)
  const leads = racing.filter(([, { steps }]) => rival.position >= steps - HAIR).map(([playerId]) => playerId)
  const [swapped] = racing.find(([id]) => leads.includes(id) !== rival.leads.includes(id)) ?? []
  rival.leads = leads
  if (swapped === undefined || (state.remark && now - state.remark.at < REMARK_GAP_MS)) return
  const text = random.pick(REMARKS[rival.name][leads.includes(swapped) ? 'passing' : 'passed'])
  state.remark = { by: rival.name, text, at: now }
}

/** Brings the rivals up to now, sets their speed by the field, and sets a timer for the next thing one will do. */
export function reviewRivals(state: State, context: Context): void {
  const { config, now, random, timers } = context
  const goal = goalOf(config)
  for (const rival of state.rivals) {
    catchUp(rival, now, goal)
    remarkOnPassing(state, rival, now, random)
    for (const [, racer] of isEndless(config) ? stillRacing(state) : []) {
      if (rival.position >= racer.steps + LAP_STEPS - HAIR) racer.status = 'out'
    }
  }

  const steps = stillRacing(state).map(([, racer]) => racer.steps)
  const marks = [
    ...steps,
    ...(isEndless(config) ? steps.map((step) => step + LAP_STEPS) : []),
    goal ?? Infinity,
  ]
  const rate = fieldRate(state, context)
  let due = Infinity
  for (const rival of state.rivals) {
    rival.speed = SHARE_OF_FIELD[rival.name] * rate
    rival.hurryUntil = steps.length > 0 ? Math.min(...steps) - FAR_BEHIND : 0
    const mark = Math.min(...marks.filter((mark) => rival.position < mark - HAIR))
    if (mark !== Infinity) due = Math.min(due, timeReaching(rival, mark))
  }
  if (due === Infinity) timers.clear('rivalArrives')
  else timers.set('rivalArrives', Math.ceil(due - now))
}
