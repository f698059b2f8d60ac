import type { Random } from '@/lib/arcade/game/random'
import { generateProblem } from './generator'
import type { Learner } from './learner'
import type { Attempt } from './mastery'
import type { Part } from './plan'
import { DEFAULT_SETTINGS } from './settings'
import { SKILL_GROUPS, skillsThrough, type SkillGroup, type SkillId } from './skills'

const SUMS_TO_A_GROUP = 2
/** One may be a slip. */
const MISSES_THAT_END_IT = 2

/** Nobody has said where they start on the abacus, and they have not shown it. */
export function needsPlacement({ mastery, settings }: Learner): boolean {
  return (
    Object.keys(mastery.skills).length === 0 && String(settings.skills) === String(DEFAULT_SETTINGS.skills)
  )
}

/** Two sums for each group of skills, in teaching order. */
export function abacusPlacement(random: Random): Part {
  const problems = SKILL_GROUPS.flatMap((group) =>
    random.sample(group.skills.slice(-4), SUMS_TO_A_GROUP).map(({ id: target }) => ({
      target,
      ...generateProblem(
        { target, active: skillsThrough(group), largestTerm: 9, length: 3, longest: 4 },
        random,
      ),
    })),
  )
  return { kind: 'abacus', isPlacement: true, problems }
}

export function hasFoundPlace(attempts: readonly Attempt[]): boolean {
  return attempts.filter(({ right, helped }) => !right || helped).length >= MISSES_THAT_END_IT
}

/** Those of every group up to the last in which both sums were right without help. */
export function skillsShown(attempts: readonly Attempt[]): SkillId[] {
  const isShown = (_: SkillGroup, group: number): boolean =>
    attempts.filter(
      ({ index, right, helped }) => Math.floor(index / SUMS_TO_A_GROUP) === group && right && !helped,
    ).length === SUMS_TO_A_GROUP
  const last = SKILL_GROUPS.findLast(isShown)
  return last ? skillsThrough(last) : []
}
