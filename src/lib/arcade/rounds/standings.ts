import { phrase } from '@/lib/language/phrase'
import { percentage, rankPlayers, shareOutcome, type GameResult, type Score } from '../game/result'
import { isInGame, type Seat } from '../game/seat'
import { teamOf, type RoundsState, type Sheet, type Standing, type Tally, type TeamStanding } from './state'

const MOST_LEADERS = 5
const MOST_ON_BOARD = 16
const STAR_SHARES = [0, 60, 90]

function ranked<Row extends { score: number }>(rows: Row[]): (Row & { rank: number })[] {
  const sorted = [...rows].sort((a, b) => b.score - a.score)
  return sorted.map((row) => ({ ...row, rank: 1 + sorted.findIndex(({ score }) => score === row.score) }))
}

/** The sheets that count in the standings, by player. */
export function contenders({ sheets, excused }: RoundsState, seats: readonly Seat[]): [string, Sheet][] {
  const gone = new Set(excused && seats.flatMap((seat) => (isInGame(seat) ? [] : seat.playerId)))
  return Object.entries(sheets).filter(([playerId]) => !gone.has(playerId))
}

/** The top few, never with whoever is last unless all are level, and never only some of those who are level. */
export function leadOf(
  state: RoundsState,
  seats: readonly Seat[],
  most = MOST_LEADERS,
): Pick<Tally, 'leaders' | 'sharingLead'> {
  const standings = ranked(contenders(state, seats).map(([playerId, { score }]) => ({ playerId, score })))
  const lastRank = standings.at(-1)?.rank ?? 1
  const top = standings.filter(({ rank, score }) => score > 0 && (rank < lastRank || lastRank === 1))
  const cut = top[most]?.rank ?? Infinity
  return {
    leaders: top.filter(({ rank }) => rank < cut),
    sharingLead: cut === 1 ? top.filter(({ rank }) => rank === 1).length : undefined,
  }
}

/** The leaders that a wall shows. In a class that is at most its better half, so that nobody is missed from it. */
export function boardOf(state: RoundsState, seats: readonly Seat[]): Standing[] {
  const half = Math.floor(contenders(state, seats).length / 2)
  return leadOf(state, seats, Math.max(MOST_LEADERS, Math.min(MOST_ON_BOARD, half))).leaders
}

/** Teams' scores as whole numbers: a question is worth 100 where it was worth 1. No two ranks show the same. */
export function inWholePoints(teams: readonly TeamStanding[], rewardsSpeed = false): TeamStanding[] {
  const whole: TeamStanding[] = []
  for (const standing of [...teams].reverse()) {
    const [below] = whole
    const least = below ? below.score + Number(below.rank > standing.rank) : 0
    whole.unshift({
      ...standing,
      score: Math.max(least, Math.round(standing.score * (rewardsSpeed ? 1 : 100))),
    })
  }
  return whole
}

const countAsked = ({ marks, from, excused }: Sheet): number => marks.length - from - (excused?.length ?? 0)

export function countRight(sheet: Sheet): { right: number; asked: number } {
  const { marks, unscored = [] } = sheet
  const right = marks.filter((mark, question) => mark?.isRight && !unscored.includes(question)).length
  return { right, asked: countAsked(sheet) - unscored.length }
}

export function teamStandings(state: RoundsState, seats: readonly Seat[]): TeamStanding[] {
  const all = contenders(state, seats).map(([, sheet]) => sheet)
  const teams = [...new Set(all.flatMap(({ team }) => team ?? []))].sort((a, b) => a - b)
  const shareAsked = (sheet: Sheet): number =>
    state.excused ? countAsked(sheet) / (sheet.marks.length || 1) : 1
  return ranked(
    teams.map((team) => {
      const members = all.filter((sheet) => sheet.team === team)
      const size = members.reduce((sum, sheet) => sum + shareAsked(sheet), 0)
      const mean = members.reduce((sum, { score }) => sum + score, 0) / (size || 1)
      // In a team of a hundred, one answer is a hundredth.
      const fineness = state.excused ? 100 : 10
      return { team, score: Math.round(mean * fineness) / fineness }
    }),
  )
}

function teamHeadline(teams: TeamStanding[]): string {
  const names = teams.filter(({ rank }) => rank === 1).map(({ team }) => teamOf(team).name)
  return names.length === 1
    ? phrase('The {team} win!', { team: names[0] })
    : phrase('The {teamList} share the win!', { teamList: names.join(' and the ') })
}

export function resultOf(state: RoundsState, seats: readonly Seat[]): GameResult | null {
  if (state.phase !== 'over') return null
  const rows = seats.flatMap(({ playerId }): Score[] => {
    const sheet = state.sheets[playerId]
    if (!sheet) return []
    const { right, asked } = countRight(sheet)
    const stats = [{ label: phrase('Right'), value: `${right} / ${asked}` }]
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
  const teams = teamStandings(state, seats)
  if (teams.length === 0) return { players: rankPlayers(rows), scoreLabel }

  const isTied = teams.filter(({ rank }) => rank === 1).length > 1
  const players = rankPlayers(rows).map((row) => {
    if (state.excused && row.accuracy === null) return { ...row, outcome: 'played' as const }
    const isTop = teams.find(({ team }) => team === state.sheets[row.playerId]?.team)?.rank === 1
    return { ...row, outcome: !isTop ? ('lost' as const) : isTied ? ('drawn' as const) : ('won' as const) }
  })
  return { players, headline: teamHeadline(teams), scoreLabel }
}
