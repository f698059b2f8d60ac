import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { Random } from '@/lib/arcade/game/random'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { isRight } from '@/lib/questions/marking'
import { asked, questionSchema } from '@/lib/questions/question'
import { shownText } from '@/lib/questions/shown'
import { drawQuestions } from '@/lib/questions/sources/draw'
import { spoken } from '@/lib/questions/spoken'
import { TOPICS } from '@/lib/questions/topics/registry'
import { inLanguage } from '@/server/translators'
import { mathsOf } from './maths'

const mathsIn = (language: string) =>
  mathsOf(language, JSON.parse(readFileSync(`src/languages/${language}/maths.json`, 'utf8')))

test.each([
  ['de', '7.67 × 100 ÷ 4', '7,67 · 100 : 4'],
  ['uk', '5,302,000 + 0.5', '5\u202f302\u202f000 + 0,5'],
  ['fr', '1.16, 1.8, 1.154', '1,16; 1,8; 1,154'],
  ['fr', '2, 4, 6, □', '2, 4, 6, □'],
  ['es', '3 × €1.80. 9:05', '3 × 1,80\u00a0€. 9:05'],
  ['de', '\\(0.5 \\times \\frac{1}{2}\\)', '\\(0{,}5 \\cdot  \\frac{1}{2}\\)'],
  ['ja', '1,000 × 0.5', '1,000 × 0.5'],
  ['ar', 'احسب (3 − 1) × 2 (أو −4) ثم 15.', 'احسب \u2066(3 − 1) × 2\u2069 (أو \u2066−4\u2069) ثم 15.'],
  ['ar', 'احسب \u20681/2\u2069 + \u20680.50\u2069', 'احسب \u20661/2 + 0.50\u2069'],
])('%s shows %s as %s', (language, text, shown) => {
  expect(mathsIn(language).show(text, text)).toBe(shown)
})

test('a number that a message has formatted is left alone', () => {
  expect(mathsIn('de').show('1.000 Gramm', '1,000 grams')).toBe('1.000 Gramm')
})

test.each([
  ['de', '1,250', true, '1.250'],
  ['de', '1.250', true, '1.250'],
  ['de', '780.000', false, '780000'],
  ['de', '1.000,5', true, '1000.5'],
  ['fr', '２，５', true, '2.5'],
  ['zh', '1,250', true, '1,250'],
])('%s reads %s, where decimals are %s, as %s', (language, typed, mayHaveDecimals, read) => {
  expect(mathsIn(language).read(typed, mayHaveDecimals)).toBe(read)
})

test.each(['de', 'fr', 'ar'])(
  'in %s, every number key is right when it is typed as it is shown',
  (language) => {
    const { show, read } = mathsIn(language)
    const questions = [...TOPICS].flatMap(([topic, { levels }]) =>
      levels.flatMap((_, at) => {
        const asking = { count: 5, answerBy: 'type', shuffles: false } as const
        const drawn = drawQuestions(
          { kind: 'topic', topic, level: at + 1 } as never,
          { random: new Random(topic) },
          asking,
        )
        return isRefusal(drawn) ? [] : drawn.questions.map((question) => questionSchema.parse(question))
      }),
    )
    const numbers = questions.filter(({ kind }) => kind === 'number')
    const wrong = numbers.filter((question) => {
      const [key = ''] = question.accepted
      const typed = show(key, key).replace(/[\u2066\u2069]/g, '')
      return !isRight(question, read(typed, question.padKeys?.includes('.') ?? true))
    })
    expect(numbers.length).toBeGreaterThan(200)
    expect(wrong.map(({ accepted }) => accepted)).toEqual([])
  },
)

test.each([
  ['decimals', '1,5 · 2'],
  ['deck:abc', '1.5 × 2'],
  [undefined, '1.5 × 2'],
])('a question of %s is shown to a German device as %s', (subject, shown) => {
  const about = subject && { subject, title: '' }
  const question = questionSchema.parse({ prompt: '1.5 × 2', kind: 'number', accepted: ['3'], about })
  expect(inLanguage('de', () => shownText(question.prompt, asked(question)))).toBe(shown)
})

test.each([
  ['de', null, '6 · 2 : 3 = □', '6 mal 2 geteilt durch 3 gleich wie viel'],
  ['zh', null, '−3 − 2', '负 3 减 2'],
  ['de', 'en', '6 × 2', '6 times 2'],
  ['en', 'it', '6 × 2', '6 × 2'],
])('a device in %s reads a text in %s: %s as "%s"', (device, language, text, said) => {
  expect(
    inLanguage(device, () => spoken(text, language))
      .replace(/\s+/g, ' ')
      .trim(),
  ).toBe(said)
})
