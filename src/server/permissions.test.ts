import { expect, test } from 'vitest'
import { CASES } from '../../bench/limits/cases.mjs'
import { STANDARD_MOVES } from '@/lib/arcade/engine/moves'
import { roomCommandSchema } from '@/lib/arcade/room/commands'
import { classRoutes } from './classes/testing/school'
import { clubRoutes } from './clubs/testing/club-house'
import { signalSchema } from './sockets/signals'
import { rawSocket } from './testing/raw-socket'
import { routeNames } from './testing/route-pages'
import { testArcade } from './testing/test-arcade'

/** `nobody` has no cookie. `projector` is the host's own browser, connected as a screen. `owner` runs the arcade, and is in no room. */
const ROLES = ['nobody', 'stranger', 'owner', 'projector', 'spectator', 'player', 'host'] as const
type Role = (typeof ROLES)[number]

/** A class in which it is the player's turn, and the host and one more pupil have seats too. */
async function setScene() {
  const arcade = await testArcade()
  const host = await arcade.host(['Teacher'], { kind: 'class' })
  const player = await arcade.join(host.code, 'Ana')
  const other = await arcade.join(host.code, 'Ben')
  const spectator = await arcade.join(host.code)
  await host.room.command({ type: 'SWAP', playerId: host.id, withPlayerId: player.id })
  await host.room.send({ type: 'START_GAME' })
  const clients = {
    owner: await arcade.owner(),
    nobody: { url: arcade.url, cookie: '' },
    stranger: await arcade.guest(),
    projector: host.me,
    spectator: spectator.me,
    player: player.me,
    host: host.me,
  }
  return { arcade, code: host.code, host, player, other, clients }
}
type Scene = Awaited<ReturnType<typeof setScene>>

/** What each role gets: `ok`, or the code of the refusal. `rest` stands for the roles that are not named. */
type Verdicts = Partial<Record<Role | 'rest', string>>

interface Row {
  name: string
  verdicts: Verdicts
  ask(scene: Scene, role: Role): Promise<string>
  prepare?(scene: Scene): Promise<unknown>
}

interface Call {
  params?: Record<string, string>
  body?: object
}

const route = (
  name: string,
  verdicts: Verdicts,
  make: (scene: Scene, role: Role) => Call = () => ({}),
  prepare?: Row['prepare'],
): Row => ({
  name,
  prepare,
  verdicts: { nobody: 'no-identity', ...verdicts },
  async ask(scene, role) {
    const [method, pattern] = name.split(' ') as [string, string]
    const { params = {}, body } = make(scene, role)
    const path = pattern.replace(/\[\.*(\w+)\]/g, (_, param) => params[param]!)
    const response = await fetch(scene.arcade.url + path, {
      method,
      headers: { cookie: scene.clients[role].cookie },
      body: JSON.stringify(body),
    })
    return response.ok ? 'ok' : (await response.json()).code
  },
})

const event = (
  name: string,
  verdicts: Verdicts,
  make: (scene: Scene) => object = () => ({}),
  prepare?: Row['prepare'],
): Row => ({
  name,
  prepare,
  verdicts: { nobody: 'no-identity', stranger: 'not-in-room', projector: 'not-allowed', ...verdicts },
  async ask(scene, role) {
    const [emitted, kind] = name.split(' ') as [string, string]
    const { socket, refused } = await rawSocket(scene.clients[role], {
      room: scene.code,
      screen: role === 'projector',
    })
    if (refused) return refused.code!
    // These are answered with an event of their own.
    const reply = emitted === 'resync' ? 'welcome' : 'ended'
    const replied = new Promise((resolve) => socket.once(reply, () => resolve({ ok: true })))
    const answered = socket
      .emitWithAck(emitted, { [emitted === 'signal' ? 'kind' : 'type']: kind, ...make(scene) })
      .catch(() => replied)
    const answer = await Promise.race([replied, answered])
    return answer.ok ? 'ok' : answer.code
  },
})

