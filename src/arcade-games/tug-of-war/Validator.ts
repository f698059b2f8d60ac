import {
  answerBySetting,
  balancedTeams,
  classSettings,
  defineClassGame,
  teachersGroups,
  teamRows,
  type ClassContext,
} from 'abacade/sdk/class-games'
import { phrase, z, type GameManifest, type Seat } from 'abacade/sdk/rules'
import {
  BOUTS,
  endBout,
  haul,
  isGathering,
  leaderOf,
  LINE,
  neededToHeave,
  pull,
  SIDES,
  strideFor,
  type Team,
  type Tug,
} from './rope'
import { coloursOf } from './teams'

export const manifest: GameManifest = {
  name: 'tug-of-war',
  displayName: phrase('Tug of War'),
  icon: 'knot',
  description: phrase('Two teams and a rope. Every right answer pulls.'),
  longDescription: phrase(
    'Everybody answers their own questions at their own pace, and each right answer pulls the rope for their team. Answer together to heave. Play best of three in two teams, or against the robots.',
  ),
  minPlayers: 1,
  maxPlayers: 200,
  difficulty: 'beginner',
  ages: [5, 12],
  settingsByAge: { 5: { source: { kind: 'topic', topic: 'counting' }, robots: 'easy' } },
  chips: [phrase('Any subject'), phrase('Whole class'), phrase('Teams')],
  color: 'orange',
  available: true,
  category: 'party',
  practiceBreak: { minutes: 3, teams: 'robots', robots: 'easy' },
  lateJoin: true,
  onePlayerPerDevice: true,
}

/** The time in which the robots pull as far as one right answer each. */
const ROBOT_MS = { easy: 16_000, medium: 10_500, hard: 8000 }
/** The robots pull one at a time, and are never more than this. */
const MOST_ROBOTS = 4
/** Of each team, how many a player's screen draws, and how many the wall does. */
const MOST_FACES = 4
const MOST_ON_WALL = 16

const config = z
  .object({
    ...classSettings(6),
    teams: z
      .enum(['balanced', 'groups', 'robots'])
      .default('balanced')
      .meta({
        title: phrase('Teams'),
        labels: {
          balanced: phrase('Two even teams'),
          groups: phrase("The teacher's groups"),
          robots: phrase('Everybody against robots'),
        },
      }),
    robots: z
      .enum(['easy', 'medium', 'hard'])
      .default('medium')
      .meta({ title: phrase('Robots'), description: phrase('They take any side that has nobody on it.') }),
    answerBy: answerBySetting,
  })
  .meta({ upFront: ['minutes', 'teams'] })

type Config = z.infer<typeof config>

const boutMs = ({ minutes }: Config): number => (minutes * 60_000) / BOUTS

/** Whole groups go to the smaller side, the largest first. */
function sidesFor({ teams }: Config, seats: readonly Seat[], ranked: string[]): string[][] {
  if (teams === 'robots') return [ranked, []]
  const groups = teams === 'groups' && teachersGroups(seats)
  if (!groups) return balancedTeams(ranked, 2)
  const sides: [string[], string[]] = [[], []]
  for (const group of groups.sort((a, b) => b.length - a.length))
    sides[sides[1].length < sides[0].length ? 1 : 0].push(...group)
  return sides
}

const robotsIn = ({ teams }: Tug): number =>
  Math.min(MOST_ROBOTS, Math.max(1, ...teams.map(({ present }) => present)))

function awaitRobots(tug: Tug, { config, random, timers }: ClassContext<Config>): void {
  if (tug.teams.every(({ present }) => present > 0)) return
  timers.set('robots', (ROBOT_MS[config.robots] * (0.6 + 0.8 * random.float())) / robotsIn(tug))
}

const newTeam = (members: string[] = []): Team => ({
  members,
  present: 0,
  bouts: 0,
  heaves: 0,
  gathered: 0,
  gatheringSince: 0,
})

