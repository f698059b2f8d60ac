import { answerBySetting, classSettings, defineClassGame, type ClassContext } from 'abacade/sdk/class-games'
import {
  ignore,
  isInGame,
  phrase,
  rankPlayers,
  refuse,
  z,
  type GameManifest,
  type GameResult,
  type Seat,
} from 'abacade/sdk/rules'
import {
  buy,
  canAfford,
  GIFT,
  miss,
  newStall,
  priceOf,
  PROJECT_COSTS,
  RUSH_MS,
  sell,
  usualWare,
  WARES,
  type Stall,
} from './economy'
import { NEIGHBOURS } from './neighbours'

export const manifest: GameManifest = {
  name: 'market-day',
  displayName: phrase('Market Day'),
  icon: 'coin',
  description: phrase('Right answers earn coins. Spend them to grow your stall.'),
  longDescription: phrase(
    'Every right answer makes a sale. Spend the coins on better goods, a streak bonus, cover for a miss or decorations, or give them to the town. Your score is all that you have earned, and nobody can take any of it.',
  ),
  minPlayers: 1,
  maxPlayers: 200,
  difficulty: 'intermediate',
  ages: [6, 12],
  chips: [phrase('Any subject'), phrase('Whole class'), phrase('Saving up')],
  color: 'green',
  available: true,
  category: 'economic',
  practiceBreak: { minutes: 3 },
  lateJoin: true,
  onePlayerPerDevice: true,
}

/** The wall shows so many stalls at a time, and the next street after a while. */
const STREET = 27
const STREET_MS = 12_000
const LEADERS = 3

const config = z.object({ ...classSettings(7), answerBy: answerBySetting }).meta({ upFront: ['minutes'] })

interface Market {
  stalls: Record<string, Stall>
  neighbours: Stall[]
  /** How many projects are built, and what has been given towards the next. */
  projects: number
  fund: number
  present: number
}

const isRush = ({ phase, until, now }: ClassContext<unknown>): boolean =>
  phase === 'play' && until - now <= RUSH_MS

const costOfProject = ({ projects, present }: Market): number =>
  (PROJECT_COSTS[projects] ?? Infinity) * present

function build(market: Market): void {
  while (market.fund >= costOfProject(market)) {
    market.fund -= costOfProject(market)
    market.projects++
  }
}

function awaitNeighbour(at: number, { timers, random }: ClassContext<unknown>): void {
  timers.set('neighbour', (NEIGHBOURS[at]?.ms ?? 0) * (0.6 + 0.8 * random.float()), String(at))
}

/** What anybody can see of a stall. The last digit of its sales is enough to make a coin fly. */
const frontOf = ({ goods, streak, cover, decoration, sales }: Stall) => ({
  goods,
  streak,
  cover,
  decoration,
  cue: sales % 10,
})

/** The top few, and never whoever is last. */
function leadersOf(
  { stalls, neighbours }: Market,
  seats: readonly Seat[],
): { id: string | number; earned: number }[] {
  const all = [
    ...seats
      .filter(isInGame)
      .map(({ playerId }) => ({ id: playerId, earned: stalls[playerId]?.earned ?? 0 })),
    ...neighbours.map(({ earned }, id) => ({ id, earned })),
  ].sort((a, b) => b.earned - a.earned)
  return all.slice(0, LEADERS).filter(({ earned }) => earned > (all.at(-1)?.earned ?? 0))
}

/** A star for each neighbour who was beaten, and at least one. */
function aloneAmong(neighbours: Stall[], result: GameResult): GameResult {
  const beaten = neighbours.filter(({ earned }) => earned < (result.players[0]?.score ?? 0)).length
  const hasWon = beaten === neighbours.length
  return {
    ...result,
    players: result.players.map((row) => ({
      ...row,
      outcome: hasWon ? 'won' : 'played',
      stars: Math.max(1, beaten),
    })),
    headline: hasWon ? phrase('The best stall in town!') : phrase('A good day at the market!'),
  }
}

