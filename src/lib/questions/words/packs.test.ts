import { existsSync, readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { materialSchema, Random } from 'abacade/sdk/testing'
import { distractorsFor } from './deal'
import { PICTURED, PICTURES, TERMS } from './packs'
import { poolSize } from './pool-size'
import { supplier } from '@/arcade-games/vocabulary/Supplier'
import { TIERS } from './term'
import { clashIn, languagesOf } from 'abacade/sdk/questions'
import { validator, type Config } from '@/arcade-games/vocabulary/Validator'

const LANGUAGES = ['en', 'it', 'es', 'fr', 'de'] as const
const PARTS = ['noun', 'verb', 'adjective', 'adverb'] as const
const byId = (id: string) => TERMS.find((term) => term.id === id)!
const sizeOf = (changes: Partial<Config>) => poolSize({ ...validator.defaultConfig, ...changes })

test('each part of speech has 40 words or more in each tier, and setup counts them rightly', () => {
  for (const part of PARTS)
    for (const tier of TIERS) {
      const { length } = TERMS.filter((term) => term.part === part && term.tier === tier)
      expect(length).toBeGreaterThanOrEqual(40)
      expect(sizeOf({ part, tier })).toBe(length)
    }
  expect(sizeOf({ part: 'any', tier: 'any' })).toBe(TERMS.length)
  expect(sizeOf({ pack: 'pictures' })).toBe(PICTURED.length)
})

test.each(LANGUAGES)('%s has 1,000 different spellings, and a gloss on each that is shared', (language) => {
  const spellings = TERMS.map(({ words }) => words[language].spellings[0])
  expect(new Set(spellings).size).toBeGreaterThanOrEqual(1000)
  const shared = new Set(spellings.filter((spelling, index) => spellings.indexOf(spelling) !== index))
  const flawed = TERMS.filter(({ words }) => {
    const { shown, spellings, gloss } = words[language]
    if (!/^\p{L}[\p{L}' -]*$/u.test(shown)) return true
    if (!gloss) return shared.has(spellings[0])
    return LANGUAGES.some((other) => ` ${gloss.toLowerCase()} `.includes(` ${words[other].spellings[0]} `))
  })
  expect(flawed.map(({ id }) => id)).toEqual([])
})

test.each([
  ['water.n', 'water acqua agua eau Wasser'],
  ['bread.n', 'bread pane pan pain Brot'],
  ['apple.n', 'apple mela manzana pomme Apfel'],
  ['sun.n', 'sun sole sol soleil Sonne'],
  ['week.n', 'week settimana semana semaine Woche'],
  ['hello.d', 'hello ciao hola bonjour hallo'],
  ['go.v', 'go andare ir aller gehen'],
  ['red.a', 'red rosso rojo rouge rot'],
  ['three.a', 'three tre tres trois drei'],
])('%s is among the easy words', (id, shown) => {
  const { tier, words } = byId(id)
  expect([tier, LANGUAGES.map((language) => words[language].shown).join(' ')]).toEqual(['easy', shown])
})

test('the crude and grim words of the sources are left out', () => {
  const unfit = /^(kill|die|gun|hell|naked|beer|virgin|mistress|corpse|strangle|execute|hostage|lingerie)$/
  expect(TERMS.map(({ words }) => words.en.shown).filter((word) => unfit.test(word))).toEqual([])
})

test('every picture is bundled, and stands for one word', () => {
  const names = Object.values(PICTURES)
  expect(names.filter((name) => !existsSync(`public/pictures/${name}.svg`))).toEqual([])
  expect(new Set(names).size).toBe(PICTURED.length)
})

test.each([
  ['bird.n', 'duck.n'],
  ['fish.n', 'whale.n'],
  ['door.n', 'house.n'],
  ['girl.n', 'daughter.n'],
  ['card.n', 'map.n'],
  ['tail.n', 'row.n'],
  ['big.a', 'enormous.a'],
  ['often.d', 'frequently.d'],
  ['constantly.d', 'repeatedly.d'],
  ['terrible.a', 'tragic.a'],
  ['wall.n', 'fence.n'],
])('%s is never asked with %s as a wrong choice', (asked, other) => {
  const table = { deck: TERMS, from: 'it', to: 'en' } as const
  expect(byId(other).part).toBe(byId(asked).part)
  expect(distractorsFor(byId(asked), table)).not.toContain(byId(other))
})

test("a wrong choice is of the answer's part of speech, and never a translation of the prompt", () => {
  const settings = fc.record({
    pack: fc.constantFrom('words', 'words', 'words', 'pictures'),
    learning: fc.constantFrom(...LANGUAGES),
    known: fc.constantFrom(...LANGUAGES),
    direction: fc.constantFrom('recall', 'recognise'),
    part: fc.constantFrom(...PARTS, 'any'),
    tier: fc.constantFrom(...TIERS, 'any'),
  })
  fc.assert(
    fc.property(settings, fc.string(), (changes, seed) => {
      const config = { ...validator.defaultConfig, ...changes, rounds: 20 }
      fc.pre(!clashIn(config))
      const { from, to } = languagesOf(config)
      const drawn = supplier.draw({ config, random: new Random(seed), deck: null, notes: [], date: 0 })
      for (const { key, prompt, choices, right } of materialSchema.parse(drawn).questions) {
        const { part } = byId(key!.split(' ')[0]!)
        const texts = choices.map(({ text }) => text.toLowerCase())
        const translations = TERMS.filter(({ words }) =>
          words[from].spellings.includes(prompt.toLowerCase()),
        ).flatMap(({ words }) => words[to].spellings)
        const isOfPart = (text: string) =>
          TERMS.some((term) => term.part === part && term.words[to].spellings[0] === text)
        expect({
          different: new Set(texts).size,
          right: texts.flatMap((text, index) => (translations.includes(text) ? index : [])),
          areOfPart: texts.every(isOfPart),
        }).toEqual({ different: 4, right, areOfPart: true })
      }
    }),
    { seed: 1, numRuns: 150 },
  )
})

const DIRECTIONS = LANGUAGES.flatMap((from) =>
  LANGUAGES.filter((to) => to !== from).map((to) => ({ from, to })),
)

test('words that are listed as close are never offered for each other, in any two languages', () => {
  const listed = readFileSync('scripts/data/words/overrides/close.txt', 'utf8')
    .split('\n[')
    .slice(1)
    .flatMap((section) => {
      const [heading, ...lines] = section.trim().split('\n')
      return lines.map((line) => line.split(' ').map((word) => byId(`${word}.${heading![0]}`)))
    })
  expect(listed).toContainEqual(expect.arrayContaining([byId('constantly.d'), byId('repeatedly.d')]))
  const clashes = TERMS.flatMap((term, index) => {
    const close = new Set(listed.filter((group) => group.includes(term)).flat())
    // A quarter of the directions keeps this quick, and still asks each word in all five languages.
    return DIRECTIONS.filter((_, turn) => (turn + index) % 4 === 0).flatMap(({ from, to }) => {
      const right = [term, ...close].flatMap(({ words }) => words[to].spellings)
      const wrong = distractorsFor(term, { deck: TERMS, from, to })
      const alsoRight = wrong.filter(({ words }) => right.includes(words[to].spellings[0]))
      return wrong.length < 20 ? `${term.id} has few` : alsoRight.map(({ id }) => `${term.id} ${id} ${to}`)
    })
  })
  expect(clashes).toEqual([])
})

test('every pictured word can be asked, in every language', () => {
  for (const from of LANGUAGES) {
    const few = PICTURED.filter((term) => distractorsFor(term, { deck: PICTURED, from, to: 'en' }).length < 3)
    expect(few.map(({ id }) => id)).toEqual([])
  }
})
