import { describe, expect, test } from 'vitest'
import { Random } from '@/lib/arcade/game/random'
import { isRight } from '../marking'
import { questionSchema, type Question } from '../question'
import { CURRENCIES, type TopicOptions } from '../source'
import type { Asking, Drawn } from '../sources/shelf'
import { fromTopic } from '../sources/topic'
import { mistakeIn, rightWords } from '../wording'
import { TOPICS } from './registry'
import { isClose, sizeOf, solve, valueOf } from './testing/solve'

function draw(topic: string, level: number, asking: Asking, options: TopicOptions = {}): Question[] {
  const drawn = fromTopic(
    { kind: 'topic', topic, level, ...options },
    { random: new Random(`${topic} ${level}`) },
    asking,
  )
  return (drawn as Drawn).questions.map((question) => questionSchema.parse(question))
}

const told = (question: Question): string =>
  `${question.prompt} ${question.drawing?.label ?? ''} ${rightWords(question)}`
/** The first few questions that break a rule. */
const breaking = (questions: Question[], holds: (question: Question) => boolean): string[] =>
  questions
    .filter((question) => !holds(question))
    .slice(0, 3)
    .map(told)

const LOOKS = {
  'ends in 0': /0\D*$/,
  'ends in 0 or 5': /[05]\D*$/,
  'is even': /[02468]\D*$/,
  'is odd': /[13579]\D*$/,
  'is negative': /^−/,
  'is whole': /^[^./]*$/,
  'has a point': /\./,
}

const LEVELS = [...TOPICS].flatMap(([topic, { levels, takes }]) =>
  levels.flatMap((_, at) =>
    (takes === 'currency' ? CURRENCIES : [undefined]).map((currency) => ({ topic, level: at + 1, currency })),
  ),
)

