import type { Face } from '@/lib/classes/views'
import type { Answer } from '@/lib/questions/record/answer'
import type { Source } from '@/lib/questions/source'
import type { Form } from '@/lib/arcade/game/setting-fields'
import type { Goal, MarkNote, Standing, Terms } from './assignment'

/** One line of a pupil's list. */
export interface OwnWork extends Standing, Pick<Terms, 'title' | 'game' | 'tries' | 'keys'> {
  id: string
  playerId: string
  goal: Goal
  /** Its topic, whose picture tells it from other work. */
  topic: string | null
  timeZone: string
}

/** An assignment as the adult who set it sees it. */
export interface SetWork extends Terms {
  id: string
  source: Source | null
  pupilCount: number
  doneCount: number
  stuck: Face[]
  /** Why nobody can begin it. */
  trouble: string | null
}

export interface WorkList {
  assignments: SetWork[]
  /** Null until it is known. */
  timeZone: string | null
  /** The arcade's address is on a private network, so it cannot be reached from home. */
  isPrivate: boolean
}

export interface WorkReport {
  pupils: (Standing & { playerId: string; name: string })[]
}

export interface MarkColumn {
  id: string
  kind: 'assignment' | 'game' | 'practice'
  title: string
  /** When it was due or played. A week of practice has its Monday. */
  at: number
}

export interface MarkCell extends Pick<Standing, 'asked' | 'right'> {
  state: 'not-started' | 'started' | 'done' | NonNullable<MarkNote['excuse']>
  isLate?: boolean
  /** Of a game that asks no questions. */
  outcome?: Standing['outcome']
  /** The pupil's own, where it was extended. */
  dueAt?: number
}

/** A cell is null where the column was not for that pupil. */
export interface Markbook {
  name: string
  from: string
  to: string
  timeZone: string
  columns: MarkColumn[]
  rows: (Face & { cells: (MarkCell | null)[] })[]
}

export type ShownAnswer = Pick<
  Answer,
  'key' | 'subject' | 'prompt' | 'answer' | 'given' | 'isRight' | 'verdict' | 'mistake'
>

export interface QuestionSpread extends Pick<Answer, 'key' | 'subject' | 'prompt' | 'answer'> {
  asked: number
  right: number
  isVoid: boolean
  /** The commonest first. */
  givens: (Pick<Answer, 'given' | 'isRight' | 'mistake'> & { count: number; isAccepted: boolean })[]
}

/** The pupils whose weakest skill is the same, and work that practises it. */
export interface SharedNeed {
  subject: string
  skill: string
  source: Source
  playerIds: string[]
}

export interface Needs {
  needs: SharedNeed[]
  /** By player: the names of some skills that they have. */
  strengths: Record<string, string[]>
}

/** A game's settings, and what else decides how it can be set. */
export interface WorkForm extends Form {
  isMarked: boolean
  canHideKeys: boolean
}
