import { phrase } from '@/lib/language/phrase'
import { withParts } from './parts'
import { replayIdOf } from './replay-id'
import {
  rankPlayers,
  shareOutcome,
  type FinishedResult,
  type GameResult,
  type PlayerResult,
  type Score,
} from '../game/result'
import { isInGame, seatOf, type Seat } from '../game/seat'
import type { Moment, Play } from './session'

/** The first edition's only correction: whoever resigned loses and comes last, whatever they had scored. */
function placeResignedLast(result: GameResult, seats: readonly Seat[]): GameResult {
  const resigned = ({ playerId }: Score): number => Number(seatOf(seats, playerId)?.status === 'resigned')
  if (result.cooperative || !result.players.some(resigned)) return result
  const nobodyWon = result.players.every(({ outcome }) => outcome === 'lost' || outcome === 'played')
  const players = rankPlayers(result.players, (a, b) => resigned(a) - resigned(b) || a.rank - b.rank).map(
    (row): PlayerResult => (nobodyWon && row.rank === 1 ? { ...row, outcome: 'played' } : row),
  )
  return { ...result, players, headline: undefined }
}

function resultOfAgreeing(seats: readonly Seat[], rows: Score[]): GameResult {
  const gone = ({ playerId }: Score): number =>
    Number(!seats.some((seat) => seat.playerId === playerId && isInGame(seat)))
  return { players: rankPlayers(rows, (a, b) => gone(a) - gone(b)), ending: 'agreement', unrated: true }
}

/** The result of a game that cannot go on because of who has gone, or null if it can. */
function resultOfAbandoning(
  seats: readonly Seat[],
  minPlayers: number,
  cooperative: boolean,
  rows: () => Score[],
): GameResult | null {
  const staying = seats.filter(isInGame)
  if (minPlayers === 0 || staying.length === seats.length) return null
  const resigned = seats.filter(({ status }) => status === 'resigned')
  const lastOneWins = !cooperative && staying.length === 1 && resigned.length > 0
  if (lastOneWins) {
    const gone = ({ playerId }: Score): number => Number(playerId !== staying[0]?.playerId)
    return { players: rankPlayers(rows(), (a, b) => gone(a) - gone(b)), ending: 'resignation', unrated: true }
  }
  if (staying.length >= minPlayers && staying.some(({ bot }) => bot === null)) return null
  const players = shareOutcome(rows(), 'played').map((row): PlayerResult =>
    !cooperative && seats.length > 1 && seatOf(resigned, row.playerId)
      ? { ...row, rank: 2, outcome: 'lost' }
      : row,
  )
  return { players, headline: phrase('The game ended early'), cooperative, unrated: true }
}

const unscored = ({ seats }: Play): Score[] => seats.map(({ playerId }) => ({ playerId, score: null }))

function finished(result: GameResult, play: Play, now: number): FinishedResult {
  return {
    ...(play.edition ? withParts(result, play, now) : result),
    duration: now,
    id: replayIdOf(play.seed),
  }
}

/** The rules' own result, or the engine's for a game that cannot go on. Null while it does. */
export function resultOf(
  { rules: { validator, manifest }, config, now }: Moment,
  play: Play,
): FinishedResult | null {
  const { seats, state, turns } = play
  const own = validator.result(state, { config, seats, now })
  if (own) return finished(play.edition ? own : placeResignedLast(own, seats), play, now)
  const rows = (): Score[] => validator.scores?.(state, { config, seats, now }) ?? unscored(play)
  const cut =
    turns?.ending === 'agreement' || turns?.ending === 'every-flag'
      ? resultOfAgreeing(seats, rows())
      : resultOfAbandoning(seats, manifest.minPlayers, validator.isCooperative?.(config) ?? false, rows)
  const ending = turns?.ending === 'every-flag' ? 'time' : turns?.ending
  return cut && finished({ ...cut, ...(ending && { ending }) }, play, now)
}

/** For rules that threw as a flag fell, and so are not asked again. */
export function resultOfBrokenFlag({ rules, now }: Moment, play: Play): FinishedResult | null {
  const cut = resultOfAbandoning(play.seats, rules.manifest.minPlayers, false, () => unscored(play))
  return cut && finished({ ...cut, ending: 'time' }, play, now)
}
