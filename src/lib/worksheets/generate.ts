import { phrase } from '@/lib/language/phrase'
import { mulberry32 } from '@/lib/print/mulberry32'
import type { DisplayRules } from './aids'
import { ADDITION_SKILLS, SUBTRACTION_SKILLS } from './levels'
import { poolOf, type Kind, type Pool, type Span } from './pool'
import type { Problem, Sign } from './problem'
import type { WorksheetSettings } from './settings'

// Shared links rely on every draw here and in pool.ts. Other problems need a new `version` beside this one.

export interface Recipe {
  digits: Span
  pAny: number
  pAll: number
  rules: DisplayRules
}

export interface ProblemSet {
  problems: Problem[]
  /** Where the settings ask for more than exists. */
  notes: string[]
}

const SIGNS: Record<WorksheetSettings['operator'], Sign[]> = {
  addition: ['+'],
  subtraction: ['-'],
  mixed: ['+', '-'],
}
const NOUNS: Record<Sign, string> = { '+': phrase('additions'), '-': phrase('subtractions') }
const KIND_WORDS: Record<Kind, string> = {
  none: phrase('do not regroup'),
  ones: phrase('regroup in the ones alone'),
  single: phrase('regroup once'),
  multiple: phrase('regroup twice or more'),
}

export function recipeOf(settings: WorksheetSettings, sign: Sign): Recipe {
  const { mode, digitRange, pAnyStart, pAllStart, displayRules } = settings
  if (mode !== 'mastery') return { digits: digitRange, pAny: pAnyStart, pAll: pAllStart, rules: displayRules }
  const { digits, pAny, pAll, rules } =
    sign === '+'
      ? ADDITION_SKILLS[settings.currentAdditionSkillId]
      : SUBTRACTION_SKILLS[settings.currentSubtractionSkillId]
  return { digits: { min: digits, max: digits }, pAny, pAll, rules: { ...displayRules, ...rules } }
}

function noteOn(sign: Sign, kind: Kind, { isImpossible, usedUpAt }: Pool): string[] {
  const values = { sums: NOUNS[sign], regroup: KIND_WORDS[kind], usedUpAt }
  if (isImpossible)
    return [phrase('No {sums} with these digits {regroup}, so easier ones take their place.', values)]
  return usedUpAt === null
    ? []
    : [
        phrase(
          'Only {usedUpAt} {sums} with these digits {regroup}, so some repeat. Use more digits or fewer problems.',
          values,
        ),
      ]
}

function dealerOf(sign: Sign, { digits, pAny, pAll }: Recipe) {
  const plain = poolOf(sign, 'none', digits)
  const chances: [Kind, number][] = [
    ['multiple', pAll],
    [pAll > 0 ? 'single' : 'ones', pAny],
  ]
  const regrouping = chances
    .filter(([, chance]) => chance > 0)
    .map(([kind, chance]) => ({ kind, chance, pool: poolOf(sign, kind, digits) }))
  return {
    deal(strength: number, random: () => number): Problem {
      const draw = random()
      const hardest = regrouping.find(({ chance, pool }) => draw < strength * chance && !pool.isImpossible)
      return (hardest?.pool ?? plain).take(random)
    },
    notes: (): string[] => [
      ...regrouping.flatMap(({ kind, pool }) => noteOn(sign, kind, pool)),
      ...noteOn(sign, 'none', plain),
    ],
  }
}

/** One list for all the pages, which nothing about their looks can change. */
export function generate(settings: WorksheetSettings): ProblemSet {
  const total = settings.pages * settings.problemsPerPage
  const random = mulberry32(settings.seed)
  const dealers = { '+': dealerOf('+', recipeOf(settings, '+')), '-': dealerOf('-', recipeOf(settings, '-')) }
  let isSum = settings.operator === 'addition'
  const problems = Array.from({ length: total }, (_, index) => {
    if (settings.operator === 'mixed') isSum = index % 2 === 0 ? random() < 0.5 : !isSum
    const strength = settings.interpolate && total > 1 ? index / (total - 1) : 1
    return dealers[isSum ? '+' : '-'].deal(strength, random)
  })
  return { problems, notes: SIGNS[settings.operator].flatMap((sign) => dealers[sign].notes()) }
}
