import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Random } from '@/lib/arcade/game/random'
import { generateProblem } from './generator'
import { labelOf } from '@/lib/questions/record/estimate'
import { estimateOf, NO_MASTERY } from './mastery'
import { exampleOf, planSession, unreachableIn } from './plan'
import { DEFAULT_SETTINGS, type PracticeSettings } from './settings'
import { SKILL_IDS, type SkillId } from './skills'
import { Desk } from './testing/desk'

/** Does the sum on rods of beads, with none of the product's code, and notes what the fingers had to do. */
function skillsByHand(terms: number[]): string[] {
  const rods = Array.from({ length: 4 }, () => ({ heaven: 0, earth: 0 }))
  const used = new Set<string>()
  function slide(place: number, heaven: number, earth: number): boolean {
    const rod = { heaven: rods[place]!.heaven + heaven, earth: rods[place]!.earth + earth }
    const fits = [0, 1].includes(rod.heaven) && [0, 1, 2, 3, 4].includes(rod.earth)
    if (fits) rods[place] = rod
    return fits
  }
  function put(place: number, sign: number, digit: number, inside: boolean): void {
    const way = sign > 0 ? 'add' : 'subtract'
    if (slide(place, digit >= 5 ? sign : 0, sign * (digit % 5))) {
      if (!inside) used.add(`${way}-${digit < 5 ? '1-4' : digit > 5 ? '6-9' : 5}`)
    } else if (digit < 5 && slide(place, sign, -sign * (5 - digit))) used.add(`five-${way}-${digit}`)
    else {
      used.add(inside ? `cascade-${way}` : `ten-${way}-${digit}`)
      put(place + 1, sign, 1, true)
      put(place, -sign, 10 - digit, true)
    }
  }
  let total = 0
  for (const term of terms) {
    const [tens, ones] = [Math.floor(Math.abs(term) / 10), Math.abs(term) % 10]
    if (tens) put(1, Math.sign(term), tens, false)
    if (ones) put(0, Math.sign(term), ones, false)
    total += term
    expect(rods.reduceRight((value, { heaven, earth }) => value * 10 + heaven * 5 + earth, 0)).toBe(total)
  }
  return [...used].sort()
}

const plan = (settings: Partial<PracticeSettings>) =>
  planSession({ ...DEFAULT_SETTINGS, ...settings }, NO_MASTERY, new Random('plan'))

test('ten minutes with no history are 6, 4 and 2 problems, for these purposes', () => {
  expect(plan({}).map(({ problems }) => problems.map(({ purpose }) => purpose).sort())).toEqual([
    ['challenge', 'challenge', 'focus', 'focus', 'reinforce', 'review'],
    ['challenge', 'focus', 'focus', 'reinforce'],
    ['focus', 'focus'],
  ])
})

test('the chosen parts share all of the time', () => {
  expect(plan({ parts: ['visualization', 'linear'] }).map(({ problems }) => problems.length)).toEqual([8, 5])
})

test.each(SKILL_IDS)('every problem for %s uses it, and no locked skill', (target) => {
  const earlier = SKILL_IDS.slice(0, SKILL_IDS.indexOf(target) + 1)
  const cases = fc.record({
    seed: fc.string(),
    more: fc.oneof(fc.constant([]), fc.subarray([...SKILL_IDS])),
    largestTerm: fc.constantFrom(9, 99),
    length: fc.integer({ min: 2, max: 4 }),
    longest: fc.constantFrom(4, 6),
  })
  const property = fc.property(cases, ({ seed, more, ...wanted }) => {
    const active = [...earlier, ...more]
    const { terms, skills } = generateProblem({ ...wanted, target, active }, new Random(seed))
    const used = skillsByHand(terms)
    const largest = target.startsWith('cascade') ? 99 : wanted.largestTerm
    expect(used).toContain(target)
    expect(active).toEqual(expect.arrayContaining(used))
    expect([...skills].sort()).toEqual(used)
    expect(terms.filter((term) => term === 0 || Math.abs(term) > largest)).toEqual([])
    expect(terms.length).toBeLessThanOrEqual(wanted.longest)
  })
  fc.assert(property, { seed: 1, numRuns: 25 })
  expect(skillsByHand(exampleOf(target))).toContain(target)
})

test('whichever skills are on, no problem of a plan uses another', () => {
  const property = fc.property(fc.subarray(SKILL_IDS.slice(1)), (more) => {
    const skills: SkillId[] = ['add-1-4', ...more]
    const used = plan({ skills }).flatMap(({ problems }) =>
      problems.flatMap(({ terms }) => skillsByHand(terms)),
    )
    expect(skills).toEqual(expect.arrayContaining(used))
  })
  fc.assert(property, { seed: 1, numRuns: 30 })
})

test('adding 1 to 4 alone makes a shorter sum, where six terms cannot be', () => {
  const wanted = { target: 'add-1-4', active: ['add-1-4'], largestTerm: 9, length: 6, longest: 6 } as const
  expect(generateProblem(wanted, new Random('')).terms).toEqual([1, 1, 1, 1])
})

test('a skill that no sum can reach is reported', () => {
  expect(unreachableIn(plan({ skills: ['add-1-4', 'ten-subtract-9'] }))).toEqual(['ten-subtract-9'])
})

test.each<SkillId>(['subtract-5', 'five-add-3', 'five-subtract-4', 'five-subtract-2'])(
  'a learner who is weak at %s alone is found out, and practises it most',
  (weak) => {
    const skills = SKILL_IDS.slice(0, 14)
    const desk = new Desk({ skills, breakMinutes: 0 }, weak)
    const luck = new Random(weak)
    let targets: SkillId[] = []
    for (let day = 0; day < 20; day++) {
      desk.wait(86_400).move({ type: 'START' })
      const planned = desk.learner.session!.parts.flatMap(({ problems }) =>
        problems.map(({ target }) => target),
      )
      targets = day < 15 ? [] : [...targets, ...planned]
      while (desk.learner.session) {
        if (!desk.learner.session.turn) desk.move({ type: 'READY' })
        desk.wait(20).answer(luck.chance(desk.problem.skills.includes(weak) ? 0.15 : 0.97))
      }
    }
    const estimate = (id: SkillId) => estimateOf(desk.learner.mastery, id)
    const aimedAt = (id: SkillId) => targets.filter((target) => target === id).length
    expect(skills.filter((id) => labelOf(estimate(id)) === 'weak')).toEqual([weak])
    expect([...skills].sort((a, b) => aimedAt(b) - aimedAt(a))[0]).toBe(weak)
  },
)
