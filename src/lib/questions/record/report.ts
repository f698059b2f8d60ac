import { phrase } from '@/lib/language/phrase'
import type { Topic } from '../topics/topic'
import { isReady, isRusty, labelOf, type Label } from './estimate'
import { WHOLE_SUBJECT, type FactTally, type Knowledge } from './knowledge'

/** How one pupil stands with one skill, on the abacus or in any subject. */
export interface SkillFigures {
  id: string
  active: boolean
  label: Label
  rusty: boolean
  ready: boolean
  /** The chance that the skill is known, from 0 to 1. */
  estimate: number
  /** First attempts, how many of them were right unaided, and how many with help. */
  attempts: number
  right: number
  helped: number
  lastUsedAt: number | null
}

/** One pupil's record in one subject, for an adult. */
export interface SubjectReport extends Pick<
  Knowledge,
  'title' | 'asked' | 'right' | 'lastAt' | 'facts' | 'mistakes'
> {
  subject: string
  level: number | null
  /** Those that they have been asked, in teaching order. */
  skills: (SkillFigures & { name: string })[]
}

export function reportOn(
  subject: string,
  known: Knowledge,
  topic: Topic | undefined,
  now: number,
): SubjectReport {
  const { title, asked, right, lastAt, facts, mistakes, position } = known
  const order = Object.keys(topic?.skills ?? {})
  const skills = Object.entries(known.skills)
    .sort(([a], [b]) => order.indexOf(a) - order.indexOf(b))
    .map(([id, estimate]) => ({
      id,
      name:
        id === WHOLE_SUBJECT
          ? phrase('All its questions')
          : order.includes(id)
            ? String(topic?.skills[id])
            : id,
      active: true,
      label: labelOf(estimate),
      rusty: isRusty(estimate, now),
      ready: isReady(estimate),
      estimate: estimate.known,
      attempts: estimate.attempts,
      right: estimate.right,
      helped: estimate.helped,
      lastUsedAt: estimate.lastUsedAt,
    }))
  const level = topic && position ? Math.min(topic.levels.length, Math.floor(position)) : null
  return { subject, title, asked, right, lastAt, facts, mistakes, level, skills }
}

/** One fact, either way round, over several pupils. */
export function factAmong(tallies: Record<string, FactTally>[], a: number, b: number): FactTally {
  const found = tallies.flatMap((facts) =>
    [...new Set([`${a}×${b}`, `${b}×${a}`])].flatMap((fact) => facts[fact] ?? []),
  )
  const total = (of: (tally: FactTally) => number): number => found.reduce((sum, tally) => sum + of(tally), 0)
  const timed = total(({ ms, right }) => (ms === null ? 0 : right))
  return {
    asked: total(({ asked }) => asked),
    right: total(({ right }) => right),
    ms: timed > 0 ? total(({ ms, right }) => (ms ?? 0) * right) / timed : null,
  }
}
