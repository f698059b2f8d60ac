import type { GameManifest } from '@/lib/arcade/game/manifest'
import type { Outcome } from '@/lib/arcade/game/result'

export type Goal = { kind: 'finish' } | { kind: 'answers' | 'percent'; target: number }

/** What an adult decides about an assignment. */
export interface Terms {
  title: string
  game: string
  config: Record<string, unknown>
  /** With neither, it is for the whole class, and for whoever joins it. */
  groupId: string | null
  playerIds: string[] | null
  opensAt: number
  dueAt: number
  goal: Goal
  tries: number
  counts: 'first' | 'last' | 'best'
  /** When right answers are shown: after `each` question, or once it is `due`. */
  keys: 'each' | 'due'
  takesLate: boolean
  repeatsWeekly: boolean
}

export interface Try {
  number: number
  /** When it was begun or last answered. */
  activeAt: number
  finishedAt: number | null
  /** Names its answers in the pupil's record. */
  sheetId: string | null
  asked: number
  right: number
  missesInRow: number
  outcome: Outcome | null
}

export const EXCUSES = ['excused', 'absent'] as const

/** What an adult has said of one pupil in one column of the markbook. */
export interface MarkNote {
  dueAt: number | null
  excuse: (typeof EXCUSES)[number] | null
}

/** How one pupil stands with one assignment. `asked`, `right` and `outcome` are of the try that counts. */
export interface Standing extends Pick<Try, 'asked' | 'right' | 'outcome'> {
  status: 'todo' | 'started' | 'done'
  dueAt: number
  excuse: MarkNote['excuse']
  triesUsed: number
  /** In all their tries. */
  answered: number
  isGoalMet: boolean
  isLate: boolean
  isClosed: boolean
  isStuck: boolean
  /** A try is under way. */
  isOpen: boolean
  /** They could begin a try now. */
  mayStart: boolean
  mayReview: boolean
}

export type Rules = Pick<Terms, 'dueAt' | 'goal' | 'tries' | 'counts' | 'keys' | 'takesLate'>

const STUCK_MISSES = 3

/** A pupil who is alone can play it, with bots if it needs more. */
export const canBeSet = ({ minPlayers, needsPeople }: GameManifest): boolean => minPlayers > 0 && !needsPeople

const worthOf = ({ asked, right, outcome }: Try): number =>
  asked > 0 ? right / asked : Number(outcome === 'won')

/** Until one is finished, the one that is under way. `tries` are in their order. */
export function countingTry({ counts }: Pick<Terms, 'counts'>, tries: Try[]): Try | undefined {
  const finished = tries.filter(({ finishedAt }) => finishedAt !== null)
  if (counts === 'best') finished.sort((a, b) => worthOf(b) - worthOf(a))
  return finished.at(counts === 'last' ? -1 : 0) ?? tries[0]
}

function tryThatMet(goal: Goal, tries: Try[]): Try | undefined {
  let answered = 0
  return tries.find(({ asked, right, finishedAt }) => {
    if (goal.kind === 'answers') return (answered += asked) >= goal.target
    return (
      finishedAt !== null && (goal.kind === 'finish' || (asked > 0 && 100 * right >= goal.target * asked))
    )
  })
}

export function standingOf(rules: Rules, tries: Try[], note: MarkNote | undefined, now: number): Standing {
  const dueAt = note?.dueAt ?? rules.dueAt
  const open = tries.find(({ finishedAt }) => finishedAt === null)
  const hasFinished = tries.some(({ finishedAt }) => finishedAt !== null)
  const isClosed = !rules.takesLate && now >= dueAt
  const hasKeys = rules.keys === 'due' && now >= dueAt && hasFinished
  const mayStart = !open && !isClosed && !hasKeys && tries.length < rules.tries
  const met = tryThatMet(rules.goal, tries)
  const doneWith = met ?? (hasFinished && !open && !mayStart ? tries.at(-1) : undefined)
  const { asked = 0, right = 0, outcome = null } = countingTry(rules, tries) ?? {}
  const excuse = note?.excuse ?? null
  return {
    status: doneWith ? 'done' : tries.length > 0 ? 'started' : 'todo',
    asked,
    right,
    outcome,
    dueAt,
    excuse,
    triesUsed: tries.length,
    answered: tries.reduce((sum, each) => sum + each.asked, 0),
    isGoalMet: met !== undefined,
    isLate: !excuse && (doneWith ? (doneWith.finishedAt ?? doneWith.activeAt) : now) > dueAt,
    isClosed,
    isStuck: !excuse && (open ? open.missesInRow >= STUCK_MISSES : 2 * right < asked),
    isOpen: open !== undefined,
    mayStart,
    mayReview: hasFinished && asked > 0 && (rules.keys === 'each' || (hasKeys && !open)),
  }
}

/** It is theirs to do now. */
export const isWaiting = ({ status, isClosed, excuse }: Standing): boolean =>
  status !== 'done' && !isClosed && excuse !== 'excused'
