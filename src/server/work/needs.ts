import { Random } from '@/lib/arcade/game/random'
import { worded } from '@/lib/language/words'
import { reportOn } from '@/lib/questions/record/report'
import type { Source } from '@/lib/questions/source'
import { TOPICS } from '@/lib/questions/topics/registry'
import { listOf, type Topic } from '@/lib/questions/topics/topic'
import type { Needs, SharedNeed } from '@/lib/work/views'
import type { Group } from '../classes/group'
import type { Decks } from '../decks/decks'
import { inPieces } from '../pieces'
import type { AnswerRecord } from '../record/answer-record'

/** Fewer answers say too little, and a chance above this is no need. */
const FEWEST_ANSWERS = 3
const WEAK_BELOW = 0.5
const MOST_STRENGTHS = 4
const SAMPLES = 24

const levels = new Map<string, number | 'own'>()

/** The level that asks a skill most often. Levels do not list their skills, so each is sampled once. */
function levelFor(name: string, topic: Topic, skill: string): number | 'own' {
  const key = `${name} ${skill}`
  if (!levels.has(key)) {
    const random = new Random(key)
    const hits = topic.levels.map(
      ({ ask }) => listOf(SAMPLES, () => ask(random, {})).filter((problem) => problem.skill === skill).length,
    )
    const most = Math.max(...hits)
    levels.set(key, most > 0 ? hits.indexOf(most) + 1 : 'own')
  }
  return levels.get(key) ?? 'own'
}

function workOn(name: string, topic: Topic, skill: string): Source {
  // A level asks several tables, and a topic that takes tables can be held to one.
  const table = topic.takes === 'tables' && Number(/^table-(\d+)$/.exec(skill)?.[1])
  return {
    kind: 'topic',
    topic: name,
    ...(table ? { level: 1, tables: [table] } : { level: levelFor(name, topic, skill) }),
  }
}

/** Groups pupils by their weakest skill, the largest group first. A deck counts only if this adult can set it. */
export async function needsOf(
  { record, decks }: { record: AnswerRecord; decks: Decks },
  group: Group,
): Promise<Needs> {
  const ownDecks = new Set((await decks.list(group.adultId)).map(({ id }) => `deck:${id}`))
  const needs = new Map<string, SharedNeed>()
  const strengths: Needs['strengths'] = {}
  for await (const [face] of inPieces(group.members, 1)) {
    if (!face) continue
    const skills = [...(await record.knowledgeOf(face.id))].flatMap(([subject, known]) =>
      TOPICS.has(subject) || ownDecks.has(subject)
        ? reportOn(subject, known, TOPICS.get(subject), Date.now()).skills.map((skill) => ({
            ...skill,
            subject,
            title: known.title,
          }))
        : [],
    )
    const strong = skills
      .filter(({ label }) => label === 'strong')
      .sort((a, b) => (b.lastUsedAt ?? 0) - (a.lastUsedAt ?? 0))
    strengths[face.id] = strong
      .slice(0, MOST_STRENGTHS)
      .map(({ id, name, title }) => (id ? `${title}: ${name}` : title))
    const [weakest] = skills
      .filter(({ attempts, estimate }) => attempts >= FEWEST_ANSWERS && estimate < WEAK_BELOW)
      .sort((a, b) => a.estimate - b.estimate)
    if (!weakest) continue
    const { subject, id, name, title } = weakest
    const topic = TOPICS.get(subject)
    const source: Source = topic
      ? workOn(subject, topic, id)
      : { kind: 'deck', id: subject.slice('deck:'.length), title }
    const key = topic ? `${subject} ${id}` : subject
    const need = needs.get(key) ?? {
      subject: topic ? worded(title) : title,
      skill: topic ? worded(name) : '',
      source,
      playerIds: [],
    }
    needs.set(key, { ...need, playerIds: [...need.playerIds, face.id] })
  }
  return { needs: [...needs.values()].sort((a, b) => b.playerIds.length - a.playerIds.length), strengths }
}
