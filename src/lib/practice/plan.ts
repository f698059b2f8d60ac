import { Random } from '@/lib/arcade/game/random'
import { generateProblem, type Problem } from './generator'
import type { Question } from '@/lib/questions/question'
import { isReady, labelOf, type Estimate } from '@/lib/questions/record/estimate'
import { estimateOf, paceOf, type Mastery } from './mastery'
import type { PartKind, PracticeSettings } from './settings'
import { SKILL_IDS, type SkillId } from './skills'

export type Purpose = 'challenge' | 'reinforce' | 'review' | 'focus'

/** A sum for the abacus, or with `question`, one from a source, which has no terms or skills. */
export interface PlannedProblem extends Problem {
  purpose?: Purpose
  target?: SkillId
  question?: Question
}

export interface Part {
  kind: PartKind | 'questions'
  /** Its problems get harder, and it stops once it has found where the pupil should start. */
  isPlacement?: true
  /** Questions are drawn as their part begins, so that they follow the answers before. */
  problems: PlannedProblem[]
}

/** `share` of the time and `challenge` among the problems are percentages. */
const PARTS: Record<PartKind, { share: number; shortest: number; longest: number; challenge: number }> = {
  abacus: { share: 50, shortest: 3, longest: 6, challenge: 25 },
  visualization: { share: 30, shortest: 2, longest: 4, challenge: 15 },
  linear: { share: 20, shortest: 3, longest: 6, challenge: 20 },
}

function purposesOf(count: number, challengePercent: number): Purpose[] {
  const challenge = Math.round((count * challengePercent) / 100)
  const rest = count - challenge
  const [reinforce, review] = [Math.round((rest * 20) / 95), Math.round((rest * 15) / 95)]
  const times = (length: number, purpose: Purpose): Purpose[] => Array.from({ length }, () => purpose)
  return [
    ...times(challenge, 'challenge'),
    ...times(reinforce, 'reinforce'),
    ...times(review, 'review'),
    ...times(rest - reinforce - review, 'focus'),
  ]
}

function targetsOf(active: readonly SkillId[], mastery: Mastery): Record<Purpose, SkillId> {
  const least = (measure: (estimate: Estimate) => number): SkillId =>
    active.reduce((best, id) =>
      measure(estimateOf(mastery, id)) < measure(estimateOf(mastery, best)) ? id : best,
    )
  const first = (fits: (estimate: Estimate) => boolean): SkillId | undefined =>
    active.find((id) => fits(estimateOf(mastery, id)))
  const weakest = least(({ known }) => known)
  return {
    challenge: active.at(-1) ?? weakest,
    reinforce: weakest,
    review: least(({ lastUsedAt }) => lastUsedAt ?? 0),
    // A weak skill comes first: its misses keep the easy skills in the same sums from ever being ready.
    focus:
      first((estimate) => labelOf(estimate) === 'weak') ?? first((estimate) => !isReady(estimate)) ?? weakest,
  }
}

/** Every problem of a session, as many as fit its length at the learner's pace. It stops for breath after each. */
export function* planning(
  settings: PracticeSettings,
  mastery: Mastery,
  random: Random,
): Generator<void, Part[]> {
  const { skills: active, parts, minutes, largestTerm } = settings
  const targets = targetsOf(active, mastery)
  const allShares = parts.reduce((all, kind) => all + PARTS[kind].share, 0)
  const plan: Part[] = []
  for (const kind of parts) {
    const { share, shortest, longest, challenge } = PARTS[kind]
    const count = Math.max(2, Math.floor((minutes * 60 * share) / allShares / paceOf(mastery)))
    const problems: PlannedProblem[] = []
    for (const purpose of random.shuffle(purposesOf(count, challenge))) {
      const target = targets[purpose]
      const length = purpose === 'challenge' ? longest : random.int(shortest, longest)
      problems.push({
        purpose,
        target,
        ...generateProblem({ target, active, largestTerm, length, longest }, random),
      })
      yield
    }
    plan.push({ kind, problems })
  }
  return plan
}

/** All at once. */
export function planSession(settings: PracticeSettings, mastery: Mastery, random: Random): Part[] {
  const steps = planning(settings, mastery, random)
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value
}

/** Targets that no sum could use, because a skill that leads up to them is off. */
export function unreachableIn(parts: readonly Part[]): SkillId[] {
  const missed = parts
    .flatMap(({ problems }) => problems)
    .flatMap(({ target, skills }) => (target && !skills.includes(target) ? target : []))
  return [...new Set(missed)]
}

/** The skill to offer, once all the active ones are ready. */
export function nextSkill(active: readonly SkillId[], mastery: Mastery): SkillId | null {
  if (!active.every((id) => isReady(estimateOf(mastery, id)))) return null
  return SKILL_IDS.find((id) => !active.includes(id)) ?? null
}

/** The shortest sum that shows a skill, using none that is taught later. */
export function exampleOf(target: SkillId): number[] {
  const active = SKILL_IDS.slice(0, SKILL_IDS.indexOf(target) + 1)
  return generateProblem({ target, active, largestTerm: 9, length: 2, longest: 4 }, new Random(target)).terms
}
