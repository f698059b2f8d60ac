type Way = 'add' | 'subtract'

/** A way of moving beads. `five-add-4` is adding 4 with its friend of 5. */
export type SkillId =
  | `${Way}-${'1-4' | '5' | '6-9'}`
  | `five-${Way}-${1 | 2 | 3 | 4}`
  | `ten-${Way}-${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`
  | `cascade-${Way}`

export type Rule = 'direct' | 'five' | 'ten'

/** One movement of a finger: a heaven bead, or some earth beads of one column. */
export interface BeadStep {
  place: number
  /** What it adds to the value, such as -20. */
  amount: number
  before: number
  after: number
  /** The digit of the term that it works toward, such as 30, and the rule that this digit needs. */
  goal: number
  rule: Rule
}

export interface Working {
  steps: BeadStep[]
  /** Each once, in the order of first use. */
  skills: SkillId[]
}

const digitAt = (value: number, place: number): number => Math.floor(value / 10 ** place) % 10

/** `change` is from -9 to 9. */
function ruleFor(shown: number, change: number): Rule {
  if (shown + change < 0 || shown + change > 9) return 'ten'
  const earth = (shown % 5) + (change % 5)
  return earth >= 0 && earth <= 4 ? 'direct' : 'five'
}

function skillOf(rule: Rule, change: number, isInsideTen: boolean): SkillId | null {
  const way = change > 0 ? 'add' : 'subtract'
  const size = Math.abs(change)
  if (rule === 'direct') return isInsideTen ? null : `${way}-${size < 5 ? '1-4' : size === 5 ? '5' : '6-9'}`
  if (rule === 'ten' && isInsideTen) return `cascade-${way}`
  // A friend of 5 only ever arises for 1 to 4, and a digit is at most 9.
  return `${rule}-${way}-${size}` as SkillId
}

/** How to add a term, or subtract a negative one, on an abacus that shows `start`. */
export function workTerm(start: number, term: number): Working {
  if (![start, term, start + term].every(Number.isSafeInteger) || start < 0 || start + term < 0) {
    throw new RangeError(`An abacus holds whole numbers from 0, so it cannot add ${term} to ${start}.`)
  }
  const steps: BeadStep[] = []
  const skills = new Set<SkillId>()
  let value = start

  function work(place: number, change: number, outer?: Pick<BeadStep, 'goal' | 'rule'>): void {
    const rule = ruleFor(digitAt(value, place), change)
    const reason = outer ?? { goal: change * 10 ** place, rule }
    const skill = skillOf(rule, change, outer !== undefined)
    if (skill) skills.add(skill)
    const sign = Math.sign(change)
    if (rule === 'ten') {
      work(place + 1, sign, reason)
      return work(place, change - 10 * sign, reason)
    }
    const heaven = rule === 'five' || Math.abs(change) >= 5 ? 5 * sign : 0
    for (const beads of [heaven, change - heaven].filter(Boolean)) {
      const amount = beads * 10 ** place
      steps.push({ place, amount, before: value, after: value + amount, ...reason })
      value += amount
    }
  }

  const size = Math.abs(term)
  for (let place = String(size).length - 1; place >= 0; place--) {
    if (digitAt(size, place) > 0) work(place, digitAt(size, place) * Math.sign(term))
  }
  return { steps, skills: [...skills] }
}

export function totalOf(terms: readonly number[]): number {
  return terms.reduce((total, term) => total + term, 0)
}

/** A whole sum, term by term. */
export function workSum(terms: readonly number[], start = 0): Working {
  const workings = terms.map((term, index) => workTerm(start + totalOf(terms.slice(0, index)), term))
  return {
    steps: workings.flatMap(({ steps }) => steps),
    skills: [...new Set(workings.flatMap(({ skills }) => skills))],
  }
}

/** A sum's steps, each with the index of the term that it belongs to. */
export function stepsOf(terms: readonly number[], start = 0): (BeadStep & { term: number })[] {
  return terms.flatMap((amount, term) =>
    workTerm(start + totalOf(terms.slice(0, term)), amount).steps.map((step) => ({ ...step, term })),
  )
}

/** The columns that these steps need, carries included. */
export function columnsFor(steps: readonly BeadStep[]): number {
  return Math.max(1, ...steps.map(({ before, after }) => String(Math.max(before, after)).length))
}
