import { digitsOf, regroupingPlaces, type Problem } from './problem'

const RULE_BY_LETTER = {
  A: 'always',
  N: 'never',
  R: 'whenRegrouping',
  M: 'whenMultipleRegroups',
  3: 'when3PlusDigits',
} as const

export type Rule = (typeof RULE_BY_LETTER)[keyof typeof RULE_BY_LETTER]
export const RULES: Rule[] = (['A', 'N', 'R', 'M', 3] as const).map((letter) => RULE_BY_LETTER[letter])

/** Those that a profile or a skill decides. */
export const TEACHING_AIDS = [
  'carryBoxes',
  'answerBoxes',
  'placeValueColors',
  'tenFrames',
  'borrowNotation',
  'borrowingHints',
] as const
export const FRAMING_AIDS = ['problemNumbers', 'cellBorders'] as const
export const AIDS = [...TEACHING_AIDS, ...FRAMING_AIDS] as const

export type Aid = (typeof AIDS)[number]
export type TeachingRules = Record<(typeof TEACHING_AIDS)[number], Rule>
export type DisplayRules = Record<Aid, Rule>

export const FRAMED = { problemNumbers: 'always', cellBorders: 'always' } as const

export function byAid<Value>(valueOf: (aid: Aid) => Value): Record<Aid, Value> {
  return Object.fromEntries(AIDS.map((aid) => [aid, valueOf(aid)])) as Record<Aid, Value>
}

/** A letter for each of `TEACHING_AIDS`, in order. */
export function rulesOf(letters: string): TeachingRules {
  const rules: Record<string, Rule> = RULE_BY_LETTER
  return Object.fromEntries(TEACHING_AIDS.map((aid, at) => [aid, rules[letters.charAt(at)]])) as TeachingRules
}

export const PRESETS = {
  full: { ...rulesOf('AAANAN'), ...FRAMED },
  'ten-frames': { ...rulesOf('AAARAN'), ...FRAMED },
  minimal: { ...rulesOf('NNNNNN'), ...FRAMED },
  assessment: { ...rulesOf('NNNNNN'), ...FRAMED, cellBorders: 'never' },
} satisfies Record<string, DisplayRules>

export type Preset = keyof typeof PRESETS
export const PRESET_NAMES = Object.keys(PRESETS) as Preset[]

export const manualRulesFor = (aid: Aid): Rule[] =>
  aid === 'tenFrames' ? ['always', 'never', 'whenRegrouping'] : ['always', 'never']

/** What is drawn with one problem. The lists are of places, where the ones are 0. */
export type Shown = Record<Exclude<Aid, 'tenFrames' | 'borrowingHints'>, boolean> & {
  tenFrames: number[]
  borrowingHints: number[]
}

export function shownWith(problem: Problem, rules: DisplayRules): Shown {
  const places = regroupingPlaces(problem)
  const digits = digitsOf(problem)
  const holds: Record<Rule, boolean> = {
    always: true,
    never: false,
    whenRegrouping: places.length >= 1,
    whenMultipleRegroups: places.length >= 2,
    when3PlusDigits: digits >= 3,
  }
  const on = byAid((aid) => holds[rules[aid]])
  const isSum = problem.operator === '+'
  const framed = rules.tenFrames === 'always' ? [...Array(digits).keys()] : places
  return {
    ...on,
    carryBoxes: on.carryBoxes && isSum,
    borrowNotation: on.borrowNotation && !isSum,
    borrowingHints: on.borrowingHints && !isSum ? places : [],
    tenFrames: on.tenFrames ? framed : [],
  }
}