const OPEN = { nobody: 'ok', rest: 'ok' }
const DRAW = { source: { kind: 'topic', topic: 'time' }, count: 1, seed: 1 }
const ANY_USER = { rest: 'ok' }
const PLAYERS_OWN = { player: 'ok', rest: 'not-found' }
const HOST = { host: 'ok', rest: 'not-allowed' }
const PLAYER_OR_HOST = { player: 'ok', host: 'ok', rest: 'not-allowed' }
const SEAT_OWNER = { player: 'ok', rest: 'not-your-seat' }

const OWNER = { owner: 'ok', rest: 'not-allowed' }
const ownerGets = (code: string) => ({ ...OWNER, owner: code })

const NO_SUCH_CLASS = { rest: 'not-found' }

const atUnknown = () => ({ params: { id: 'unknown', token: 'unknown' } })
const inRoom = ({ code }: Scene) => ({ params: { code } })
const atPlayer = ({ player }: Scene) => ({ params: { id: player.id } })
const atLearner =
  (body?: object) =>
  ({ player }: Scene) => ({ params: { player: player.id }, body })
const ofPlayer =
  (more = {}) =>
  ({ player }: Scene) => ({ playerId: player.id, ...more })
const ofOther = ({ other }: Scene) => ({ memberId: other.room.viewerId })
const first =
  (type: string) =>
  ({ host }: Scene) =>
    host.room.send({ type })
const finish = async ({ player, other }: Scene) => {
  for (const { room } of [player, other]) await room.send({ type: 'RESIGN' })
}

