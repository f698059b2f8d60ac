import type { PictureName } from '@generated/pictures'
import type { Entry } from '@/lib/arcade/engine/entry'
import { clockOf } from '@/lib/clubs/terms'
import type { Format } from '@/lib/clubs/tournaments/field'
import type { MatchView, ReportReason, TermsView } from '@/lib/clubs/views'

export const MEDALS: PictureName[] = ['1st-place-medal', '2nd-place-medal', '3rd-place-medal']

export const FORMAT_LOOKS: Record<Format, { label: string; picture: PictureName; hint: string }> = {
  swiss: {
    label: 'Swiss',
    picture: 'puzzle-piece',
    hint: 'Everybody plays every round, against somebody with about the same points.',
  },
  arena: {
    label: 'Arena',
    picture: 'stopwatch',
    hint: 'As many games as fit in the time. After two wins in a row, points count double.',
  },
  'round-robin': {
    label: 'Round robin',
    picture: 'ferris-wheel',
    hint: 'Everybody plays everybody. It suits a small group.',
  },
  knockout: {
    label: 'Knockout',
    picture: 'crown',
    hint: 'Winners go on until one is left. The others can play friendly games.',
  },
}

export const REPORT_WORDS: Record<ReportReason, string> = {
  unkind: 'They were unkind',
  cheating: 'They cheated',
  stalling: 'They would not move',
  name: 'Their name or bio',
  other: 'Something else',
}

export const roomPath = (code: string): string => `/room/${encodeURIComponent(code)}`

export const sayTerms = ({ title, config, isRated }: TermsView): string =>
  [title, clockOf(config), !isRated && 'just for fun'].filter(Boolean).join(' · ')

export const sayPoints = (points: number): string =>
  points % 1 === 0.5 ? `${Math.floor(points) || ''}½` : String(points)

export const sayChange = (change: number): string => (change < 0 ? `−${-change}` : `+${change}`)

export const sayTime = (at: number): string =>
  new Date(at).toLocaleString('en', { dateStyle: 'medium', timeStyle: 'short' })

/** A game's moves have no notation, but those that name squares read well enough. */
export function sayMove(entry: Entry): string {
  const words =
    entry.kind === 'move' ? Object.values(Object(entry.data)).filter((part) => typeof part === 'string') : []
  return words.slice(0, 2).join('–').slice(0, 16)
}

/** How a match that is over came out. */
export function sayOutcome({ players, score, ending, isAborted }: MatchView): string {
  const winner = score === null || score === 0.5 ? undefined : players[1 - score]?.name
  if (ending === 'voided') return 'A leader has voided this game'
  if (ending === 'forfeit')
    return winner
      ? `${winner} wins, as the other player did not come`
      : 'Somebody did not come, so there is no game'
  if (score === null)
    return isAborted ? 'Somebody never moved, so this game does not count' : 'This game was stopped'
  if (ending === 'decided') return winner ? `A leader gave the win to ${winner}` : 'A leader made it a draw'
  return winner ? `${winner} won` : 'A draw'
}
