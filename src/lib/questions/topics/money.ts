import type { Random } from '@/lib/arcade/game/random'
import { phrase } from '@/lib/language/phrase'
import type { Currency } from '../source'
import { answers, around, type Writing } from './choices'
import { smallerFromLarger, withoutCarries } from './columns'
import { coins, type Coin } from './drawings/coins'
import { jumps } from './drawings/number-line'
import { drawUntil, listOf, type Ask, type Problem, type Topic } from './topic'

// Amounts are whole pence or cents.
const WHOLE = 100

const coin = (value: number, radius: number, metal: Coin['metal'], sides?: number): Coin => ({
  value,
  radius,
  metal,
  sides,
})

type Names = Record<'wholeUnit' | 'smallUnit', string>

const MONIES: Record<Currency, { sign: string; small: string; names: Names; coins: Coin[] }> = {
  GBP: {
    sign: '£',
    small: 'p',
    names: { wholeUnit: phrase('pounds'), smallUnit: phrase('pence') },
    coins: [
      coin(1, 23, 'copper'),
      coin(2, 29, 'copper'),
      coin(5, 21, 'silver'),
      coin(10, 28, 'silver'),
      coin(20, 26, 'silver', 7),
      coin(50, 32, 'silver', 7),
      coin(100, 27, 'gold', 12),
      coin(200, 32, 'gold'),
    ],
  },
  USD: {
    sign: '$',
    small: '¢',
    names: { wholeUnit: phrase('dollars'), smallUnit: phrase('cents') },
    coins: [
      coin(1, 24, 'copper'),
      coin(5, 27, 'silver'),
      coin(10, 22, 'silver'),
      coin(25, 31, 'silver'),
      coin(100, 33, 'paper'),
    ],
  },
  EUR: {
    sign: '€',
    small: 'c',
    names: { wholeUnit: phrase('euros'), smallUnit: phrase('cents') },
    coins: [
      coin(1, 20, 'copper'),
      coin(2, 23, 'copper'),
      coin(5, 26, 'copper'),
      coin(10, 24, 'gold'),
      coin(20, 27, 'gold'),
      coin(50, 30, 'gold'),
      coin(100, 29, 'silver'),
      coin(200, 32, 'silver'),
    ],
  },
}

interface Till {
  names: Names
  coins: Coin[]
  /** As on a coin or a price tag: 35p, £2 or £2.35. */
  price(amount: number): string
  /** With a point, so that every choice has the same form. */
  inFull: Writing
  inSmall: Writing
}

const withTill =
  (ask: (till: Till, random: Random) => Problem): Ask =>
  (random, { currency = 'GBP' }) => {
    const { sign, small, names, coins } = MONIES[currency]
    const write = (amount: number): string => sign + (amount / WHOLE).toFixed(2)
    const price = (amount: number): string =>
      amount < WHOLE ? amount + small : write(amount).replace('.00', '')
    return ask(
      {
        names,
        coins,
        price,
        inFull: { write, least: 1, slipsBy: [5, 10, 20, WHOLE] },
        inSmall: { unit: small, least: 1 },
      },
      random,
    )
  }

const sum = (amounts: number[]): number => amounts.reduce((total, amount) => total + amount, 0)

const countCoins = (skill: string, least: number, most: number, mostCoins: number): Ask =>
  withTill((till, random) => {
    const fitting = till.coins.filter(({ value }) => value < most)
    const purse = drawUntil(
      () => listOf(random.int(2, mostCoins), () => random.pick(fitting)),
      (drawn) => {
        const total = sum(drawn.map(({ value }) => value))
        return total >= least && total <= most
      },
    )
    const values = purse.map(({ value }) => value).sort((a, b) => b - a)
    const [total, smallest] = [sum(values), Math.min(...values)]
    const list = values.map((_, at) => till.price(sum(values.slice(0, at + 1)))).join(', ')
    const isLarge = total > WHOLE
    return {
      skill,
      prompt: isLarge
        ? phrase('How much money is this, in {wholeUnit}?', till.names)
        : phrase('How much money is this?'),
      drawing: coins(purse, till.price),
      ...answers(
        total,
        {
          [phrase('Counted the coins, and not what they are worth')]: !isLarge && purse.length,
          [phrase('Missed a coin')]: values.map((value) => total - value),
          [phrase('Counted a coin twice')]: total + smallest,
          [phrase('Left out the zero after the point')]:
            isLarge && total % WHOLE < 10 && total + 9 * (total % WHOLE),
        },
        isLarge ? till.inFull : { ...till.inSmall, slipsBy: most > 20 ? [1, 5, 10] : [1, 2, 3] },
      ),
      explanation: { text: phrase('Start with what is worth most, and count on: {list}.', { list }) },
    }
  })

const TOYS = [
  phrase('book'),
  phrase('kite'),
  phrase('ball'),
  phrase('puzzle'),
  phrase('comic'),
  phrase('teddy'),
  phrase('torch'),
]
const TREATS = [
  phrase('banana'),
  phrase('sticker'),
  phrase('pencil'),
  phrase('badge'),
  phrase('balloon'),
  phrase('pear'),
]

const priceUpTo = (most: number, random: Random): number =>
  drawUntil(
    () => 5 * random.int(21, most / 5),
    (amount) => amount % WHOLE > 0,
  )