export const validator = defineClassGame({
  version: 1,
  config,

  start: ({ seats }): Market => ({
    stalls: {},
    neighbours: seats.length === 1 ? NEIGHBOURS.map(newStall) : [],
    projects: 0,
    fund: 0,
    present: 1,
  }),

  seat(market, { seats }) {
    for (const { playerId } of seats) market.stalls[playerId] ??= newStall()
    market.present = Math.max(1, seats.filter(isInGame).length)
    build(market)
  },

  onPlay({ neighbours }, context) {
    neighbours.forEach((_, at) => awaitNeighbour(at, context))
    context.timers.set('rush', context.until - context.now - RUSH_MS)
  },

  onAnswer({ stalls, projects }, { playerId, isRight }, context) {
    const stall = stalls[playerId]
    if (stall && isRight) sell(stall, projects, isRush(context))
    else if (stall) miss(stall)
  },

  moves: (move) => ({
    // Each names what it follows, so that a double tap buys one thing.
    BUY: move(
      z.object({ ware: z.enum(WARES), level: z.int().min(1) }),
      ({ stalls }, { ware, level }, { playerId }) => {
        const stall = stalls[playerId]
        const price = stall && priceOf(stall, ware)
        if (!stall || !price || level !== stall[ware] + 1)
          return ignore(phrase('That is not the next one to buy.'))
        if (stall.coins < price)
          return refuse(
            phrase('That costs {price} coins, and you have {coins}.', { price, coins: stall.coins }),
          )
        buy(stall, ware)
      },
    ),
    GIVE: move(z.object({ given: z.int().min(0) }), (market, { given }, { playerId }) => {
      const stall = market.stalls[playerId]
      if (stall?.given !== given) return ignore(phrase('That has been given.'))
      if (market.projects === PROJECT_COSTS.length) return refuse(phrase('The town has all that it needs.'))
      if (stall.coins < GIFT)
        return refuse(
          phrase('A gift is {gift} coins, and you have {coins}.', { gift: GIFT, coins: stall.coins }),
        )
      stall.coins -= GIFT
      stall.given += GIFT
      market.fund += GIFT
      build(market)
    }),
  }),

  timers: {
    neighbour({ neighbours, projects }, context, key) {
      const at = Number(key)
      const stall = neighbours[at]
      if (!stall) return
      if (context.random.chance(NEIGHBOURS[at]?.accuracy ?? 0)) sell(stall, projects, isRush(context))
      else miss(stall)
      if (canAfford(stall, usualWare(stall))) buy(stall, usualWare(stall))
      awaitNeighbour(at, context)
    },
    // The picture that follows every timer shows that the rush is on. It looks again, since the host may add time.
    rush(_, context) {
      context.timers.set('rush', isRush(context) ? RUSH_MS / 2 : context.until - context.now - RUSH_MS)
    },
  },

  scene: (market, context) => ({
    projects: market.projects,
    /** In twentieths of the next project. */
    fund: Math.floor((20 * market.fund) / costOfProject(market)),
    isRush: isRush(context),
  }),
  wall(market, { seats, now }) {
    const open = seats.filter(isInGame)
    const streets = Math.max(1, Math.ceil(open.length / STREET))
    const street = Math.floor(now / STREET_MS) % streets
    const fronts = open
      .filter((_, at) => at % streets === street)
      .map(({ playerId }) => ({
        id: playerId as string | number,
        ...frontOf(market.stalls[playerId] ?? newStall()),
      }))
    return {
      /** A number is a neighbour's. */
      stalls: [...fronts, ...market.neighbours.map((stall, id) => ({ id, ...frontOf(stall) }))],
      leaders: leadersOf(market, seats),
    }
  },
  own: ({ stalls }, playerId) => stalls[playerId] ?? newStall(),

  result({ stalls, neighbours }, { seats }) {
    const rows = seats.map((seat) => {
      const { earned = 0, given = 0 } = stalls[seat.playerId] ?? {}
      return {
        playerId: seat.playerId,
        score: earned,
        ...(given > 0 && { stats: [{ label: phrase('Given to the town'), value: given }] }),
      }
    })
    const gone = new Set(seats.flatMap((seat) => (isInGame(seat) ? [] : seat.playerId)))
    const players = rankPlayers(
      rows,
      (a, b) => Number(gone.has(a.playerId)) - Number(gone.has(b.playerId)) || b.score - a.score,
    )
    const result = { players, scoreLabel: phrase('coins') }
    return seats.length === 1 ? aloneAmong(neighbours, result) : result
  },

  bot({ own }) {
    const ware = own && usualWare(own)
    return ware && canAfford(own, ware) ? { type: 'BUY', data: { ware, level: own[ware] + 1 } } : null
  },
})
