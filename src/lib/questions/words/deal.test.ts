import { describe, expect, test } from 'vitest'
import { materialSchema, Random } from 'abacade/sdk/testing'
import { Simulation } from 'abacade/sdk/testing'
import * as rules from '@/arcade-games/vocabulary/Supplier'
import { readWord, type Term } from './term'
import type { Config } from '@/arcade-games/vocabulary/Validator'

function term(part: Term['part'], english: string, italian: string, tier: Term['tier'] = 'easy'): Term {
  const [en, it] = [readWord(english), readWord(italian)]
  return { id: english, part, tier, close: [], words: { en, it, es: it, fr: it, de: it } }
}

const DECK = [
  term('noun', 'dog', 'cane'),
  term('noun', 'cat', 'gatto'),
  term('noun', 'house', 'casa'),
  term('noun', 'car', 'macchina, auto (veicolo)'),
  term('noun', 'machine', 'macchina (apparecchio)'),
  term('noun', 'bank (money)', 'banca'),
  term('noun', 'bank (river)', 'riva'),
  term('verb', 'eat', 'mangiare'),
  term('verb', 'run', 'correre'),
  term('verb', 'sleep', 'dormire'),
]

const draw = (deck: Term[], config: Partial<Config>, seed = 0) =>
  rules.supplierOf(deck).draw({
    config: { ...rules.validator.defaultConfig, ...config },
    random: new Random(String(seed)),
    deck: null,
    notes: [],
    date: 0,
  })

const games = (deck: Term[], config: Partial<Config>) =>
  Array.from({ length: 40 }, (_, seed) =>
    materialSchema.parse(draw(deck, config, seed)).questions.map((question) => {
      const texts = question.choices.map(({ text }) => text)
      const answer = texts[question.right[0]!]
      return { ...question, texts, answer, wrong: texts.filter((text) => text !== answer) }
    }),
  )

describe('dealing', () => {
  test.each([
    ['dog', null, 'recall', 'cane', ['banca', 'casa', 'gatto', 'macchina', 'riva']],
    ['bank', 'money', 'recall', 'banca', ['cane', 'casa', 'gatto', 'macchina']],
    ['macchina', 'veicolo', 'recognise', 'car', ['bank', 'cat', 'dog', 'house']],
  ] as const)('%s (%s) has only wrong nouns beside its answer', (prompt, note, direction, answer, wrong) => {
    const asked = games(DECK, { direction, part: 'any', rounds: 6 })
      .flat()
      .filter((question) => question.prompt === prompt && question.note === note)
    expect(new Set(asked.map((question) => question.answer))).toEqual(new Set([answer]))
    expect(new Set(asked.flatMap((question) => question.wrong))).toEqual(new Set(wrong))
    expect(new Set(asked.map(({ texts }) => new Set(texts).size))).toEqual(new Set([4]))
  })

  test.each([
    [{ part: 'verb', rounds: 3 }, 'Only 0 of these words can be asked, and the game needs 3.'],
    [{ rounds: 7 }, 'Only 6 of these words can be asked, and the game needs 7.'],
    [{ learning: 'en' }, 'Both languages are English. Change one of them.'],
  ] as const)('%j is refused', (config, message) => {
    expect(draw(DECK, config)).toMatchObject({ ok: false, message })
  })

  test('no spelling is asked twice, and the answer lands in every position', () => {
    const dealt = games(DECK, { rounds: 6 })
    for (const questions of dealt) expect(new Set(questions.map(({ prompt }) => prompt)).size).toBe(6)
    expect(new Set(dealt.flat().map(({ right }) => right[0])).size).toBe(4)
  })

  const nouns = (tier: Term['tier'], count: number, prefix: string = tier) =>
    Array.from({ length: count }, (_, index) => term('noun', `${prefix}${index}`, `${prefix} ${index}`, tier))

  test('unused choices come from the pool, then from the nearest tier', () => {
    const deck = [...nouns('easy', 8), ...nouns('intermediate', 6), ...nouns('hard', 6)]
    for (const questions of games(deck, { rounds: 3 })) {
      const texts = [...new Set(questions.flatMap((question) => question.texts))]
      const count = (tier: string) => texts.filter((text) => text.startsWith(tier)).length
      expect([count('easy'), count('intermediate'), count('hard')]).toEqual([8, 4, 0])
    }
  })

  test('a capital does not give the answer away', () => {
    for (const { texts } of games([...nouns('easy', 4, 'Day'), ...nouns('easy', 20)], {}).flat())
      expect(new Set(texts.map((text) => text[0])).size).toBe(1)
  })
})

describe('the pace', () => {
  function start(players: string[], config: Partial<Config> = {}) {
    const game = new Simulation(rules, { players, config: { rounds: 3, ...config } })
    const answer = (playerId: string, isRight: boolean) => {
      const { at, order, questions } = game.state
      const given = [(questions[order[at]!]!.right[0]! + Number(!isRight)) % 4]
      return game.send({ type: 'ANSWER', playerId, data: { at, given } }).ok
    }
    return { game, answer }
  }

  test('three players finish three rounds in 39 seconds, and two share first place', () => {
    const { game, answer } = start(['Ann', 'Ben', 'Cy'])
    const answerAt = (time: number, playerId: string, isRight: boolean) => {
      game.wait(time - game.now)
      return answer(playerId, isRight)
    }
    const scores = () => ['Ann', 'Ben', 'Cy'].map((id) => game.view('Ann').everybody![id]!.score)
    answerAt(2000, 'Ann', true)
    answerAt(4000, 'Cy', false)
    expect(scores()).toEqual([0, 0, 0])
    answerAt(9000, 'Ben', true)
    expect(scores()).toEqual([1, 1, 0])
    answerAt(12_000 + 1000, 'Ann', false)
    expect(answerAt(12_000 + 14_999, 'Ben', true)).toBe(true)
    expect(answerAt(12_000 + 15_000, 'Cy', true)).toBe(false)
    expect(scores()).toEqual([1, 2, 0])
    answerAt(30_000 + 3000, 'Ann', true)
    answerAt(30_000 + 5000, 'Ben', false)
    answerAt(30_000 + 6000, 'Cy', true)
    game.wait(2999)
    expect(game.result).toBeNull()
    game.wait(1)
    expect(game.now).toBe(39_000)
    expect(game.result?.players).toMatchObject([
      { playerId: 'Ann', score: 2, rank: 1 },
      { playerId: 'Ben', score: 2, rank: 1 },
      { playerId: 'Cy', score: 1, rank: 3 },
    ])
  })

  test('alone, neither the question nor the answer has a clock', () => {
    const { game, answer } = start(['Ann'])
    game.wait(600_000)
    expect(answer('Ann', true)).toBe(true)
    game.wait(600_000)
    expect(game.view('Ann')).toMatchObject({ at: 0, phase: 'reveal', pacer: 'player' })
  })

  test.each([
    ['alone', ['Ann'], 4],
    ['alone', ['Ann', 'Ben'], 3],
    ['always', ['Ann', 'Ben'], 4],
    ['never', ['Ann'], 3],
  ] as const)('with misses asked again %s, %j who miss one get %i questions', (when, players, count) => {
    const { game, answer } = start([...players], { asksMissesAgain: when })
    for (const playerId of players) answer(playerId, false)
    expect(game.state.order).toHaveLength(count)
  })
})
