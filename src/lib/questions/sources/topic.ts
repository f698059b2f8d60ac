import type { Random } from '@/lib/arcade/game/random'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { lowerMedian } from '@/lib/lower-median'
import type { NewQuestion } from '../question'
import type { SourceOf, TopicOptions } from '../source'
import { differentMistakes, fairChoices } from '../topics/choices'
import { TOPICS } from '../topics/registry'
import type { Problem, Topic, WrongChoice } from '../topics/topic'
import type { Asking, Drawn, Pupil, Shelf } from './shelf'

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
      phrase('There is no topic called "{name}". The topics are: {value}.', {
        name,
        value: [...TOPICS.keys()].join(', '),
      }),
    )
  if (level === 'own' || topic.levels[level - 1]) return topic
  const levels = topic.levels.map((each, index) => `${index + 1} (${each.name})`).join(', ')
  return refusal(
    'bad-settings',
    phrase('{title} has no level {level}. Its levels are: {levels}.', { title: topic.title, level, levels }),
  )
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

/** A word stands apart from its number, and a sign or a coin's letter does not. */
const withUnit = (text: string, unit = ''): string =>
  /^[^pc¢%°]|^c./.test(unit) ? `${text} ${unit}` : text + unit

export function toQuestion(
  problem: Problem,
  about: NonNullable<NewQuestion['about']>,
  { answerBy, padKeys = [] }: Pick<Asking, 'answerBy'> & Pick<NewQuestion, 'padKeys'>,
  random: Random,
): NewQuestion {
  const { skill, answer, value, wrong, drawChoice, typedAs = 'number', fact, marking, ...shown } = problem
  const question = { ...shown, about: { ...about, skill, ...(fact && { fact }) } }
  const named = ({ text, mistake }: WrongChoice) => ({ given: text, name: mistake })
  if (typedAs === 'text' || (typedAs === 'number' && answerBy === 'type'))
    return {
      ...question,
      accepted: [answer],
      marking: marking ?? {},
      mistakes: differentMistakes(problem)
        .filter(({ isSlip }) => !isSlip)
        .slice(0, LIMITS.questionChoices)
        .map(named),
      ...(typedAs === 'number' ? { kind: 'number', padKeys } : { kind: 'typed' }),
    }
  const offered = fairChoices(problem, random).map((choice) => ({
    ...choice,
    text: withUnit(choice.text, marking?.unit),
  }))
  const choices = random.shuffle([{ text: withUnit(answer, marking?.unit), value }, ...offered])
  return {
    ...question,
    kind: 'one',
    choices: choices.map(({ text, value }) => ({ text, ...(drawChoice && { drawing: drawChoice(value) }) })),
    right: [choices.findIndex((choice) => choice.value === value)],
    mistakes: offered.map(named),
  }
}

function titleOf({ title, takes }: Topic, { tables }: TopicOptions): string {
  return takes === 'tables' && tables ? `${title}: ${tables.join(', ')}` : title
}

/** A position between two levels gives questions of both. For several pupils it is the middle one's. */
export function fromTopic(
  source: SourceOf<'topic'>,
  { random, pupils = [] }: Shelf,
  asking: Asking,
): Drawn | Refusal {
  const topic = findTopic(source)
  if ('ok' in topic) return topic
  const positions = pupils.map((pupil) => positionOf(source.topic, topic, pupil))
  const position = source.level === 'own' ? (lowerMedian(positions) ?? 1) : source.level
  // A list has an end, and each of its words is asked once.
  const lists =
    topic.takes === 'words' && source.words?.length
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
      // A teacher's own words say nothing of a pupil's level.
      { subject: source.topic, title: topic.title, ...(!lists && { level }) },
      { ...asking, padKeys },
      random,
    )
  })
  return { title: titleOf(topic, source), questions }
}

/** For a pupil who is new to a topic: one question of each level, from just below their age's. */
export function placementIn(source: SourceOf<'topic'>, shelf: Shelf, asking: Asking): Drawn | undefined {
  const topic = TOPICS.get(source.topic)
  const [pupil] = shelf.pupils ?? []
  if (!topic || !pupil || pupil.positions[source.topic] || source.words?.length || source.tables)
    return undefined
  const first = Math.max(1, levelForAge(topic, pupil.age) - 1)
  const questions = topic.levels.slice(first - 1).flatMap((_, above) => {
    const drawn = fromTopic({ ...source, level: first + above }, shelf, { ...asking, count: 1 })
    return 'ok' in drawn ? [] : drawn.questions
  })
  return { title: topic.title, questions }
}

function missingLevel(): never {
  throw new Error('A position lies outside its topic.')
}