describe.each(LEVELS)('$topic, level $level $currency', ({ topic, level, currency }) => {
  const questions = draw(topic, level, { count: 240 }, { currency })
  const chosen = questions.filter(({ kind }) => kind === 'one')
  const typed = draw(topic, level, { count: 30, answerBy: 'type' }, { currency }).filter(
    ({ kind }) => kind !== 'one',
  )

  test('the answer can be worked out from what is shown, and no other choice has its value', () => {
    const isSolved = ({ prompt, drawing, dictation, choices, right, accepted }: Question): boolean => {
      if (dictation) return accepted.join() === dictation
      const answer = solve(prompt, drawing?.label)
      const fits = choices.map(({ text }) =>
        typeof answer === 'string' ? text === answer : isClose(sizeOf(text), answer),
      )
      const different = new Set(choices.map(({ text }) => sizeOf(text) || text))
      return different.size === 4 && fits.filter(Boolean).length === 1 && fits[right[0]!]!
    }
    expect(breaking(questions, isSolved)).toEqual([])
  })

  test('a typed answer can be made on the pad, and each known mistake is marked wrong and named', () => {
    const canBeTyped = (question: Question): boolean => {
      const { kind, accepted, padKeys, mistakes = [] } = question
      const onPad = (text: string): string =>
        kind === 'typed'
          ? text
          : [...text.replace('−', '-')]
              .filter((key) => /\d/.test(key) || padKeys?.includes(key as '.'))
              .join('')
      const isNamed = mistakes.every(
        ({ given, name }) => !isRight(question, given) && mistakeIn(question, given) === name,
      )
      return isRight(question, onPad(accepted[0]!)) && isNamed
    }
    const namesEach = (question: Question): boolean =>
      question.choices.every((_, at) => isRight(question, [at]) === !mistakeIn(question, [at]))
    expect([...breaking(typed, canBeTyped), ...breaking(chosen, namesEach)]).toEqual([])
  })

  test('the size, length, look and place of a choice give nothing away', () => {
    const shares: Record<string, number> = {}
    for (const { prompt, choices, right } of chosen) {
      const answer = choices[right[0]!]!.text
      const others = choices.map(({ text }) => text).filter((text) => text !== answer)
      const below = others.filter((text) => sizeOf(text) < sizeOf(answer)).length
      const hasSize = !Number.isNaN(sizeOf(answer)) && !/largest|smallest/.test(prompt)
      const tells = {
        [`place ${right[0]}`]: 1,
        [`above ${below} others`]: Number(hasSize),
        middle: Number(hasSize && below % 3 > 0),
        longest: Number(others.every((text) => text.length < answer.length)),
        shortest: Number(others.every((text) => text.length > answer.length)),
        ...Object.fromEntries(
          Object.entries(LOOKS).map(([look, pattern]) => [
            `the only one that ${look}`,
            Number(pattern.test(answer) && !others.some((text) => pattern.test(text))),
          ]),
        ),
      }
      for (const [tell, weight] of Object.entries(tells))
        shares[tell] = (shares[tell] ?? 0) + weight / chosen.length
    }
    // By chance alone, the answer is one of the middle two half the time, and each of the rest a quarter.
    expect(
      Object.entries(shares).filter(([tell, share]) => share > (tell === 'middle' ? 0.62 : 0.45)),
    ).toEqual([])
  })

  test('every sum in an explanation is true, and nothing is left unfilled', () => {
    const isSound = (question: Question): boolean => {
      const text = question.explanation!.text
      const sums = text.match(/(?:[−£$€]?\d[\d.,/]*%?(?: [+−×÷=] ))+[−£$€]?\d(?:[\d.,/]*\d)?%?/g) ?? []
      const areTrue = sums
        .map((sum) => sum.split(' = ').map(valueOf))
        .every((sides) => sides.every((side) => isClose(side, sides[0]!)))
      return (
        areTrue && text.length > 0 && !/undefined|NaN|Infinity|\{\w+\}|\d{10}/.test(JSON.stringify(question))
      )
    }
    expect(breaking(questions, isSound)).toEqual([])
  })

  test('the wording is grammatical, and a right answer can be typed with its unit or a decimal comma', () => {
    const isSingular = (question: Question): boolean =>
      !/(?<![\d.,/])1 (?!is|less|has|makes)[a-z]+s\b|\b[Aa] [aeiou](?!ne|nit)\w/.test(
        [told(question), question.explanation!.text, ...question.choices.map(({ text }) => text)].join('; '),
      )
    const takesUnit = (question: Question): boolean => {
      const { kind, prompt, accepted, marking } = question
      const unit =
        /□ ([a-z]+)$/.exec(prompt)?.[1] ?? /many (minutes)/.exec(prompt)?.[1] ?? marking?.unit ?? ''
      const forms = [`${accepted[0]}${unit}`, `${accepted[0]} ${unit}`, accepted[0]!.replace('.', ',')]
      return kind !== 'number' || forms.every((form) => isRight(question, form))
    }
    expect([...breaking(questions, isSingular), ...breaking(typed, takesUnit)]).toEqual([])
  })

  test('a label does not give the answer', () => {
    const keepsQuiet = (question: Question): boolean =>
      // A length that is shown may happen to be the answer.
      !question.drawing?.label
        .replace(/\d+ cm|starts at \d/g, '')
        .split(/[,.:;]?(?: |$)/)
        .includes(rightWords(question).replace(/ cm²?/, ''))
    expect(breaking(questions, keepsQuiet)).toEqual([])
  })

  test('the same seed gives the same questions, and they vary', () => {
    expect(draw(topic, level, { count: 10 }, { currency })).toEqual(questions.slice(0, 10))
    expect(new Set(questions.map(told)).size).toBeGreaterThan(5)
  })
})

test.each([...TOPICS])(
  '%s asks each of its skills and no other, in levels that rise with age',
  (topic, { levels, skills }) => {
    const asked = levels.flatMap((_, at) =>
      draw(topic, at + 1, { count: 100 }).map(({ about }) => about!.skill),
    )
    const onRequest = ['table-1', 'own-list']
    expect(new Set(asked)).toEqual(new Set(Object.keys(skills).filter((skill) => !onRequest.includes(skill))))
    const ages = levels.map(({ age }) => age)
    expect(ages).toEqual(ages.toSorted((a, b) => a - b))
  },
)

