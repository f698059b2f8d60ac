// A year of set work, written straight into the database in the order in which a school would make it.
import { setImmediate as breathe } from 'node:timers/promises'
import { Random } from '@/lib/arcade/game/random'
import { guess, isRight, rightAnswer } from '@/lib/questions/marking'
import { questionSchema } from '@/lib/questions/question'
import { toAnswer } from '@/lib/questions/record/answer'
import { fromTopic } from '@/lib/questions/sources/topic'
import { randomId } from '@/lib/random-id'
import { guest, insert, names } from './scenes.mjs'
import { call, list } from './wire.mjs'

export const YEAR = { pupils: 30, assignments: 200, answers: 17 }
const TOPICS = ['times-tables', 'add-subtract', 'fractions', 'place-value', 'time', 'money']
const DAY_MS = 86_400_000
const KNOWN = 0.7

function sheetOn(topic, random) {
  const { questions } = fromTopic({ kind: 'topic', topic, level: 2 }, { random }, { count: YEAR.answers })
  const answers = questions.map((drawn) => {
    const question = questionSchema.parse(drawn)
    const given = (random.chance(KNOWN) ? rightAnswer : guess)(question, random)
    return toAnswer({ question, given, isRight: isRight(question, given), ms: 5000 }, question.about)
  })
  const answered_right = answers.filter((answer) => answer.isRight).length
  return { title: topic, asked: answers.length, answered_right, answers: JSON.stringify(answers) }
}

/** Returns the first class, and its whole year as a query. */
export async function seedSchool(classCount) {
  const random = new Random('a school year')
  const classes = []
  for (let made = 0; made < classCount; made++) {
    const as = await guest()
    const { id } = await call('POST /api/classes', {
      as,
      body: { name: '4 Oak', pupils: names(YEAR.pupils) },
    })
    classes.push({ as, id, pupils: (await call('GET /api/classes/[id]', { as, id })).pupils })
  }
  for (let day = 0; day < YEAR.assignments; day++) {
    // Otherwise fetch never learns that the server has closed its idle connections.
    await breathe()
    const [topic, at] = [TOPICS[day % TOPICS.length], Date.now() - (YEAR.assignments - day) * DAY_MS]
    const sheets = list(5, () => sheetOn(topic, random))
    const terms = {
      title: topic,
      game: 'quiz',
      opens_at: at,
      due_at: at + DAY_MS,
      time_zone: 'UTC',
      goal: { kind: 'finish' },
      tries: 1,
      counts: 'best',
      keys: 'each',
      takes_late: 1,
      repeats_weekly: 0,
      config: { source: { kind: 'topic', topic } },
      rulings: [],
    }
    const sets = classes.map(({ id }) => ({ id: randomId(), class_id: id, ...terms }))
    const tries = classes.flatMap(({ pupils }, which) =>
      pupils.map(({ id }) => ({
        player_id: id,
        assignment_id: sets[which].id,
        number: 1,
        sheet_id: randomId(16),
        active_at: at,
        finished_at: at,
        outcome: 'played',
      })),
    )
    insert('assignments', sets)
    insert('attempts', tries)
    insert(
      'answer_sheets',
      tries.map(({ player_id, sheet_id: id }) => ({
        player_id,
        id,
        at,
        played_in: 'assignment',
        game: 'quiz',
        ...random.pick(sheets),
      })),
    )
    insert(
      'results',
      tries.map(({ player_id }) => ({
        player_id,
        seed: randomId(24),
        game: 'quiz',
        finished_at: at,
        outcome: 'played',
        duration: 1,
        player_count: 1,
        unrated: 0,
      })),
    )
  }
  const { as, id } = classes[0]
  return { as, id, query: `?from=${new Date(Date.now() - 365 * DAY_MS).toISOString().slice(0, 10)}` }
}
