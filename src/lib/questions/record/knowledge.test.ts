import { expect, test } from 'vitest'
import { Random } from '@/lib/arcade/game/random'
import { questionSchema } from '../question'
import { toAnswer, type GivenAnswer } from './answer'
import { dueReviews, learnFrom, type Knowledge } from './knowledge'

const DAY = 24 * 3_600_000
const about = { subject: 'sums', title: 'Sums' }
const typed = (more = {}) =>
  questionSchema.parse({ kind: 'number', prompt: '7 × 8', accepted: ['56'], ...more })

function pupil() {
  const subjects = new Map<string, Knowledge>()
  const answer = (given: Omit<GivenAnswer, 'given'>, at = 0) => {
    learnFrom(subjects, { id: `at ${at}`, at, answers: [toAnswer({ ...given, given: '1' }, about)] })
    return subjects.get('sums')!
  }
  return { subjects, answer }
}

test('a miss is due at once, and then after 1, 3, 7 and 21 days', () => {
  const { subjects, answer } = pupil()
  answer({ question: typed(), isRight: false })
  const asked = []
  for (let day = 0; day < 80; day++) {
    if (dueReviews(subjects.values(), day * DAY).length > 0) asked.push(day)
    // A right answer that was not due puts nothing off.
    answer({ question: typed(), isRight: true }, day * DAY)
  }
  expect(asked).toEqual([0, 1, 4, 11, 32])
})

test('a choice that could be guessed weighs less than a typed answer, and so does a helped one', () => {
  const chosen = questionSchema.parse({ prompt: '?', choices: [{ text: 'a' }, { text: 'b' }], right: [0] })
  const [byTyping, byChoosing, withHelp] = [
    { question: typed() },
    { question: chosen },
    { question: typed(), isHelped: true },
  ].map((how) => pupil().answer({ ...how, isRight: true }).skills['']!.known)
  expect(byTyping).toBeGreaterThan(byChoosing!)
  expect(byTyping).toBeGreaterThan(withHelp!)
})

test.each([2, 3.5, 5, 7])(
  'a pupil whose true level is %d, asked at their own, is right 70 to 90 times in 100',
  (ability) => {
    const random = new Random(`pupil ${ability}`)
    const { answer } = pupil()
    let [position, right] = [1, 0]
    for (let count = 0; count < 360; count++) {
      const level = Math.floor(position) + Number(random.chance(position % 1))
      const isRight = random.chance(0.97 / (1 + Math.exp(1.3 * (level - ability) - 1.5)))
      position = answer({
        question: typed({ prompt: `${count}`, about: { ...about, level } }),
        isRight,
      }).position!
      if (count >= 60) right += Number(isRight)
    }
    expect(right / 300).toBeGreaterThan(0.7)
    expect(right / 300).toBeLessThan(0.9)
  },
)

test('a skill or a mistake may have any name', () => {
  const question = typed({
    about: { ...about, skill: '__proto__' },
    mistakes: [{ given: '1', name: 'constructor' }],
  })
  const { skills, mistakes } = pupil().answer({ question, isRight: false })
  expect([Object.keys(skills), Object.entries(mistakes)]).toEqual([['__proto__'], [['constructor', 1]]])
})