export const validator = defineClassGame({
  version: 1,
  config,

  start({ config, seats, ranked }): Tug {
    const [left, right] = sidesFor(config, seats, ranked)
    const teams: Tug['teams'] = [newTeam(left), newTeam(right)]
    const pullers = SIDES.flatMap((side) =>
      teams[side].members.map((id) => [id, { side, pulls: 0, pulledAt: -1 }]),
    )
    return {
      teams,
      pullers: Object.fromEntries(pullers),
      rope: 0,
      ahead: null,
      stride: 0,
      winners: [],
      robotPulls: 0,
    }
  },

  seat(tug, context) {
    const { teams, pullers } = tug
    const hadRobots = teams.some(({ present }) => present === 0)
    const here = context.seats.filter(({ status }) => status === 'here')
    for (const side of SIDES)
      teams[side].present = here.filter(({ playerId }) => pullers[playerId]?.side === side).length
    for (const { playerId, status } of context.seats.filter((seat) => !pullers[seat.playerId])) {
      const side = context.config.teams !== 'robots' && teams[1].present < teams[0].present ? 1 : 0
      pullers[playerId] = { side, pulls: 0, pulledAt: -1 }
      teams[side].members.push(playerId)
      if (status === 'here') teams[side].present++
    }
    tug.stride = strideFor(Math.max(1, ...teams.map(({ present }) => present)), boutMs(context.config))
    if (!hadRobots) awaitRobots(tug, context)
  },

  spellMs: boutMs,
  onPlay(tug, context) {
    tug.rope = 0
    tug.ahead = null
    for (const team of tug.teams) team.gathered = 0
    awaitRobots(tug, context)
  },
  onStop: (tug, context) => endBout(tug, context),

  onAnswer(tug, { playerId, isRight }, context) {
    const puller = tug.pullers[playerId]
    if (!puller) return
    const team = tug.teams[puller.side]
    if (isRight) pull(tug, puller, context)
    else if (team.present === 1) team.gathered = 0
  },

  timers: {
    // The picture that follows every timer shows that the heave has come to nothing.
    lapse() {},
    robots(tug, context) {
      const side = SIDES.find((each) => tug.teams[each].present === 0)
      if (side === undefined) return
      tug.robotPulls++
      haul(tug, side, 1 / robotsIn(tug), context)
      awaitRobots(tug, context)
    },
  },

  scene: (tug, { now }) => ({
    /** From -100 to 100. */
    rope: Math.round((100 * tug.rope) / LINE) || 0,
    winners: tug.winners,
    leader: leaderOf(tug),
    robots: robotsIn(tug),
    robotPulls: tug.robotPulls,
    teams: tug.teams.map((team) => ({
      size: team.members.length,
      isEmpty: team.present === 0,
      faces: team.members.slice(0, MOST_FACES),
      bouts: team.bouts,
      heaves: team.heaves,
      /** In sixths of a heave. */
      gathered: isGathering(team, now) ? Math.floor((6 * team.gathered) / neededToHeave(team)) : 0,
    })),
  }),
  // The last digit is enough to make a puller jump, and says nothing of who has pulled least.
  wall: ({ teams, pullers }) =>
    teams.map(({ members }) =>
      members.slice(0, MOST_ON_WALL).map((id) => ({ id, cue: (pullers[id]?.pulls ?? 0) % 10 })),
    ),
  own: ({ pullers }, playerId) => ({
    side: pullers[playerId]?.side ?? 0,
    pulls: pullers[playerId]?.pulls ?? 0,
  }),

  result(tug, { seats }) {
    const leader = leaderOf(tug)
    const [most, least] = tug.teams.map(({ bouts }) => bouts).sort((a, b) => b - a)
    return {
      players: teamRows(seats, (playerId) => {
        const { side = 0, pulls = 0 } = tug.pullers[playerId] ?? {}
        return {
          score: pulls,
          hasWon: side === leader,
          stats: [{ label: phrase('Team'), value: coloursOf(side, 1).name }],
        }
      }),
      scoreLabel: phrase('pulls'),
      headline:
        leader === null
          ? phrase('It is a tie!')
          : phrase('The {team} win {most}–{least}!', {
              team: coloursOf(leader, tug.teams[leader].members.length).name,
              most,
              least,
            }),
      discreet: true,
    }
  },
})
