import type { Random } from '@/lib/arcade/game/random'
import { phrase } from '@/lib/language/phrase'
import { SKILL_GROUPS, skillsThrough, type SkillGroup } from '@/lib/practice/skills'
import { digitsOf } from '@/lib/soroban/digits'
import { explainStep, writeSum } from '@/lib/soroban/step-wording'
import { stepsOf, totalOf, workTerm, type SkillId } from '@/lib/soroban/steps'
import { answers, around } from './choices'
import { fromColumns, placeParts, reversed } from './columns'
import { beads } from './drawings/beads'
import { drawUntil, type Ask, type Topic } from './topic'

/** The beads show a number from `starts` at first, and no term after it is more than `largest`. */
const GROUPS: Record<SkillGroup['id'], { age: number; starts: [number, number]; largest: number }> = {
  basic: { age: 6, starts: [1, 9], largest: 9 },
  'five-add': { age: 7, starts: [1, 4], largest: 4 },
  'five-subtract': { age: 7, starts: [5, 8], largest: 4 },
  'ten-add': { age: 8, starts: [1, 29], largest: 9 },
  'ten-subtract': { age: 8, starts: [10, 39], largest: 9 },
  cascade: { age: 9, starts: [51, 149], largest: 99 },
}

const readBeads =
  (skill: string, ...columnCounts: number[]): Ask =>
  (random) => {
    const columns = random.pick(columnCounts)
    const value = random.int(10 ** (columns - 1), 10 ** columns - 1)
    const misread = (read: (digit: number) => number): number => fromColumns(digitsOf(value).map(read))
    const parts = columns > 1 ? placeParts(value) : [value - (value % 5), value % 5].filter(Boolean)
    const sum = parts.length > 1 ? `${parts.join(' + ')} = ${value}` : value
    return {
      skill,
      prompt: phrase('What number do the beads show?'),
      isSpoken: columns === 1,
      drawing: beads(value, columns),
      ...answers(
        value,
        {
          [phrase('Counted the five-bead as one')]: misread((digit) => (digit >= 5 ? digit - 4 : digit)),
          [phrase('Left out the five-bead')]: misread((digit) => digit % 5),
          [phrase('Counted the beads that are away from the bar')]: misread((digit) => 9 - digit),
          [phrase('Read the columns from the right')]: reversed(value),
        },
        { most: 10 ** columns - 1, slipsBy: columns > 1 ? [1, 2, 10, 20] : [1, 2, 3] },
      ),
      explanation: {
        text:
          columns > 1
            ? phrase('Read each column from the left. Its top bead counts 5, and the others 1 each: {sum}.', {
                sum,
              })
            : phrase('Count the beads at the bar. The top bead counts 5, and the others 1 each: {sum}.', {
                sum,
              }),
      },
    }
  }

/** Practice searches for its sums from 0, which takes several times as long as storing an answer. */
function termsFor(target: SkillId, group: SkillGroup, active: SkillId[], random: Random): number[] {
  const { starts, largest } = GROUPS[group.id]
  const skillsOf = (total: number, term: number): SkillId[] => {
    const used = total + term > 0 ? workTerm(total, term).skills : []
    return used.every((id) => active.includes(id)) ? used : []
  }
  const way = target.includes('add') ? 1 : -1
  const friend = Number(/^(?:five|ten)-.*(\d)/.exec(target)?.[1])
  const [start, term] = drawUntil(
    (): [number, number] => [random.int(...starts), way * (friend || random.int(1, largest))],
    (pair) => skillsOf(...pair).includes(target),
  )
  if (random.chance(0.4)) return [start, term]
  const last = drawUntil(
    () => random.int(-9, 9),
    (each) => each !== -start && each !== -term && skillsOf(start + term, each).length > 0,
  )
  return [start, term, last]
}

function sums(group: SkillGroup): Ask {
  const { skills } = group
  const active = skillsThrough(group)
  return (random) => {
    const { id: target, tip } = random.pick(skills)
    const terms = termsFor(target, group, active, random)
    const [total, steps] = [totalOf(terms), stepsOf(terms)]
    const withFriends = steps.filter(({ rule }) => rule !== 'direct')
    const columns = Math.max(2, ...steps.map(({ after }) => String(after).length))
    const running = terms.map((_, at) => totalOf(terms.slice(0, at + 1))).join(', ')
    const friends = new Set(withFriends.map((step) => `${explainStep(step)}.`))
    // A friend's own tip would say the same again.
    const working = /^(five|ten)-/.test(target) ? friends : [phrase(tip), ...friends]
    return {
      skill: target,
      prompt: writeSum(terms),
      drawing: beads(terms[0] ?? 0, columns),
      ...answers(total, {
        [phrase('Left out one move of a friend')]: withFriends.map(({ amount }) => total - amount),
        [phrase('Moved a friend the wrong way')]: withFriends
          .filter(({ amount, goal }) => amount * goal < 0)
          .map(({ amount }) => total - 2 * amount),
        [phrase('Was a five-bead out')]: around(total, 5),
        [phrase('Used the wrong sign')]: total - 2 * (terms.at(-1) ?? 0),
      }),
      explanation: {
        text: [...working, phrase('Step by step, the beads show {running}.', { running })].join('\n'),
        drawing: beads(total, columns),
      },
    }
  }
}

export const abacus: Topic = {
  title: phrase('Abacus'),
  picture: 'abacus',
  color: 'orange',
  skills: {
    'read-one-column': phrase('Reading one column'),
    'read-columns': phrase('Reading tens and hundreds'),
    ...Object.fromEntries(SKILL_GROUPS.flatMap(({ skills }) => skills.map(({ id, name }) => [id, name]))),
  },
  levels: [
    { name: phrase('Reading one column'), age: 5, ask: readBeads('read-one-column', 1) },
    { name: phrase('Reading tens and hundreds'), age: 6, ask: readBeads('read-columns', 2, 2, 3) },
    ...SKILL_GROUPS.map((group) => ({ name: group.name, age: GROUPS[group.id].age, ask: sums(group) })),
  ],
}
