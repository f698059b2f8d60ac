import type { Random } from '@/lib/arcade/game/random'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { markNumber } from '../number'
import type { NewQuestion } from '../question'
import type { SourceOf, TopicOptions } from '../source'
import { TOPICS } from '../topics/registry'
import type { Problem, Topic, WrongChoice } from '../topics/topic'
import type { Asking, Drawn, Pupil, Shelf } from './shelf'

const WRONG_CHOICES = 3
/** How often a question is drawn again for having been asked already. */
const TRIES = 8

export function findTopic({
  topic: name,
  level,
}: Pick<SourceOf<'topic'>, 'topic' | 'level'>): Topic | Refusal {
  const topic = TOPICS.get(name)
  if (!topic)
    return refusal(
      'bad-settings',
      `There is no topic called "${name}". The topics are: ${[...TOPICS.keys()].join(', ')}.`,
    )
  if (level === 'own' || topic.levels[level - 1]) return topic
  const levels = topic.levels.map((each, index) => `${index + 1} (${each.name})`).join(', ')
  return refusal('bad-settings', `${topic.title} has no level ${level}. Its levels are: ${levels}.`)
}

/** The first level for a child's age, which is one that they have met. */
export function levelForAge({ levels }: Topic, age: number | null): number {
  const met = levels.findLast((level) => level.age <= (age ?? 0))
  return (
    1 +
    Math.max(
      0,
      levels.findIndex((level) => level.age === met?.age),
    )
  )
}

export function positionOf(name: string, topic: Topic, pupil: Pupil | undefined): number {
  return Math.min(topic.levels.length, pupil?.positions[name] ?? levelForAge(topic, pupil?.age ?? null))
}

const isSame = (a: string, b: string): boolean => a === b || markNumber(a, b) === 'right'

function differentFrom(answer: string, wrong: WrongChoice[]): WrongChoice[] {
  const kept: WrongChoice[] = []
  for (const choice of wrong)
    if (![answer, ...kept.map(({ text }) => text)].some((other) => isSame(other, choice.text)))
      kept.push(choice)
  return kept
}

export function toQuestion(
  { skill, answer, answerDrawing, wrong, typedAs = 'number', fact, marking, ...shown }: Problem,
  about: NonNullable<NewQuestion['about']>,
  { answerBy, padKeys = [] }: Pick<Asking, 'answerBy'> & Pick<NewQuestion, 'padKeys'>,
  random: Random,
): NewQuestion {
  const known = differentFrom(answer, wrong)
  const isTyped = typedAs !== 'never' && (answerBy === 'type' || known.length === 0)
  const offered = isTyped ? known.slice(0, 12) : random.sample(known, WRONG_CHOICES)
  const question = {
    ...shown,
    about: { ...about, skill, ...(fact && { fact }) },
    mistakes: offered.map(({ text, mistake }) => ({ given: text, name: mistake })),
  }
  if (isTyped)
    return {
      ...question,
      accepted: [answer],
      marking: marking ?? {},
      ...(typedAs === 'number' ? { kind: 'number', padKeys } : { kind: 'typed' }),
    }
  const choices = random
    .shuffle([{ text: answer, drawing: answerDrawing }, ...offered])
    .map(({ text, drawing }) => ({ text, ...(drawing && { drawing }) }))
  return { ...question, kind: 'one', choices, right: [choices.findIndex(({ text }) => text === answer)] }
}

function titleOf({ title }: Topic, { tables }: TopicOptions): string {
  return tables ? `${title}: ${tables.join(', ')}` : title
}

/** A position between two levels gives questions of both. For several pupils it is the middle one's. */
export function fromTopic(
  source: SourceOf<'topic'>,
  { random, pupils = [] }: Shelf,
  asking: Asking,
): Drawn | Refusal {
  const topic = findTopic(source)
  if ('ok' in topic) return topic
  const positions = pupils.map((pupil) => positionOf(source.topic, topic, pupil)).sort((a, b) => a - b)
  const position = source.level === 'own' ? (positions[(positions.length - 1) >> 1] ?? 1) : source.level
  // A list has an end, and each of its words is asked once.
  const lists = source.words?.length
    ? random.shuffle([...new Set(source.words)]).map((word) => [word])
    : undefined
  const seen = new Set<string>()
  const questions = Array.from({ length: Math.min(asking.count, lists?.length ?? Infinity) }, (_, index) => {
    const level = Math.floor(position) + Number(random.chance(position % 1))
    const { ask, padKeys } = topic.levels[level - 1] ?? missingLevel()
    const options = { ...source, words: lists?.[index] }
    const nameOf = ({ prompt, answer, drawing }: Problem): string => `${prompt} ${answer} ${drawing?.label}`
    let problem = ask(random, options)
    for (let tries = 1; tries < TRIES && seen.has(nameOf(problem)); tries++) problem = ask(random, options)
    // A small level has run out, and begins again.
    if (seen.has(nameOf(problem))) seen.clear()
    seen.add(nameOf(problem))
    return toQuestion(
      problem,
      { subject: source.topic, title: topic.title, level },
      { ...asking, padKeys },
      random,
    )
  })
  return { title: titleOf(topic, source), questions }
}

function missingLevel(): never {
  throw new Error('A position lies outside its topic.')
}