const addPrices = withTill(({ names, price, inFull }, random) => {
  const [a, b] = [priceUpTo(600, random), priceUpTo(400, random)]
  const [first = '', second = ''] = random.sample(TOYS, 2)
  const small = (a % WHOLE) + (b % WHOLE)
  const values = {
    ...names,
    a: price(a),
    b: price(b),
    wholes: price(a + b - small),
    small: price(small),
    total: price(a + b),
  }
  return {
    skill: 'add-prices',
    prompt: phrase('A {first} costs {a} and a {second} costs {b}. How much do they cost altogether?', {
      ...values,
      first,
      second,
    }),
    ...answers(
      a + b,
      {
        [phrase('Forgot to carry')]: [withoutCarries(a, b), ...(small >= WHOLE ? [a + b - WHOLE] : [])],
        [phrase('Carried where there was no need')]: small < WHOLE && a + b + WHOLE,
        [phrase('Found the difference')]: Math.abs(a - b),
      },
      inFull,
    ),
    explanation: {
      text: phrase(
        'The {wholeUnit} make {wholes}, and the {smallUnit} make {small}. Together that is {total}.',
        values,
      ),
    },
  }
})

function change(till: Till, cost: number, paid: number): Omit<Problem, 'skill' | 'prompt'> {
  const [left, step] = [paid - cost, paid > WHOLE ? WHOLE : 10]
  const stop = Math.ceil(cost / step) * step
  const amounts = { cost, stop, paid, left, first: stop - cost, second: paid - stop }
  const values = Object.fromEntries(
    Object.entries(amounts).map(([name, amount]) => [name, till.price(amount)]),
  )
  return {
    ...answers(
      left,
      {
        [paid > WHOLE ? phrase('Counted too many {wholeUnit}', till.names) : phrase('Counted a ten twice')]:
          left + step,
        [phrase('Took the smaller digit from the larger')]: smallerFromLarger(paid, cost),
        [phrase('Stopped counting up too soon')]: [stop - cost, paid - stop],
        [phrase('Gave the price')]: cost,
      },
      { ...(paid > WHOLE ? till.inFull : { ...till.inSmall, slipsBy: [1, 2, 5, 10] }), most: paid - 1 },
    ),
    explanation: {
      text:
        cost < stop && stop < paid
          ? phrase(
              'Count up: {first} takes you to {stop}, and {second} more to {paid}. The change is {left}.',
              values,
            )
          : phrase('Count up from {cost} to {paid}. The change is {left}.', values),
      drawing: jumps([cost, stop, paid], till.price),
    },
  }
}

const smallChange = withTill((till, random) => {
  const paid = random.pick([20, 50, WHOLE, WHOLE])
  const cost = random.int(paid / 5, paid - 4)
  return {
    skill: 'small-change',
    prompt: phrase('A {thing} costs {cost}. You pay with {paid}. What is your change?', {
      thing: random.pick(TREATS),
      cost: till.price(cost),
      paid: till.price(paid),
    }),
    ...change(till, cost, paid),
  }
})

const changeFromNote = withTill((till, random) => {
  const paid = random.pick([500, 1000, 2000])
  const cost = priceUpTo(paid - WHOLE, random) - random.pick([0, 0, 1])
  return {
    skill: 'change',
    prompt: phrase('A {thing} costs {cost}. You pay with {paid}. What is your change?', {
      thing: random.pick(TOYS),
      cost: till.price(cost),
      paid: till.price(paid),
    }),
    ...change(till, cost, paid),
  }
})

const changeForSeveral = withTill((till, random) => {
  const [count, each] = [random.int(2, 5), priceUpTo(375, random)]
  const cost = count * each
  const paid = cost < 900 ? 1000 : 2000
  const values = { count, each: till.price(each), cost: till.price(cost), paid: till.price(paid) }
  const { explanation } = change(till, cost, paid)
  return {
    skill: 'change-for-several',
    prompt: phrase(
      'You buy {count} tickets at {each} each, and pay with {paid}. What is your change?',
      values,
    ),
    ...answers(
      paid - cost,
      {
        [phrase('Paid for only one')]: paid - each,
        [phrase('Gave the price')]: cost,
        [phrase('Miscounted the {wholeUnit}', till.names)]: around(paid - cost, WHOLE),
      },
      till.inFull,
    ),
    explanation: {
      ...explanation,
      text: `${phrase('The tickets cost {count} × {each} = {cost}.', values)} ${explanation.text}`,
    },
  }
})

export const money: Topic = {
  title: phrase('Money'),
  picture: 'coin',
  color: 'gold',
  takes: 'currency',
  skills: {
    'coins-to-20': phrase('Counting coins to 20'),
    'coins-to-100': phrase('Counting coins to 100'),
    'small-change': phrase('Change from 100 or less'),
    'larger-amounts': phrase('Writing amounts with a point'),
    'add-prices': phrase('Adding prices'),
    change: phrase('Change from a note'),
    'change-for-several': phrase('Change when buying several'),
  },
  levels: [
    { name: phrase('Coins to 20'), age: 6, ask: countCoins('coins-to-20', 3, 20, 4) },
    { name: phrase('Coins to 100'), age: 7, ask: countCoins('coins-to-100', 21, 99, 6) },
    { name: phrase('Small change'), age: 7, ask: smallChange },
    {
      name: phrase('Amounts with a point'),
      age: 8,
      padKeys: ['.'],
      ask: countCoins('larger-amounts', 101, 600, 6),
    },
    { name: phrase('Adding prices'), age: 8, padKeys: ['.'], ask: addPrices },
    { name: phrase('Change from a note'), age: 9, padKeys: ['.'], ask: changeFromNote },
    { name: phrase('Change when buying several'), age: 10, padKeys: ['.'], ask: changeForSeveral },
  ],
}