const TABLE: Row[] = [
  route('GET /api/health', OPEN),
  route('GET /api/games', OPEN),
  route('GET /api/sandbox', OPEN),
  route('GET /api/catalogue', OPEN),
  route('GET /api/catalogue/[game]', OPEN, () => ({ params: { game: 'matching' } })),
  route(
    'PUT /api/catalogue/[game]',
    { player: 'ok', host: 'ok', rest: 'not-allowed' },
    () => ({ params: { game: 'matching' }, body: { stars: 5 } }),
    finish,
  ),
  route('GET /api/packages', ANY_USER),
  route('POST /api/packages', ownerGets('malformed')),
  route('POST /api/packages/[name]', { rest: 'not-found' }, () => ({
    params: { name: 'unknown' },
    body: { act: 'switch-off' },
  })),
  route('GET /api/package-files/[hash]/[...path]', { nobody: 'not-found', rest: 'not-found' }, () => ({
    params: { hash: '0'.repeat(64), path: 'rules.js' },
  })),
  route('GET /api/games/[game]/form', OPEN, () => ({ params: { game: 'matching' } })),
  route('GET /api/topics', OPEN),
  route('POST /api/markings', ANY_USER, () => ({
    body: { item: { kind: 'number', prompt: 'Half?', answers: ['0.5'] }, given: '1/2' },
  })),
  route('POST /api/games/[game]/material', ANY_USER, () => ({
    params: { game: 'quiz' },
    body: { config: {}, playerIds: [] },
  })),
  route('GET /api/decks', ANY_USER),
  route('POST /api/decks', ANY_USER, () => ({ body: { title: 'Words', items: [] } })),
  route('POST /api/deck-readings', { rest: 'malformed' }),
  route('GET /api/deck-pictures/[id]', { nobody: 'not-found', rest: 'not-found' }, atUnknown),
  // decks/decks.test.ts asks these of a real deck, as its owner, a pupil and another teacher.
  ...(await routeNames())
    .filter((name) => /\/api\/(shared-)?decks\/\[/.test(name))
    .map((name) => route(name, { rest: 'not-found' }, atUnknown)),
  route('GET /api/print/fonts/[font]', OPEN, () => ({ params: { font: 'DejaVu Serif' } })),
  route('POST /api/print/flashcards', ANY_USER, () => ({ body: { range: '1', linearize: false } })),
  route('POST /api/print/worksheet', ANY_USER, () => ({ body: { problemsPerPage: 1 } })),
  route('POST /api/print/questions', ANY_USER, () => ({ body: DRAW })),
  route('POST /api/print/question-sheet', ANY_USER, () => ({ body: { draw: DRAW } })),
  route('POST /api/print/question-cards', ANY_USER, () => ({ body: { draw: DRAW } })),
  route('POST /api/worksheet-links', ANY_USER, () => ({ body: { settings: {} } })),
  route('GET /api/worksheet-links/[id]', { nobody: 'not-found', rest: 'not-found' }, atUnknown),
  route('GET /api/metrics', { nobody: 'not-allowed', rest: 'not-allowed' }),
  route('POST /api/me', OPEN),
  route('GET /api/players', ANY_USER),
  route('POST /api/players', ANY_USER, () => ({ body: { name: 'Cy' } })),
  route('PATCH /api/players/[id]', PLAYERS_OWN, (scene) => ({ ...atPlayer(scene), body: { name: 'Cy' } })),
  route('DELETE /api/players/[id]', PLAYERS_OWN, atPlayer),
  route('GET /api/players/[id]/records', PLAYERS_OWN, atPlayer),
  route('GET /api/players/[id]/wardrobe', PLAYERS_OWN, atPlayer),
  route('PATCH /api/players/[id]/wardrobe', PLAYERS_OWN, (scene) => ({
    ...atPlayer(scene),
    body: { avatar: 'owl' },
  })),
  // They have no stars yet.
  route('POST /api/players/[id]/wardrobe', { ...PLAYERS_OWN, player: 'not-allowed' }, (scene) => ({
    ...atPlayer(scene),
    body: { thing: 'cap' },
  })),
  route('GET /api/goals', ANY_USER),
  route('GET /api/practice/[player]', PLAYERS_OWN, atLearner()),
  route('POST /api/practice/[player]/moves', PLAYERS_OWN, atLearner({ type: 'START' })),
  route('PUT /api/practice/[player]/beads', PLAYERS_OWN, atLearner({ problemId: 'a', value: 1 })),
  route('GET /api/practice/[player]/map', PLAYERS_OWN, atLearner()),
  route('GET /api/practice/[player]/break', PLAYERS_OWN, atLearner(), ({ arcade, player }) =>
    arcade.services.practice.control(player.id, { type: 'GRANT_BREAK' }),
  ),
  route(
    'POST /api/practice/[player]/break',
    { ...PLAYERS_OWN, player: 'stale' },
    atLearner({ type: 'PLAY', breakId: 'over', game: 'matching' }),
  ),
  route('GET /api/practice/[player]/settings', PLAYERS_OWN, atLearner()),
  route('PATCH /api/practice/[player]/settings', PLAYERS_OWN, atLearner({ minutes: 5 })),
  route('GET /api/practice/[player]/status', PLAYERS_OWN, atLearner()),
  route('GET /api/practice/[player]/detail', PLAYERS_OWN, atLearner()),
  route('POST /api/practice/[player]/controls', PLAYERS_OWN, atLearner({ type: 'PAUSE' })),
  route('GET /api/rooms', ANY_USER),
  route('POST /api/rooms', ANY_USER),
  route('GET /api/rooms/[code]', ANY_USER, inRoom),
  route('POST /api/rooms/[code]/join', { stranger: 'room-locked', rest: 'ok' }, inRoom, ({ host }) =>
    host.room.command({ type: 'SET_OPTIONS', options: { locked: true } }),
  ),
  route('GET /api/rooms/[code]/game', { stranger: 'not-in-room', rest: 'not-allowed' }, inRoom),
  route(
    'PUT /api/rooms/[code]/game',
    { stranger: 'not-in-room', host: 'wrong-phase', projector: 'wrong-phase', rest: 'not-allowed' },
    ({ code }) => ({ params: { code }, body: { file: '' } }),
  ),
  route('GET /api/replays', ANY_USER),
  route(
    'GET /api/replays/[id]',
    ANY_USER,
    ({ player }) => ({ params: { id: player.room.session.result!.id } }),
    finish,
  ),
  route('POST /api/hot-seat/results', { rest: 'malformed' }),
  route('GET /api/account', OPEN),
  route('GET /api/account/data', ANY_USER),
  route('DELETE /api/account/data', ANY_USER),
  route('POST /api/account', ANY_USER, (_, role) => ({
    body: { username: role, password: 'a long password' },
  })),
  route('PUT /api/account/password', { rest: 'not-allowed' }, () => ({
    body: { current: 'a long password', password: 'another long one' },
  })),
  route('GET /api/auth/[...nextauth]', OPEN, () => ({ params: { nextauth: 'csrf' } })),
  route('POST /api/auth/[...nextauth]', OPEN, () => ({
    params: { nextauth: 'signout' },
    body: { json: 'true' },
  })),
  route('GET /api/account/recovery', ANY_USER),
  route('PUT /api/account/recovery', ANY_USER),
  route('POST /api/account/recovery', { rest: 'wrong-password' }, () => ({ body: { code: 'A'.repeat(16) } })),
  // decks/library.test.ts and owner/ ask these of real decks, backups and people, and as pupils and teachers.
  route('GET /api/library', ANY_USER),
  route('POST /api/library', { rest: 'not-allowed' }),
  route('GET /api/library/[id]', ownerGets('not-found'), atUnknown),
  route('POST /api/library/[id]', ownerGets('not-found'), atUnknown),
  route('PUT /api/library/[id]', { rest: 'not-found' }, atUnknown),
  route('DELETE /api/library/[id]', { rest: 'not-found' }, atUnknown),
  route('GET /api/owner/claim', ANY_USER),
  route('POST /api/owner/claim', { owner: 'ok', rest: 'not-found' }, () => ({ body: { token: 'a guess' } })),
  route('GET /api/owner', OWNER),
  route('GET /api/owner/acts', OWNER),
  route('PATCH /api/owner/rules', OWNER),
  route('GET /api/owner/people', OWNER),
  route('POST /api/owner/people', OWNER, () => ({ body: { username: 'reed' } })),
  route('POST /api/owner/people/[id]', ownerGets('not-found'), atUnknown),
  route('PUT /api/owner/classes/[id]/teacher', ownerGets('not-found'), atUnknown),
  route('POST /api/owner/backups', OWNER),
  route('PUT /api/owner/backups', ownerGets('malformed')),
  ...[
    'GET /api/owner/backups/[name]',
    'DELETE /api/owner/backups/[name]',
    'POST /api/owner/backups/[name]/restore',
  ].map((name) => route(name, ownerGets('not-found'), () => ({ params: { name: 'abacade.db' } }))),
  route('GET /api/classes', ANY_USER),
  route('POST /api/classes', ANY_USER, () => ({ body: { name: '3B' } })),
  route('POST /api/rosters', ANY_USER, () => ({ body: { base64: btoa('Ana') } })),
  route('GET /api/pupil', ANY_USER),
  route('POST /api/pupil', NO_SUCH_CLASS, () => ({ body: { proof: { card: 'unknown' } } })),
  route('POST /api/pupil/hand-back', { rest: 'wrong-password' }, () => ({ body: { pin: '1234' } })),
  route('GET /api/class-doors/[code]', NO_SUCH_CLASS, inRoom),
  // classes/access.test.ts asks these of a real class, as its teacher, its pupils and another teacher.
  route('PUT /api/pupil/place', { rest: 'not-allowed' }, () => ({ body: { kind: 'browsing' } })),
  route('GET /api/assignments', ANY_USER),
  ...(await routeNames())
    .filter((name) => /\/api\/(assignments|invitations)\/\[/.test(name))
    .map((name) => route(name, NO_SUCH_CLASS, atUnknown)),
  ...(await classRoutes()).map((name) =>
    route(name, NO_SUCH_CLASS, () => ({ params: { id: 'unknown', playerId: 'unknown' } })),
  ),
  route('GET /api/clubs', ANY_USER),
  route('POST /api/clubs', ANY_USER, () => ({ body: { name: 'Friday', joinPolicy: 'open' } })),
  route('POST /api/clubs/join', { rest: 'not-found' }, (scene) => ({
    body: ofPlayer({ code: 'none' })(scene),
  })),
  route('GET /api/club-games', OPEN),
  route('GET /api/notices', ANY_USER),
  route('GET /api/players/[id]/ratings', PLAYERS_OWN, atPlayer),
  // clubs/access.test.ts asks these, and the events of a match, of a real club as members, leaders and strangers.
  ...(await clubRoutes()).map((name) =>
    route(name, { rest: 'not-found' }, () => ({
      params: { id: 'unknown', playerId: 'none', chapterId: 'none' },
    })),
  ),

  event('resync', { projector: 'ok', rest: 'ok' }),

  event('move FLIP_CARD', SEAT_OWNER, ofPlayer({ data: { index: 0 } })),
  event('move RESIGN', SEAT_OWNER, ofPlayer()),
  event('move OFFER_DRAW', SEAT_OWNER, ofPlayer()),
  event('move ASK_TAKE_BACK', SEAT_OWNER, ofPlayer(), ({ player }) =>
    player.room.send({ type: 'FLIP_CARD', data: { index: 0 } }),
  ),
  event('move ACCEPT_OFFER', SEAT_OWNER, ofPlayer(), ({ other }) => other.room.send({ type: 'OFFER_DRAW' })),
  event('move DECLINE_OFFER', SEAT_OWNER, ofPlayer(), ({ other }) => other.room.send({ type: 'OFFER_DRAW' })),
  event('move LOAD_GAME', { host: 'malformed', rest: 'not-allowed' }, undefined, first('GO_TO_SETUP')),
  event('move SET_CONFIG', HOST, () => ({ data: { pairs: 8 } }), first('GO_TO_SETUP')),
  event('move START_GAME', HOST, undefined, first('GO_TO_SETUP')),
  event('move REMATCH', HOST, undefined, finish),
  event('move PAUSE_GAME', HOST),
  event('move RESUME_GAME', HOST, undefined, first('PAUSE_GAME')),
  event('move GO_TO_SETUP', HOST),
  event('move SKIP_TURN', HOST, ofPlayer()),
  event('move STAND_IN', HOST, ofPlayer()),
  event('move UNDO', HOST, undefined, ({ player }) =>
    player.room.send({ type: 'FLIP_CARD', data: { index: 0 } }),
  ),

  event('command ASK_FOR_SEAT', PLAYER_OR_HOST, ofPlayer()),
  event('command WATCH', PLAYER_OR_HOST, ofPlayer()),
  event('command SET_READY', PLAYER_OR_HOST, ofPlayer({ ready: true })),
  event('command REMOVE_PLAYER', { player: 'ok', host: 'not-found', rest: 'not-allowed' }, ofPlayer()),
  event('command LEAVE', { host: 'not-allowed', rest: 'ok' }),
  event('command CHOOSE_GAME', HOST, () => ({ game: 'matching' })),
  event('command ADD_BOT', HOST, () => ({ level: 'easy' })),
  event('command GIVE_SEAT', HOST, ofPlayer()),
  event('command SWAP', HOST, ({ player, other }) => ({ playerId: player.id, withPlayerId: other.id })),
  event('command SET_OPTIONS', HOST, () => ({ options: { locked: true } })),
  event('command SET_PASSWORD', HOST, () => ({ password: 'moon' })),
  event('command RENAME', HOST, ofPlayer({ name: 'Cy' })),
  event('command ALLOW_NAME', HOST, ofPlayer()),
  event('command ADMIT', HOST, ofOther),
  event('command REMOVE', HOST, ofOther),
  event('command BAN', HOST, ofOther),
  event('command PASS_HOST', HOST, ofOther),
  event('command HAND_OVER', HOST, (scene) => ofPlayer(ofOther(scene))(scene)),
  event('command LEND', HOST, (scene) => ({ playerId: scene.host.id, ...ofOther(scene) })),
  event('command DEMONSTRATE', HOST),
  event('command END_DEMONSTRATION', HOST),
  event('command START_TRY_OUT', HOST),
  event('command END_TRY_OUT', HOST),
  event('command SPLIT_INTO_TABLES', HOST),
  event(
    'command PAUSE_TABLES',
    HOST,
    () => ({ isPaused: true }),
    ({ host }) => host.room.command({ type: 'SPLIT_INTO_TABLES' }),
  ),
  event('command END_TABLES', HOST),
  event('command CLOSE', HOST),

  event('signal presence', SEAT_OWNER, ofPlayer({ data: { index: 0 } })),
  event('signal reaction', { rest: 'ok' }, () => ({ reaction: 'clap' })),
  event('signal point', HOST, () => ({ at: null })),
  event(
    'signal progress',
    { rest: 'ok' },
    () => ({ progress: { moves: 1, done: 0, outcome: null, score: null } }),
    ({ host }) => host.room.command({ type: 'START_TRY_OUT' }),
  ),
]

/** Running the arcade opens nobody's room, class or players. */
const verdictFor = (verdicts: Verdicts, role: Role) =>
  verdicts[role] ?? (role === 'owner' ? verdicts.stranger : undefined) ?? verdicts.rest

async function check(scene: Scene, { name, verdicts, ask }: Row) {
  // A route cannot tell a projector from the browser that it is in.
  const roles = ROLES.filter((role) => role !== 'projector' || !name.includes('/'))
  const answers: Verdicts = {}
  for (const role of roles) answers[role] = await ask(scene, role)
  expect
    .soft(answers, name)
    .toEqual(Object.fromEntries(roles.map((role) => [role, verdictFor(verdicts, role)])))
}

/** A scene takes longer to set than to ask, so the rows that leave it as it was share one. */
const changesNothing = ({ name, verdicts, prepare }: Row) =>
  !prepare &&
  (name.startsWith('GET ') || (verdicts.rest === 'not-found' && !Object.values(verdicts).includes('ok')))

test('the routes that only read, or that find nothing', async () => {
  const scene = await setScene()
  for (const row of TABLE.filter(changesNothing)) await check(scene, row)
})

test.each(TABLE.filter((row) => !changesNothing(row)).map((row) => [row.name, row] as const))(
  '%s',
  async (_, row) => {
    const scene = await setScene()
    await row.prepare?.(scene)
    await check(scene, row)
  },
)

test('this table and the benchmark of limits have every route, socket event, standard move, room command and signal', async () => {
  const { arcade, code } = await setScene()
  const [visitor] = (await arcade.services.rooms.open.open(code))!.visitors
  const kinds: Record<string, string[]> = {
    move: ['FLIP_CARD', ...Object.keys(STANDARD_MOVES)],
    command: roomCommandSchema.options.map(({ shape }) => shape.type.value),
    signal: signalSchema.options.map(({ shape }) => shape.kind.value),
  }
  const events = visitor!.socket
    .eventNames()
    .map(String)
    .filter((name) => !['error', 'disconnect'].includes(name))
  const served = [
    ...(await routeNames()),
    ...events.flatMap((name) => kinds[name]?.map((kind) => `${name} ${kind}`) ?? name),
  ]
  expect(TABLE.map(({ name }) => name).sort()).toEqual(served.sort())
  expect(CASES.map(({ covers }: { covers: string }) => covers)).toEqual(expect.arrayContaining(served))
})
