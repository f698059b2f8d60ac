import type { PictureName } from '@generated/pictures'
import { formatDuration } from '@/lib/duration'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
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
  stuck: { label: phrase('Stuck'), picture: 'raised-hand', color: 'red' },
  practising: { label: phrase('Practising'), picture: 'abacus', color: 'green' },
  assignment: { label: phrase('Doing work'), picture: 'pencil', color: 'green' },
  'class-room': { label: phrase('In the class room'), picture: 'school', color: 'teal' },
  game: { label: phrase('Playing'), picture: 'joystick', color: 'pink' },
  break: { label: phrase('On a break'), picture: 'game-die', color: 'purple' },
  paused: { label: phrase('Paused'), picture: 'pause-button', color: 'orange' },
  finished: { label: phrase('Finished'), picture: 'chequered-flag', color: 'teal' },
  idle: { label: phrase('Not started'), picture: 'waving-hand', color: 'blue' },
  browsing: { label: phrase('Looking around'), picture: 'eyes', color: 'blue' },
  away: { label: phrase('Away'), picture: 'zzz', color: 'gold' },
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

const unbroken = (text: string): string => text.replaceAll(' ', '\u00a0')
const sayRight = (right: number, asked: number): string =>
  unbroken(t('{right}/{asked} right', { right, asked }))
const sayScore = ({ right, helped, made }: Tally): string =>
  helped > 0
    ? `${sayRight(right, made)} · ${unbroken(t('{count} with help', { count: helped }))}`
    : sayRight(right, made)

/** One short line under a pupil's standing. */
export function sayStatus(status: LiveStatus, gameName?: string): string {
  const { progress, finished, seenAt } = status
  if (status.break)
    return t('{gameName} · {duration} left', {
      gameName: worded(gameName) ?? t('Choosing'),
      duration: formatDuration(status.break.msLeft),
    })
  if (finished)
    return `${finished.ending === 'finished' ? '' : `${t('Stopped early')} · `}${sayScore(finished)}`
  if (!progress)
    return seenAt === null ? t('Has not practised yet') : t('Last here: {sayDay}', { sayDay: sayDay(seenAt) })
  const place = progress.problem
    ? progress.part === 'questions'
      ? t('Question {problem} of {problems}', { problem: progress.problem, problems: progress.problems })
      : t('Sum {problem} of {problems}', { problem: progress.problem, problems: progress.problems })
    : t('Getting ready')
  return progress.made > 0 ? `${place} · ${sayScore(progress)}` : place
}

export function sayWhereabouts({ title, progress }: Whereabouts): string {
  const { asked = 0, right } = progress ?? {}
  const score =
    right === undefined ? unbroken(t('{count} answered', { count: asked })) : sayRight(right, asked)
  return [worded(title), asked > 0 && score].filter(Boolean).join(' · ')
}
