import { expect, test, vi } from 'vitest'
import { Random } from 'abacade/sdk/testing'
import type { DeckItem } from '@/lib/decks/deck'
import { gist } from '../marking'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { materialSchema } from '@/lib/questions/question'
import { shuffled } from './cards'
import { supplier, validator } from '@/arcade-games/quiz/Supplier'

vi.mock('../marking', { spy: true })

const twelve = (index: number) => Array.from({ length: 12 }, (_, place) => `${index} é${place}`)

test.each<[string, 'one' | 'typed', (index: number) => Partial<DeckItem>]>([
  ['a prompt each', 'one', (index) => ({ prompt: `${index}?`, answers: [`${index}`] })],
  ['one prompt', 'typed', (index) => ({ answers: [`${index}`] })],
  ['one answer', 'typed', (index) => ({ prompt: `${index}?`, answers: ['Yes'] })],
  ['one prompt and a picture each', 'one', (index) => ({ picture: `p${index}`, answers: [`${index}`] })],
  [
    'two prompts and twelve answers each',
    'typed',
    (index) => ({ prompt: `${index % 2}?`, answers: twelve(index) }),
  ],
  [
    'forty long answers to a prompt',
    'one',
    (index) => ({ prompt: `${index % 500}?`, answers: [`${index}${'é'.repeat(200)}`] }),
  ],
  [
    'only the last finished',
    'typed',
    (index) => ({ answers: [index === LIMITS.importRows - 1 ? 'Yes' : ''] }),
  ],
])('the largest deck of cards with %s is dealt in one pass', (_shape, kind, make) => {
  let reads = 0
  const items = Array.from({ length: LIMITS.importRows }, (_, index) => {
    const card = { kind: 'card', prompt: 'What?', wrong: [], seconds: null, picture: null, ...make(index) }
    return new Proxy(card as DeckItem, { get: (own, name) => (reads++, Reflect.get(own, name)) })
  })
  vi.mocked(gist).mockClear()
  const config = { ...validator.defaultConfig, shuffle: true }
  const drawn = supplier.draw({
    config,
    deck: { title: '', items },
    random: new Random('seed'),
    notes: [],
    date: 0,
  })

  expect(new Set(materialSchema.parse(drawn).questions.map((question) => question.kind))).toEqual(
    new Set([kind]),
  )
  expect(reads).toBeLessThan(12 * items.length)
  const folded = vi.mocked(gist).mock.calls.reduce((sum, [text]) => sum + text.length, 0)
  expect(folded).toBeLessThan(20_000)
})

test('a shuffle has each item once, and every order comes up', () => {
  const orders = Array.from({ length: 60 }, (_, seed) =>
    [...shuffled([1, 2, 3], new Random(`${seed}`))].join(''),
  )
  expect([...new Set(orders)].sort()).toEqual(['123', '132', '213', '231', '312', '321'])
})
