import { percentage, rankPlayers, shareOutcome, type GameResult, type Score } from '../engine/result'
import type { Seat } from '../engine/seat'
import { teamOf, type RoundsState, type Sheet, type Standing, type TeamStanding } from './state'

const MOST_LEADERS = 5
const STAR_SHARES = [0, 60, 90]

function ranked<Row extends { score: number }>(rows: Row[]): (Row & { rank: number })[] {
  const sorted = [...rows].sort((a, b) => b.score - a.score)
  return sorted.map((row) => ({ ...row, rank: 1 + sorted.findIndex(({ score }) => score === row.score) }))
}

export function standingsOf({ sheets }: RoundsState): Standing[] {
  return ranked(Object.entries(sheets).map(([playerId, { score }]) => ({ playerId, score })))
}

/** The top few, never with whoever is last unless all are level. */
export function leadersOf(standings: Standing[]): Standing[] {
  const lastRank = standings.at(-1)?.rank ?? 1
  return standings
    .filter(({ rank, score }) => score > 0 && (rank < lastRank || lastRank === 1))
    .slice(0, MOST_LEADERS)
}

export function teamStandings({ sheets }: RoundsState): TeamStanding[] {
  const all = Object.values(sheets)
  const teams = [...new Set(all.flatMap(({ team }) => team ?? []))].sort()
  return ranked(
    teams.map((team) => {
      const members = all.filter((sheet) => sheet.team === team)
      const mean = members.reduce((sum, { score }) => sum + score, 0) / members.length
      return { team, score: Math.round(mean * 10) / 10 }
    }),
  )
}

export function countRight({ marks, from }: Sheet): { right: number; asked: number } {
  return { right: marks.filter((mark) => mark?.isRight).length, asked: marks.length - from }
}

function teamHeadline(teams: TeamStanding[]): string {
  const names = teams.filter(({ rank }) => rank === 1).map(({ team }) => teamOf(team).name)
  return names.length === 1 ? `The ${names[0]} win!` : `The ${names.join(' and the ')} share the win!`
}

export function resultOf(state: RoundsState, seats: readonly Seat[]): GameResult | null {
  if (state.phase !== 'over') return null
  const rows = seats.flatMap(({ playerId }): Score[] => {
    const sheet = state.sheets[playerId]
    if (!sheet) return []
    const { right, asked } = countRight(sheet)
    const stats = [{ label: 'Right', value: `${right} / ${asked}` }]
    return [{ playerId, score: sheet.score, accuracy: asked > 0 ? percentage(right, asked) : null, stats }]
  })
  const scoreLabel = 'points'
  const [only] = rows
  if (only && rows.length === 1) {
    const stars = STAR_SHARES.filter((share) => (only.accuracy ?? 0) >= share).length
    return {
      players: shareOutcome([{ ...only, stars }], 'played'),
      headline: `${only.stats?.[0]?.value}`,
      scoreLabel,
    }
  }
  if (rows.every(({ score }) => score === 0)) return { players: shareOutcome(rows, 'played'), scoreLabel }
  const teams = teamStandings(state)
  if (teams.length === 0) return { players: rankPlayers(rows), scoreLabel }

  const isTied = teams.filter(({ rank }) => rank === 1).length > 1
  const players = rankPlayers(rows).map((row) => {
    const isTop = teams.find(({ team }) => team === state.sheets[row.playerId]?.team)?.rank === 1
    return { ...row, outcome: !isTop ? ('lost' as const) : isTied ? ('drawn' as const) : ('won' as const) }
  })
  return { players, headline: teamHeadline(teams), scoreLabel }
}
