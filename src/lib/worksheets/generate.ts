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
const NOUNS: Record<Sign, string> = { '+': 'additions', '-': 'subtractions' }
const KIND_WORDS: Record<Kind, string> = {
  none: 'do not regroup',
  ones: 'regroup in the ones alone',
  single: 'regroup once',
  multiple: 'regroup twice or more',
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

function dealerOf(sign: Sign, { digits, pAny, pAll }: Recipe) {
  const kinds: Kind[] = ['none']
  if (pAny > 0) kinds.push(pAll > 0 ? 'single' : 'ones')
  if (pAll > 0) kinds.push('multiple')
  const pools = kinds.map((kind) => poolOf(sign, kind, digits))
  const noteOn = ({ isImpossible, usedUpAt }: Pool, at: number): string[] => {
    const which = `${NOUNS[sign]} with these digits ${KIND_WORDS[kinds[at]!]}`
    if (isImpossible) return [`No ${which}, so easier ones take their place.`]
    return usedUpAt === null
      ? []
      : [`Only ${usedUpAt} ${which}, so some repeat. Use more digits or fewer problems.`]
  }
  return {
    deal(strength: number, random: () => number): Problem {
      const draw = random()
      let at = draw < strength * pAll ? 2 : draw < strength * pAny ? 1 : 0
      while (pools[at]!.isImpossible) at--
      return pools[at]!.take(random)
    },
    notes: (): string[] => pools.flatMap(noteOn),
  }
}

/** One list for all the pages, which nothing about their looks can change. */
export function generate(settings: WorksheetSettings): ProblemSet {
  const total = settings.pages * settings.problemsPerPage
  const random = mulberry32(settings.seed)
  const dealers = SIGNS[settings.operator].map((sign) => dealerOf(sign, recipeOf(settings, sign)))
  let turn = 0
  const problems = Array.from({ length: total }, (_, index) => {
    if (dealers.length > 1) turn = index % 2 === 0 ? Math.floor(random() * 2) : 1 - turn
    const strength = settings.interpolate && total > 1 ? index / (total - 1) : 1
    return dealers[turn]!.deal(strength, random)
  })
  return { problems, notes: dealers.flatMap((dealer) => dealer.notes()) }
}
