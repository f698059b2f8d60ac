import type { PictureName } from '@generated/pictures'
import { formatDuration } from '@/lib/duration'
import type { Color } from '@/lib/players/looks'
import type { LiveStatus } from '@/lib/practice/adult-view'
import type { Tally } from '@/lib/practice/mastery'
import { sayDay } from '@/components/records/wording'
import type { Whereabouts } from '@/lib/classes/groups'

export interface Standing {
  label: string
  picture: PictureName
  color: Color
}

/** In the order in which a teacher wants to hear of them. */
export const STANDINGS = {
  stuck: { label: 'Stuck', picture: 'raised-hand', color: 'red' },
  practising: { label: 'Practising', picture: 'abacus', color: 'green' },
  assignment: { label: 'Doing work', picture: 'pencil', color: 'green' },
  'class-room': { label: 'In the class room', picture: 'school', color: 'teal' },
  game: { label: 'Playing', picture: 'joystick', color: 'pink' },
  break: { label: 'On a break', picture: 'game-die', color: 'purple' },
  paused: { label: 'Paused', picture: 'pause-button', color: 'orange' },
  finished: { label: 'Finished', picture: 'chequered-flag', color: 'teal' },
  idle: { label: 'Not started', picture: 'waving-hand', color: 'blue' },
  browsing: { label: 'Looking around', picture: 'eyes', color: 'blue' },
  away: { label: 'Away', picture: 'zzz', color: 'gold' },
} satisfies Record<string, Standing>

export function standingOf(
  { state, stuck, away, finished, pausedBy }: LiveStatus,
  elsewhere?: Whereabouts,
): Standing {
  const isBusy = elsewhere && elsewhere.kind !== 'browsing' && pausedBy !== 'adult'
  if (isBusy) return STANDINGS[elsewhere.progress?.isStuck ? 'stuck' : elsewhere.kind]
  if (state === 'paused' || state === 'break') return STANDINGS[state]
  if (finished) return STANDINGS.finished
  if (elsewhere || away) return elsewhere ? STANDINGS.browsing : STANDINGS.away
  return STANDINGS[stuck ? 'stuck' : state]
}

const sayScore = ({ right, helped, made }: Tally): string =>
  `${right}/${made}\u00a0right${helped > 0 ? ` · ${helped}\u00a0with\u00a0help` : ''}`

/** One short line under a pupil's standing. */
export function sayStatus(status: LiveStatus, gameName?: string): string {
  const { progress, finished, seenAt } = status
  if (status.break) return `${gameName ?? 'Choosing'} · ${formatDuration(status.break.msLeft)} left`
  if (finished) return `${finished.ending === 'finished' ? '' : 'Stopped early · '}${sayScore(finished)}`
  if (!progress) return seenAt === null ? 'Has not practised yet' : `Last here: ${sayDay(seenAt)}`
  const place = progress.problem
    ? `${progress.part === 'questions' ? 'Question' : 'Sum'} ${progress.problem} of ${progress.problems}`
    : 'Getting ready'
  return progress.made > 0 ? `${place} · ${sayScore(progress)}` : place
}

export function sayWhereabouts({ title, progress }: Whereabouts): string {
  const { asked = 0, right } = progress ?? {}
  const score = right === undefined ? `${asked}\u00a0answered` : `${right}/${asked}\u00a0right`
  return [title, asked > 0 && score].filter(Boolean).join(' · ')
}
