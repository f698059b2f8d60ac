import { sidesOf } from '@/lib/clubs/tournaments/field'
import { knockedOut, knockoutRounds } from '@/lib/clubs/tournaments/knockout'
import { standingsOf } from '@/lib/clubs/tournaments/standings'
import type { TournamentSummary, TournamentView } from '@/lib/clubs/views'
import type { Cell } from '@/lib/csv'
import { t } from '@/lib/language/words'
import { idsOf, type Access } from './access'
import { facesOf } from './faces'
import { fieldOf, findTournament, type StoredField, type Tournament } from './field'
import { furnished, statusOf, termsView } from './matches'
import type { ClubParts } from './parts'

/** An arena of hours has thousands. */
const MOST_ARENA_PAIRINGS = 500

export function tournamentSummary(parts: ClubParts, tournament: Tournament): TournamentSummary {
  const { id, name, format, status } = tournament
  return { ...termsView(parts, tournament), id, name, format, status }
}

function roundsOf({ format, rounds, round }: Tournament, field: StoredField): number | null {
  const size = field.entrants.length
  if (format === 'round-robin') return Math.max(round, size - 1 + (size % 2))
  return format === 'knockout' ? knockoutRounds(field) : rounds
}

/** All of a tournament's view that is the same for everybody. */
export type TournamentState = Omit<TournamentView, 'clubId' | 'clubName' | 'isLeader' | 'mine'>

export function tournamentView(
  state: TournamentState,
  access: Access,
  isLatestOnly: boolean,
): TournamentView {
  const { club, isLeader } = access
  const pairings = state.pairings.filter(
    ({ round, status }) => !isLatestOnly || round === state.round || status !== 'over',
  )
  return { ...state, pairings, clubId: club.id, clubName: club.name, isLeader, mine: idsOf(access) }
}

export async function tournamentState(parts: ClubParts, asked: Tournament): Promise<TournamentState> {
  const tournament = (await findTournament(parts, asked.id)) ?? asked
  const { format, status, round, minutes, allowsBerserk, endsAt, nextRoundAt } = tournament
  const field = await fieldOf(parts, tournament)
  await furnished(parts, field.games)
  const entrants = new Map(field.entrants.map((entrant) => [entrant.playerId, entrant]))
  const faceOf = await facesOf(parts, [...entrants.keys()])
  const out = format === 'knockout' ? knockedOut(field) : new Set()
  const dueAt = status === 'playing' ? (endsAt ?? nextRoundAt) : null
  return {
    ...tournamentSummary(parts, tournament),
    ...{ round, minutes, allowsBerserk },
    rounds: roundsOf(tournament, field),
    msLeft: dueAt && Math.max(0, dueAt - Date.now()),
    finishedAt: status === 'finished' ? endsAt : null,
    pairings: field.games.slice(format === 'arena' ? -MOST_ARENA_PAIRINGS : 0).map((game) => ({
      id: game.id,
      round: game.round,
      playerIds: sidesOf(game),
      room: game.room ?? undefined,
      status: statusOf(game),
      score: game.score,
      ending: game.ending,
    })),
    standings: standingsOf(format, field).map((standing) => {
      const { playerId } = standing
      const {
        status: state = 'withdrawn',
        isBerserk = false,
        isMissing = false,
      } = entrants.get(playerId) ?? {}
      return {
        ...standing,
        player: faceOf(playerId),
        status: state,
        isBerserk,
        isMissing,
        isOut: out.has(playerId),
      }
    }),
  }
}

const TIE_BREAKS = {
  swiss: ['Buchholz', 'Sonneborn–Berger'],
  'round-robin': ['Sonneborn–Berger'],
  arena: [],
  knockout: [],
}

/** A row for each player, with each of their games after their place. */
export async function tournamentRows(parts: ClubParts, tournament: Tournament): Promise<Cell[][]> {
  const field = await fieldOf(parts, tournament)
  const faceOf = await facesOf(
    parts,
    field.entrants.map(({ playerId }) => playerId),
  )
  const rows = standingsOf(tournament.format, field).map(({ playerId, place, points, tieBreaks, played }) => {
    const games = field.games.filter((game) => game.status === 'over' && sidesOf(game).includes(playerId))
    const told = games.map(({ firstId, secondId, score, ending }) => {
      if (secondId === null) return t('Bye')
      const [own, otherId] =
        firstId === playerId ? [score, secondId] : [score === null ? null : 1 - score, firstId]
      const outcome = own === null ? t('No result') : ([t('Lost'), t('Drew'), t('Won')][2 * own] ?? '')
      return ending === 'forfeit'
        ? t('{outcome} by forfeit against {name}', { outcome, name: faceOf(otherId).name })
        : t('{outcome} against {name}', { outcome, name: faceOf(otherId).name })
    })
    return { cells: [place, faceOf(playerId).name, points, ...tieBreaks, played], told }
  })
  const games = Array.from({ length: Math.max(0, ...rows.map(({ told }) => told.length)) }, (_, at) =>
    t('Game {number}', { number: at + 1 }),
  )
  return [
    [t('Place'), t('Name'), t('Points'), ...TIE_BREAKS[tournament.format], t('Games'), ...games],
    ...rows.map(({ cells, told }) => [...cells, ...games.map((_, at) => told[at] ?? null)]),
  ]
}