test.each([
  ['add-subtract', 4, '52 − 27', '35', 'Took the smaller digit from the larger'],
  ['times-tables', 4, '7 × 8', '54', 'Mixed it up with a fact that looks like it'],
  ['fractions', 8, '1/2 + 1/3', '2/5', 'Added the tops and added the bottoms'],
  ['integers', 4, '2 + 3 × 4', '20', 'Worked from left to right'],
])('in %s at level %i, %s gives %s', (topic, level, prompt, text, mistake) => {
  const random = new Random('seed')
  const { ask } = TOPICS.get(topic)!.levels[level - 1]!
  const problem = Array.from({ length: 15_000 }, () => ask(random, {})).find((each) => each.prompt === prompt)
  expect(problem?.wrong.find((choice) => choice.text === text)?.mistake).toBe(mistake)
})

test.each([
  ['place-value', 5, /Rounded the wrong way/],
  ['time', 7, /am and pm/],
  ['integers', 4, /left to right|brackets/],
  ['integers', 5, /minus sign in the brackets/],
  ['integers', 6, /sign wrong/],
])('%s at level %i always offers the mistake that it is there to catch', (topic, level, crux) => {
  const offers = ({ mistakes = [] }: Question): boolean => mistakes.some(({ name }) => crux.test(name))
  expect(breaking(draw(topic, level, { count: 60 }), offers)).toEqual([])
})

test('no wrong choice could be argued right', () => {
  const texts = ({ choices }: Question): string[] => choices.map(({ text }) => text)
  const hasOneUnit = (question: Question): boolean =>
    !(texts(question).includes('grams') && texts(question).includes('litres'))
  const hasOneQuotient = (question: Question): boolean => {
    const [total, by] = question.prompt.match(/\d+/g)!.map(Number)
    const makesTotal = (text: string): boolean => valueOf(text.replace(' r ', ` × ${by} + `)) === total
    return !question.prompt.includes(' r ') || texts(question).filter(makesTotal).length === 1
  }
  expect([
    ...breaking(draw('measures', 1, { count: 60 }), hasOneUnit),
    ...breaking(draw('multiply-divide', 6, { count: 60 }), hasOneQuotient),
  ]).toEqual([])
})

test('the first levels of counting are spoken and drawn, with nothing but numbers to choose from', () => {
  const needsNoReading = ({ isSpoken, drawing, choices }: Question): boolean =>
    isSpoken && choices.every((choice) => (drawing ? /^\d+$/.test(choice.text) : choice.drawing))
  expect(
    breaking(
      [1, 2, 3].flatMap((level) => draw('counting', level, { count: 30 })),
      needsNoReading,
    ),
  ).toEqual([])
})

test('chosen tables are the ones asked at every level', () => {
  const questions = TOPICS.get('times-tables')!.levels.flatMap((_, at) =>
    draw('times-tables', at + 1, { count: 20 }, { tables: [7] }),
  )
  expect(breaking(questions, ({ prompt }) => /[×÷] 7\b/.test(prompt))).toEqual([])
})

test.each([
  ['GBP', /[$€¢]|\dc/],
  ['USD', /[£€]|\d[pc]\b/],
  ['EUR', /[£$¢]|\dp/],
] as const)('money in %s shows no other', (currency, others) => {
  const questions = [1, 2, 3, 4, 5, 6, 7].flatMap((level) =>
    draw('money', level, { count: 10 }, { currency }),
  )
  expect(
    breaking(questions, (question) => !others.test(`${told(question)} ${question.explanation?.text}`)),
  ).toEqual([])
})

test('a pasted list is heard and typed, each word once, and leaves the level alone', () => {
  const words = ['necessary', 'ice cream', 'café', 'a', '{word}', 'a']
  const questions = draw('spelling', 1, { count: 20, answerBy: 'choose' }, { words })
  expect(questions.map(({ dictation }) => dictation).sort()).toEqual([...new Set(words)].sort())
  expect(
    breaking(questions, (question) => isRight(question, question.dictation!) && !question.about?.level),
  ).toEqual([])
  expect(
    mistakeIn(
      questions.find(({ dictation }) => dictation === 'necessary')!,
      'necesary',
    ),
  ).toBe('Wrote a double letter once')
  expect(draw('counting', 1, { count: 20 }, { words })).toHaveLength(20)
})
