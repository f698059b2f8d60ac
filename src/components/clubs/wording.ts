import type { PictureName } from '@generated/pictures'
import type { Entry } from '@/lib/arcade/engine/entry'
import { clockOf } from '@/lib/clubs/terms'
import type { Format } from '@/lib/clubs/tournaments/field'
import type { MatchView, ReportReason, TermsView } from '@/lib/clubs/views'
import { currentLocale } from '@/lib/language/current'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'

export const MEDALS: PictureName[] = ['1st-place-medal', '2nd-place-medal', '3rd-place-medal']

export const FORMAT_LOOKS: Record<Format, { label: string; picture: PictureName; hint: string }> = {
  swiss: {
    label: phrase('Swiss'),
    picture: 'puzzle-piece',
    hint: phrase('Everybody plays every round, against somebody with about the same points.'),
  },
  arena: {
    label: phrase('Arena'),
    picture: 'stopwatch',
    hint: phrase('As many games as fit in the time. After two wins in a row, points count double.'),
  },
  'round-robin': {
    label: phrase('Round robin'),
    picture: 'ferris-wheel',
    hint: phrase('Everybody plays everybody. It suits a small group.'),
  },
  knockout: {
    label: phrase('Knockout'),
    picture: 'crown',
    hint: phrase('Winners go on until one is left. The others can play friendly games.'),
  },
}

export const REPORT_WORDS: Record<ReportReason, string> = {
  unkind: phrase('They were unkind'),
  cheating: phrase('They cheated'),
  stalling: phrase('They would not move'),
  name: phrase('Their name or bio'),
  other: phrase('Something else'),
}

export const roomPath = (code: string): string => `/room/${encodeURIComponent(code)}`

export const sayTerms = ({ title, config, isRated }: TermsView): string =>
  [worded(title), worded(clockOf(config)), !isRated && t('just for fun')].filter(Boolean).join(' · ')

export const sayPoints = (points: number): string =>
  points % 1 === 0.5 ? `${Math.floor(points) || ''}½` : String(points)

export const sayChange = (change: number): string => (change < 0 ? `−${-change}` : `+${change}`)

export const sayTime = (at: number): string =>
  new Date(at).toLocaleString(currentLocale(), { dateStyle: 'medium', timeStyle: 'short' })

/** A game's moves have no notation, but those that name squares read well enough. */
export function sayMove(entry: Entry): string {
  const words =
    entry.kind === 'move' ? Object.values(Object(entry.data)).filter((part) => typeof part === 'string') : []
  return words.slice(0, 2).join('–').slice(0, 16)
}

/** How a match that is over came out. */
export function sayOutcome({ players, score, ending, isAborted }: MatchView): string {
  const winner = score === null || score === 0.5 ? undefined : players[1 - score]?.name
  if (ending === 'voided') return t('A leader has voided this game')
  if (ending === 'forfeit')
    return winner
      ? t('{winner} wins, as the other player did not come', { winner })
      : t('Somebody did not come, so there is no game')
  if (score === null)
    return isAborted ? t('Somebody never moved, so this game does not count') : t('This game was stopped')
  if (ending === 'decided')
    return winner ? t('A leader gave the win to {winner}', { winner }) : t('A leader made it a draw')
  return winner ? t('{winner} won', { winner }) : t('A draw')
}
