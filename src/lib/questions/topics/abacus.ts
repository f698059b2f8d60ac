import { generateProblem } from '@/lib/practice/generator'
import { SKILL_GROUPS, SKILL_IDS, type SkillGroup } from '@/lib/practice/skills'
import { digitsOf } from '@/lib/soroban/digits'
import { explainStep, writeSum } from '@/lib/soroban/step-wording'
import { stepsOf, totalOf } from '@/lib/soroban/steps'
import { answers, around } from './choices'
import { fromColumns, placeParts, reversed } from './columns'
import { beads } from './drawings/beads'
import { drawUntil, say, type Ask, type Topic } from './topic'

const AGES: Record<SkillGroup['id'], number> = {
  basic: 6,
  'five-add': 7,
  'five-subtract': 7,
  'ten-add': 8,
  'ten-subtract': 8,
  cascade: 9,
}

const readBeads =
  (skill: string, ...columnCounts: number[]): Ask =>
  (random) => {
    const columns = random.pick(columnCounts)
    const value = random.int(10 ** (columns - 1), 10 ** columns - 1)
    const misread = (read: (digit: number) => number): number => fromColumns(digitsOf(value).map(read))
    const parts = columns > 1 ? placeParts(value) : [value - (value % 5), value % 5].filter(Boolean)
    return {
      skill,
      prompt: say('What number do the beads show?'),
      isSpoken: columns === 1,
      drawing: beads(value, columns),
      ...answers(value, {
        'Counted the five-bead as one': misread((digit) => (digit >= 5 ? digit - 4 : digit)),
        'Left out the five-bead': misread((digit) => digit % 5),
        'Counted the beads that are away from the bar': misread((digit) => 9 - digit),
        'Read the columns from the right': reversed(value),
      }),
      explanation: {
        text: say(
          'Count the beads at the bar. A top bead is worth 5, and each of the others 1. They show {sum}.',
          {
            sum: parts.length > 1 ? `${parts.join(' + ')} = ${value}` : value,
          },
        ),
      },
    }
  }

function sums({ skills }: SkillGroup): Ask {
  const active = SKILL_IDS.slice(
    0,
    1 + SKILL_IDS.findLastIndex((id) => skills.some((skill) => skill.id === id)),
  )
  return (random) => {
    const { id: target, tip } = random.pick(skills)
    // Borrowing takes three terms, and the search for a sum of two would be slow to fail.
    const length = /^(ten|cascade)-subtract/.test(target) ? 3 : random.int(2, 3)
    const { terms } = drawUntil(
      () => generateProblem({ target, active, largestTerm: 9, length, longest: 4 }, random),
      (sum) => totalOf(sum.terms) > 0 && !sum.terms.some((term) => sum.terms.includes(-term)),
    )
    const [total, steps] = [totalOf(terms), stepsOf(terms)]
    const withFriends = steps.filter(({ rule }) => rule !== 'direct')
    const columns = Math.max(2, ...steps.map(({ after }) => String(after).length))
    const running = terms.map((_, at) => totalOf(terms.slice(0, at + 1))).join(', ')
    const friends = new Set(withFriends.map((step) => `${explainStep(step)}.`))
    // A friend's own tip would say the same again.
    const working = /^(five|ten)-/.test(target) ? friends : [say(tip), ...friends]
    return {
      skill: target,
      prompt: writeSum(terms),
      drawing: beads(terms[0] ?? 0, columns),
      ...answers(total, {
        'Left out one move of a friend': withFriends.map(({ amount }) => total - amount),
        'Moved a friend the wrong way': withFriends
          .filter(({ amount, goal }) => amount * goal < 0)
          .map(({ amount }) => total - 2 * amount),
        'Was a five-bead out': around(total, 5),
        'Used the wrong sign': total - 2 * (terms.at(-1) ?? 0),
      }),
      explanation: {
        text: [...working, say('Step by step, the beads show {running}.', { running })].join('\n'),
        drawing: beads(total, columns),
      },
    }
  }
}

export const abacus: Topic = {
  title: 'Abacus',
  picture: 'abacus',
  color: 'orange',
  skills: {
    'read-one-column': 'Reading one column',
    'read-columns': 'Reading tens and hundreds',
    ...Object.fromEntries(SKILL_GROUPS.flatMap(({ skills }) => skills.map(({ id, name }) => [id, name]))),
  },
  levels: [
    { name: 'Reading one column', age: 5, ask: readBeads('read-one-column', 1) },
    { name: 'Reading tens and hundreds', age: 6, ask: readBeads('read-columns', 2, 2, 3) },
    ...SKILL_GROUPS.map((group) => ({ name: group.name, age: AGES[group.id], ask: sums(group) })),
  ],
}
