import {
  balancedTeams,
  classSettings,
  defineClassGame,
  teachersGroups,
  teamRows,
} from 'abacade/sdk/class-games'
import { phrase, z, type GameManifest, type Seat } from 'abacade/sdk/rules'
import { animalOf, MOST_TEAMS } from './animals'
import { deal, passOn, type Member } from './hands'

export const manifest: GameManifest = {
  name: 'huddle',
  displayName: phrase('Huddle'),
  icon: 'speech-balloon',
  description: phrase('Only one of your team has the answer, so talk!'),
  longDescription: phrase(
    'Teams of three or four sit together. They all see one question, and its possible answers are dealt among their screens. Each right answer lifts the balloon, and the first team to twelve wins.',
  ),
  minPlayers: 2,
  maxPlayers: 200,
  difficulty: 'beginner',
  ages: [6, 12],
  chips: [phrase('Any subject'), phrase('Whole class'), phrase('Talking')],
  color: 'teal',
  available: true,
  category: 'social',
  practiceBreak: null,
  lateJoin: true,
  onePlayerPerDevice: true,
  needsPeople: true,
}

export const GOAL = 12
export const TEAM_SIZE = 4
const MISS_COST = 2
const MOST_BALLOONS = 10

const config = z.object({
  ...classSettings(5),
  teams: z
    .enum(['balanced', 'groups'])
    .default('balanced')
    .meta({
      title: phrase('Teams'),
      labels: { balanced: phrase('Mixed'), groups: phrase("The teacher's groups") },
    }),
})

interface Team {
  members: string[]
  here: string[]
  height: number
  /** The highest that it has been, and when it first was. */
  best: number
  bestAt: number
}

interface Sky {
  teams: Team[]
  members: Record<string, Member>
}

const split = (players: string[]): string[][] => balancedTeams(players, Math.ceil(players.length / TEAM_SIZE))

function teamsFor({ teams }: z.infer<typeof config>, seats: readonly Seat[], ranked: string[]): string[][] {
  const grouped = teams === 'groups' && teachersGroups(seats)?.flatMap(split)
  return grouped && grouped.length <= MOST_TEAMS ? grouped : split(ranked)
}

const newTeam = (): Team => ({ members: [], here: [], height: 0, best: 0, bestAt: 0 })

function join({ teams, members }: Sky, playerId: string, at: number): void {
  const team = (teams[at] ??= newTeam())
  const held = team.members.map((id) => members[id]?.held ?? 0)
  members[playerId] = { team: at, hand: [], held: held.length > 0 ? Math.min(...held) : 0 }
  team.members.push(playerId)
  team.here.push(playerId)
}

/** The smallest team, or a new one once each has taken one more than its size. */
function teamForLatecomer({ teams }: Sky): number {
  const sizes = teams.map(({ here }) => here.length)
  const smallest = Math.min(...sizes)
  return smallest > TEAM_SIZE && teams.length < MOST_TEAMS ? teams.length : sizes.indexOf(smallest)
}

const membersOf = ({ members }: Sky, ids: string[]): Member[] => ids.flatMap((id) => members[id] ?? [])

/** A team without a rival has to get all the way. */
function winnerOf({ teams }: Sky): number | null {
  const first = teams.reduce((a, b) =>
    b.best > a.best || (b.best === a.best && b.bestAt < a.bestAt) ? b : a,
  )
  return first.best >= (teams.length > 1 ? 1 : GOAL) ? teams.indexOf(first) : null
}

export const validator = defineClassGame({
  version: 1,
  config,
  gatherMs: 30_000,

  start({ config, seats, ranked }): Sky {
    const sky: Sky = { teams: [], members: {} }
    teamsFor(config, seats, ranked).forEach((ids, at) => ids.forEach((id) => join(sky, id, at)))
    return sky
  },

  seat(sky, { seats }) {
    for (const { playerId } of seats) if (!sky.members[playerId]) join(sky, playerId, teamForLatecomer(sky))
    const here = new Set(
      seats.flatMap(({ playerId, status, standIn }) => (status === 'here' && !standIn ? playerId : [])),
    )
    for (const team of sky.teams) {
      team.here = team.members.filter((id) => here.has(id))
      passOn(
        membersOf(
          sky,
          team.members.filter((id) => !here.has(id)),
        ),
        membersOf(sky, team.here),
      )
    }
  },

  sharing: {
    deskOf: ({ members }, playerId) => `team ${members[playerId]?.team}`,
    handOf: ({ members }, playerId) => members[playerId]?.hand ?? [],
    deal(sky, playerId, question, { random }) {
      const { members = [], here = [] } = sky.teams[sky.members[playerId]?.team ?? -1] ?? {}
      deal(membersOf(sky, here.length > 0 ? here : members), question, random)
    },
  },

  onAnswer({ teams, members }, { playerId, isRight }, { now, finish }) {
    const team = teams[members[playerId]?.team ?? -1]
    if (!team) return
    team.height = Math.max(0, team.height + (isRight ? 1 : -MISS_COST))
    if (team.height > team.best) Object.assign(team, { best: team.height, bestAt: now })
    if (team.height === GOAL) finish()
  },

  scene: (sky, { phase }) => ({
    top: Math.max(...sky.teams.map(({ height }) => height)),
    winner: phase === 'over' ? winnerOf(sky) : null,
  }),
  wall({ teams }, { phase }) {
    const flying = teams
      .map(({ height, best }, team) => ({ team, height: phase === 'over' ? best : height }))
      .sort((a, b) => b.height - a.height)
      .slice(0, MOST_BALLOONS)
    // The lower half all ride on the clouds, so that the wall never shows who is last.
    const clouds = flying.length > 2 ? (flying[(flying.length - 1) >> 1]?.height ?? 0) : 0
    return {
      clouds,
      balloons: flying
        .map(({ team, height }) => ({ team, height: Math.max(clouds, height) }))
        .sort((a, b) => a.team - b.team),
      teams: teams.map(({ members }) => members),
    }
  },
  own({ teams, members }, playerId) {
    const team = members[playerId]?.team ?? 0
    return { team, height: teams[team]?.height ?? 0, mates: teams[team]?.members ?? [] }
  },

  result(sky, { seats }) {
    const winner = winnerOf(sky)
    return {
      players: teamRows(seats, (playerId) => {
        const team = sky.members[playerId]?.team ?? 0
        return {
          score: sky.teams[team]?.best ?? 0,
          hasWon: team === winner,
          stats: [{ label: phrase('Team'), value: animalOf(team).name }],
        }
      }),
      scoreLabel: phrase('high // after a balloon’s height'),
      headline:
        winner === null
          ? phrase('Time to land. Well flown!')
          : phrase('The {team} fly highest!', { team: animalOf(winner).name }),
      discreet: true,
    }
  },
})
