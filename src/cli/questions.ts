import { Command, InvalidArgumentError } from 'commander'
import { Random } from '@/lib/arcade/game/random'
import { parse } from '@/lib/arcade/protocol/parse'
import { isRefusal, RefusalError } from '@/lib/arcade/protocol/refusal'
import { questionSchema } from '@/lib/questions/question'
import { sourceSchema } from '@/lib/questions/source'
import { randomId } from '@/lib/random-id'

const MOST_QUESTIONS = 10_000

interface Options {
  list?: boolean
  level: number
  count: number
  seed?: string
  tables?: number[]
  currency?: string
  words?: string[]
  json?: boolean
}

const wholeFrom = (least: number, most: number) => (text: string) => {
  if (/^-?\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text)
  throw new InvalidArgumentError(`Give a whole number${most < Infinity ? ` from ${least} to ${most}` : ''}.`)
}

async function list({ json }: Options): Promise<void> {
  const { TOPICS } = await import('@/lib/questions/topics/registry')
  const topics = [...TOPICS].map(([topic, { title, levels }]) => ({ topic, title, levels: levels.length }))
  if (json) return console.log(JSON.stringify({ topics }))
  for (const [topic, { levels }] of TOPICS)
    console.log([topic, ...levels.map(({ name, age }, at) => `  ${at + 1}. ${name} (age ${age})`)].join('\n'))
}

async function draw(
  topic: string,
  { level, count, seed, tables, currency, words, json }: Options,
): Promise<void> {
  const { drawQuestions } = await import('@/lib/questions/sources/draw')
  const source = parse(sourceSchema, { kind: 'topic', topic, level, tables, currency, words })
  const drawn = source.ok
    ? drawQuestions(source.value, { random: new Random(seed ?? randomId()) }, { count })
    : source
  if (isRefusal(drawn)) throw new RefusalError(drawn)
  const questions = drawn.questions.map((written) => {
    const { about, prompt, drawing, dictation, choices, right, accepted, mistakes, explanation } =
      questionSchema.parse(written)
    return {
      skill: about?.skill,
      prompt,
      picture: drawing?.label,
      dictation,
      answers: [...accepted, ...right.flatMap((index) => choices[index]?.text ?? [])],
      wrong: mistakes?.map(({ given }) => given) ?? [],
      mistakes: mistakes?.map(({ name }) => name) ?? [],
      explanation: explanation?.text,
    }
  })
  if (json) return console.log(JSON.stringify({ questions }))
  for (const [index, { prompt, picture, answers, wrong, mistakes, explanation }] of questions.entries()) {
    const lines = [
      ...(picture ? [`picture: ${picture}`] : []),
      `right: ${answers.join(' or ')}`,
      ...wrong.map((text, at) => `wrong: ${text} (${mistakes[at]})`),
      `why: ${explanation}`,
    ]
    console.log([`${index + 1}. ${prompt}`, ...lines].join('\n   '))
  }
}

export const questionsCommand: Command = new Command('questions')
  .description("Show a built-in topic's questions.")
  .argument('[topic]', 'such as times-tables')
  .option('--list', 'list the topics and their levels')
  .option('--level <n>', 'from 1', wholeFrom(-Infinity, Infinity), 1)
  .option('--count <n>', 'how many', wholeFrom(1, MOST_QUESTIONS), 10)
  .option('--seed <text>', 'the same seed gives the same questions')
  .option('--tables <list>', 'for times-tables, such as 6,7', (text) => text.split(',').map(Number))
  .option('--currency <code>', 'for money: GBP, USD or EUR')
  .option('--words <list>', 'for spelling, with commas between', (text) => text.split(','))
  .option('--json', 'print JSON')
  .action((topic: string | undefined, options: Options) =>
    options.list || topic === undefined ? list(options) : draw(topic, options),
  )
