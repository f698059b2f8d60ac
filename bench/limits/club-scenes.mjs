// A full club, and what goes on in it.
import * as rithmomachia from '@/arcade-games/rithmomachia/Validator'
import { advance } from '@/lib/arcade/engine/advance'
import { EDITION } from '@/lib/arcade/engine/entry'
import { createSession } from '@/lib/arcade/engine/session'
import { Random } from '@/lib/arcade/game/random'
import { CLUB_LIMITS } from '@/lib/clubs/limits'
import { randomId } from '@/lib/random-id'
import { crowd, guest, insert, once } from './scenes.mjs'
import { call, inLanes, list } from './wire.mjs'

const GAMES_IN_A_YEAR = 20_000
const PLAYED = {
  round: 0,
  board: 0,
  config: {},
  variant: '',
  is_rated: 1,
  status: 'over',
  berserk: [],
  daring: [],
}

const playedRow = (club_id, game, [first, second], more) => ({
  ...PLAYED,
  id: randomId(),
  club_id,
  game,
  first_id: first.player.id,
  second_id: second?.player.id,
  score: 1,
  ending: 'rules',
  replay_id: randomId(),
  created_at: Date.now(),
  finished_at: Date.now(),
  ...more,
})

export async function emptyClub() {
  const as = await guest()
  return { as, ...(await call('POST /api/clubs', { as, body: { name: 'Friday' } })) }
}

export const fullClub = once(async () => {
  const [club, members] = [await emptyClub(), await crowd()]
  const { id, code } = club
  await inLanes(members.length, (at) =>
    call('POST /api/clubs/join', { as: members[at], body: { code, playerId: members[at].player.id } }),
  )
  const random = new Random('a year')
  insert(
    'matches',
    list(GAMES_IN_A_YEAR, () => playedRow(id, 'matching', random.sample(members, 2))),
  )
  const rating = { game: 'matching', variant: '', deviation: 80, volatility: 0.06, games: 80 }
  insert(
    'ratings',
    members.map(({ player }) => ({ ...rating, player_id: player.id, rating: random.int(1000, 2000) })),
  )
  return { ...club, members }
})

/** A Swiss with the most entrants that it takes. With `rounds`, so many have been played, and the next is due at its start. */
export async function swiss(rounds = 0) {
  const club = await fullClub()
  const body = { name: 'Cup', game: 'matching', format: 'swiss', rounds: CLUB_LIMITS.swissRounds }
  const { id } = await call('POST /api/clubs/[id]/tournaments', { ...club, body })
  const members = club.members.slice(0, CLUB_LIMITS.entrants)
  insert(
    'entrants',
    members.map(({ player }, seed) => ({
      tournament_id: id,
      player_id: player.id,
      seed,
      is_late: 0,
      status: 'active',
    })),
  )
  const half = members.length / 2
  for (let round = 0; round < rounds; round++) {
    const more = (at) => ({ tournament_id: id, board: at, score: ((at * (round + 1) * 7) % 3) / 2 })
    insert(
      'matches',
      list(half, (at) =>
        playedRow(club.id, 'matching', [members[at], members[half + ((at + round) % half)]], more(at)),
      ),
    )
  }
  return { as: club.as, id, members }
}

function botsGame(moves) {
  const { validator } = rithmomachia
  const seat = {
    name: 'Ana',
    avatar: 'fox',
    color: 'red',
    owner: 'one',
    bot: null,
    status: 'here',
    standIn: false,
  }
  const seats = ['first', 'second'].map((playerId) => ({ ...seat, playerId }))
  const config = validator.defaultConfig
  const entries = []
  let session = createSession(validator)
  const add = (entry) => (
    entries.push({ ...entry, at: 0 }),
    ({ session } = advance(rithmomachia, session, entries.at(-1)))
  )
  add({ kind: 'start', edition: EDITION, seed: 'bench', config, seats })
  for (const random = new Random('bench'); entries.length <= moves && !session.play.result;) {
    const [{ playerId }] = session.play.awaited
    const view = validator.view(session.play.state, {}, { config })
    const { type, data } = validator.bot(view, { config, level: 'easy', random })
    add({ kind: 'move', type, data, playerId })
  }
  if (!session.play.result) add({ kind: 'resign', playerId: 'first' })
  return entries
}

/** As many games of Rithmomachia as can wait to be analysed. */
export const finishedGames = once(async () => {
  const { as, id, members } = await fullClub()
  const rows = list(CLUB_LIMITS.waitingAnalyses, () => playedRow(id, 'rithmomachia', members))
  const replay = {
    game: 'rithmomachia',
    version: 1,
    finished_at: Date.now(),
    player_ids: '',
    entries: botsGame(80),
  }
  insert(
    'replays',
    rows.map((row) => ({ ...replay, id: row.replay_id })),
  )
  insert('matches', rows)
  return rows.map((row) => ({ as, id: row.id, chapter: { replayId: row.replay_id, entries: 40 } }))
})

export async function study() {
  const [{ as, id }, [{ chapter }]] = [await fullClub(), await finishedGames()]
  const made = { as, ...(await call('POST /api/clubs/[id]/studies', { as, id, body: { chapter } })) }
  return { ...made, chapter, chapterId: (await call('GET /api/studies/[id]', made)).chapters[0].id }
}

/** Each of a hundred members has challenged another. */
export async function challenged() {
  const { id, members } = await fullClub()
  return inLanes(100, async (at) => {
    const [from, to] = members.slice(CLUB_LIMITS.entrants + 2 * at)
    const body = { playerId: from.player.id, toId: to.player.id, game: 'matching' }
    const made = await call('POST /api/clubs/[id]/challenges', { as: from, id, body })
    return { as: to, id: made.id, body: { playerId: to.player.id, answer: 'accept' } }
  })
}
