// Every route and socket event at its limit. src/server/permissions.test.ts fails if one has no case here.
import { writeGameFile } from '@/lib/arcade/saved-games/game-file'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { CLUB_LIMITS } from '@/lib/clubs/limits'
import { randomId } from '@/lib/random-id'
import * as office from './office.mjs'
import * as clubs from './club-scenes.mjs'
import * as make from './scenes.mjs'
import {
  all,
  answerTo,
  arcade,
  call,
  cookieIn,
  emit,
  inLanes,
  json,
  list,
  request,
  socketOf,
} from './wire.mjs'
import { packageCases } from './package-cases.mjs'
import { workCases } from './work-cases.mjs'

export { answerTo, arcade }
export { seedSchool, YEAR } from './school-year.mjs'
export const owner = () => office.owner()
export const { leave } = make

const CLOCKS = { source: { kind: 'topic', topic: 'time', level: 1 }, count: LIMITS.printedQuestions, seed: 1 }
const { attend, guest, hall, once, SEATS } = make
const BURST = LIMITS.movesPerBurst - 5
const FULL = LIMITS.membersPerRoom - 1

/**
 * A case has what it `covers`, a `name`, the answer that it `gets` at least once, and `prepare`, which resolves with
 * the act that is measured. `scene` is made first. `ask` turns it into each request, or into each socket and message.
 */
const kindOfCase =
  (send, inParallel) =>
  (covers, what, times, scene, ask = (same) => same, gets = 'ok') => ({
    covers,
    name: `${covers}: ${times > 1 ? `${times} × ` : ''}${what}`,
    gets,
    async prepare() {
      const made = await scene()
      const asked = await all(times, (at) => ask(made, at))
      return () => inParallel(times, (at) => send(covers, asked[at]))
    },
  })
const route = kindOfCase(answerTo, inLanes)
const event = kindOfCase((name, [socket, fields]) => emit(socket, name, fields), all)
const connect = kindOfCase(async (_, [user, code]) => {
  const socket = await socketOf(user, code)
  setTimeout(() => socket.close(), 3000)
  return socket.answer
}, all)
const disconnect = kindOfCase((_, socket) => socket.close() && 'ok', all)

const having = (more) => (scene, at) => ({
  ...scene,
  ...(typeof more === 'function' ? more(at, scene) : more),
})
const sending = (body) => having(typeof body === 'function' ? (at) => ({ body: body(at) }) : { body })
const each = (scenes, at) => scenes[at % scenes.length]
const then = (scene, step) => async () => {
  const made = await scene()
  return (await step(made), made)
}
const restarted = (scene) => then(scene, () => (make.leave(), arcade.restart()))
const nobody = () => ({})
const someone = async () => ({ as: await guest() })
const many = async () => (await make.crowd()).map((as) => ({ as }))
const eachSending = (body) => async (scenes, at) => ({ ...each(scenes, at), body: await body() })

const family = once(make.family)
const deck = once(make.storedDeck)
const bigClass = once(() => make.seedClass(LIMITS.pupilsPerClass, 1))
const pupils = once(async () => make.pupilsOf(await bigClass()))
const yearsClass = () => make.seedClass(30, make.SCHOOL_DAYS)
const sevenClasses = once(async () => {
  const as = await guest()
  for (let made = 0; made < 7; made++) await make.seedClass(30, make.SCHOOL_DAYS, as)
  return { as }
})
const busyHost = async () => ({ as: await make.busyHost() })
const busyPupil = async () => (await make.busyHost(), { as: (await make.crowd()).at(-1) })
const lateQuiz = async () => attend(await make.seedLateQuiz())
const fullRoom = () => make.seedRoom(FULL)
const freshHall = async () => attend(await fullRoom())
const matching = then(
  () => hall('matching'),
  ({ host }) => emit(host, 'command SET_OPTIONS', { options: { autoSeat: false } }),
)
const withFile = (pupils, questions) => async () => ({
  ...(await attend(await make.seedRoom(pupils))),
  body: await make.quizFile(pupils, questions),
})
const loaded = (...size) => then(withFile(...size), (scene) => call('PUT /api/rooms/[code]/game', scene))
const upload = (pupils, questions) => async () => ({
  as: await guest(),
  body: json(await make.savedQuiz(pupils, questions)),
})
const onBreak = then(pupils, async (devices) => {
  const asked = { as: (await bigClass()).as, body: { type: 'GRANT_BREAK', minutes: 2 } }
  for (const pupil of devices)
    pupil.breakId = (await call('POST /api/practice/[player]/controls', { ...pupil, ...asked })).break.id
})
async function longReplay() {
  const as = await guest()
  return { as, id: make.seedReplay(await make.quizLog(SEATS, 100), as) }
}
async function tabs() {
  const { as, code } = await make.seedRoom(0)
  return all(LIMITS.socketsPerMember, () => socketOf(as, code))
}
async function signingIn() {
  const response = await request('GET /api/auth/[...nextauth]', { nextauth: 'csrf' })
  const { username } = await make.account()
  const body = { ...(await response.json()), username, password: 'a wrong one', json: 'true' }
  return {
    as: { cookie: `${(await guest()).cookie}; ${cookieIn(response)}` },
    nextauth: 'callback/password',
    body,
  }
}
async function longBoardGame() {
  const scene = await attend(await make.seedRoom(2))
  await emit(scene.host, 'command CHOOSE_GAME', { game: 'rithmomachia' })
  await emit(scene.host, 'move START_GAME')
  await all(BURST, (at) => emit(scene.host, at % 2 ? 'move RESUME_GAME' : 'move PAUSE_GAME'))
  return scene
}

/** The most values that fit in so many bytes, which is the worst for a parser and for a schema. */
const hollow = (bytes) => `[${'{},'.repeat(bytes / 3 - 1000)}{}]`
const holding = (value, text) => Buffer.from(JSON.stringify(value).replace('"HERE"', text))
const gameWith = async (material) => ({
  game: 'quiz',
  version: 1,
  entries: (await make.quizLog(1, 1)).map((entry) => ({
    ...entry,
    material: entry.material && { ...entry.material, ...material },
  })),
})
const paddedGame = once(async () =>
  json(await gameWith({ padding: 'x'.repeat(LIMITS.savedGameBytes - 5000) })),
)
const hollowGame = once(async () =>
  holding(await gameWith({ questions: 'HERE' }), hollow(LIMITS.savedGameBytes)),
)
const hollowMove = once(() => ({ data: JSON.parse(hollow(990_000)) }))
async function hollowFile() {
  const file = writeGameFile(await gameWith({ questions: 'HERE' })).replace(
    '"HERE"',
    hollow(LIMITS.savedGameBytes),
  )
  return { ...(await make.seedRoom(1)), body: json({ file }) }
}
const deckBody = once((kind) => json(make.deckOf(kind)))
const hollowDeck = once(() => holding({ title: '', items: 'HERE' }, hollow(LIMITS.importBytes)))
const wrongDeck = once(() =>
  json({
    title: '',
    items: list(LIMITS.importRows, () => ({ answers: list(40, () => 0), pad: 'x'.repeat(380) })),
  }),
)
const table = once(() =>
  Buffer.from(list(LIMITS.importRows, (at) => `Ana ${at}\t${'Bär '.repeat(95)}`).join('\n')),
)
const roster = once(() => json({ base64: table().toString('base64') }))
const PICTURE = Buffer.from('GIF89a'.padEnd(LIMITS.deckPictureBytes))
const ANSWER = { data: { at: 99, given: [0] } }

const byHost = (fields) => (scene, at) => [
  scene.host,
  typeof fields === 'function' ? fields(scene, at) : fields,
]
const byEach = (fields) => (scene, at) => [each(scene.devices, at), fields?.(scene, at)]
const inTurn = (...messages) => byHost((_, at) => each(messages, at))
const onPlayer = (more) => byHost(({ player }, at) => ({ playerId: player(at), ...more }))
const onMember = byHost(({ member }, at) => ({ memberId: member(FULL - 1 - at) }))
const offering = (type) => then(matching, ({ devices }) => emit(devices[0], `move ${type}`))
const flipped = then(matching, ({ devices }) => emit(devices[0], 'move FLIP_CARD', { data: { index: 0 } }))
const dealing = (kind) =>
  then(freshHall, async ({ as, host }) => {
    const { id } = await make.storedDeck(kind, as)
    await emit(host, 'move SET_CONFIG', { data: { deck: id, shuffle: true } })
  })

const { fullClub } = clubs
const lateSwiss = once(() => clubs.swiss(CLUB_LIMITS.swissRounds - 1))
const study = once(clubs.study)
const classOfClub = once(() => make.seedClass(LIMITS.pupilsPerClass, 1))
/** The member at this place asks, of their own player. */
const asMember = (body) => (scene, at) => {
  const as = scene.members[at]
  return {
    ...scene,
    as,
    playerId: as.player.id,
    body: body && { playerId: as.player.id, ...body(scene, at) },
  }
}
const toNeighbour = ({ members }, at) => members[at + 1].player.id

// prettier-ignore
export const CASES = [
  event('move UNDO', 'by a pupil, late in a 200×100 quiz', BURST, lateQuiz, ({ devices }) => [devices[0]], 'not-allowed'),
  event('move UNDO', 'by the host, late in a 200×100 quiz', 30, lateQuiz, byHost()),
  event('move UNDO', 'by the host of a 200×100 quiz, after a restart', 1, async () => attend(await restarted(make.seedLateQuiz)()), byHost()),
  connect('connect', 'a 200×100 quiz after a restart', SEATS, restarted(make.seedLateQuiz), ({ pupils, code }, at) => [pupils[at], code]),
  event('move ANSWER', 'the last answers of a 200×100 quiz', SEATS, lateQuiz, byEach(() => ANSWER)),
  event('move GO_ON', 'the result of a 200×100 quiz', 1, then(lateQuiz, ({ devices }) => all(SEATS, (at) => emit(devices[at], 'move ANSWER', ANSWER))), byHost({ data: { at: 99 } })),
  event('move DRAFT', '2,000 characters, from 200 pupils', 10 * SEATS, lateQuiz, byEach(() => ({ data: { at: 99, given: 'x'.repeat(2000) } }))),
  event('resync', 'each device, late in a 200×100 quiz', SEATS, lateQuiz, byEach()),
  event('command CLOSE', 'a 200×100 quiz', 1, lateQuiz, byHost(), 'closed'),
  route('PUT /api/rooms/[code]/game', 'a 30×100 quiz', 3, withFile(30, 100)),
  route('PUT /api/rooms/[code]/game', 'a 200×99 quiz', 1, withFile(SEATS, 99)),
  route('PUT /api/rooms/[code]/game', 'a 200×99 quiz, from strangers', 100, withFile(SEATS, 99), async (scene, at) => ({ ...scene, as: (await make.crowd())[SEATS + at] }), 'not-in-room'),
  route('PUT /api/rooms/[code]/game', '4 MB of empty objects', 5, hollowFile, undefined, 'too-large'),
  connect('connect', 'a loaded 30×100 quiz after a restart', 30, restarted(loaded(30, 100)), ({ pupils, code }, at) => [pupils[at], code]),
  connect('connect', 'a loaded 200×99 quiz after a restart', SEATS, restarted(loaded(SEATS, 99)), ({ pupils, code }, at) => [pupils[at], code]),
  route('GET /api/rooms/[code]/game', 'a board game', LIMITS.gameFilesPerMinute, longBoardGame),
  route('POST /api/hot-seat/results', 'a 200×99 quiz', 1, upload(SEATS, 99)),
  route('POST /api/hot-seat/results', 'a 40×100 quiz', 5, upload(40, 100)),
  route('POST /api/hot-seat/results', 'padded to 4 MB, from many guests', 100, many, eachSending(paddedGame)),
  route('POST /api/hot-seat/results', '4 MB of empty objects', 10, many, eachSending(hollowGame), 'too-large'),
  route('GET /api/replays/[id]', 'a 200×100 quiz', 100, longReplay),

  connect('connect', 'a room of 500', FULL, fullRoom, ({ pupils, code }, at) => [pupils[at], code]),
  connect('connect', 'tabs of one member', 200, fullRoom, ({ as, code }) => [as, code], 'limit-reached'),
  disconnect('connect', 'a room of 500 drops out', FULL, freshHall, ({ devices }, at) => devices[at]),
  route('POST /api/rooms/[code]/join', 'a room fills', FULL, async () => ({ ...(await attend(await make.seedRoom(0))), crowd: await make.crowd() }), ({ code, crowd }, at) => ({ code, as: crowd[at], body: { players: [crowd[at].player.id] } })),
  route('GET /api/rooms/[code]', 'a room of 500', 200, fullRoom),
  event('command SET_READY', 'a room of 200', 140, async () => attend(await make.seedRoom(SEATS)), ({ devices, player }, at) => [devices[0], { playerId: player(0), ready: at % 2 === 0 }]),
  event('command SET_READY', 'each of 500', FULL, hall, byEach(({ player }, at) => ({ playerId: player(at), ready: true }))),
  event('resync', 'each of 500', FULL, hall, byEach()),
  event('resync', 'one of 500', LIMITS.presencePerSecond, hall, byHost()),
  event('signal reaction', 'a room of 500', FULL * LIMITS.reactionsPerTenSeconds, hall, byEach(() => ({ reaction: 'clap' }))),
  event('signal point', 'a room of 500', LIMITS.presencePerSecond, hall, byHost({ at: { spot: null, x: 0, y: 0 } })),
  event('move PAUSE_GAME', 'a room of 500', BURST, hall, inTurn({}, { type: 'RESUME_GAME' })),
  event('move RESUME_GAME', 'with nothing paused, and 16 kB', BURST, hall, byHost({ data: 'x'.repeat(15_900) }), 'ignored'),
  event('move GO_TO_SETUP', 'a room of 500', 40, hall, inTurn({}, { type: 'RESUME_GAME' })),
  event('move SET_CONFIG', 'a room of 500', BURST, then(hall, ({ host }) => emit(host, 'move GO_TO_SETUP')), inTurn({ data: { teams: 2 } }, { data: { teams: 3 } })),
  event('move LOAD_GAME', '16 kB of empty objects', BURST, hall, byHost({ data: { file: hollow(18_000), replace: true } }), 'malformed'),
  event('move SKIP_TURN', 'a room of 500', BURST, hall, onPlayer()),
  event('move STAND_IN', 'a room of 500', BURST, hall, onPlayer()),
  event('move RESIGN', 'a room of 500', FULL, hall, byEach()),
  event('move REMATCH', 'a room of 500', 1, then(hall, ({ devices }) => all(FULL, (at) => emit(devices[at], 'move RESIGN'))), byHost()),
  event('command RENAME', 'a room of 500', BURST, hall, onPlayer({ name: 'Cy' })),
  event('command ALLOW_NAME', 'a room of 500', BURST, hall, onPlayer()),
  event('command WATCH', 'a room of 500', BURST, hall, onPlayer()),
  event('command ASK_FOR_SEAT', 'a room of 500', BURST, hall, onPlayer()),
  event('command SWAP', 'a room of 500', BURST, hall, byHost(({ player }, at) => ({ playerId: player(at), withPlayerId: player(at + SEATS) }))),
  event('command SET_OPTIONS', 'new names for 500', 40, hall, inTurn({ options: { generatedNames: true } }, { options: { generatedNames: false } })),
  event('command SET_PASSWORD', 'a room of 500', BURST, hall, byHost(() => ({ password: randomId() }))),
  event('command LEND', 'a room of 500', BURST, hall, onPlayer({ memberId: null })),
  event('command START_TRY_OUT', 'a room of 500', BURST, hall, byHost()),
  event('signal progress', 'a room of 500', 10 * FULL, then(hall, ({ host }) => emit(host, 'command START_TRY_OUT')), byEach(() => ({ progress: { moves: 1, done: 0, outcome: null, score: null } }))),
  event('command SPLIT_INTO_TABLES', 'a room of 500', 3, matching, byHost()),
  event('command PAUSE_TABLES', 'a room of 500', 3, then(matching, ({ host }) => emit(host, 'command SPLIT_INTO_TABLES')), byHost({ isPaused: true })),
  event('command END_TABLES', 'a room of 500', 1, then(matching, ({ host }) => emit(host, 'command SPLIT_INTO_TABLES')), byHost()),
  event('command END_TRY_OUT', 'a room of 500', 40, hall, inTurn({ type: 'START_TRY_OUT' }, {})),
  event('command DEMONSTRATE', 'a room of 500', 40, hall, inTurn({}, { type: 'END_DEMONSTRATION' })),
  event('command END_DEMONSTRATION', 'a room of 500', 1, then(hall, ({ host }) => emit(host, 'command DEMONSTRATE')), byHost()),
  event('command CHOOSE_GAME', 'a room of 500', 2, hall, inTurn({ game: 'abacus-lesson' }, { game: 'quiz' })),
  event('command HAND_OVER', 'a room of 500', BURST, hall, byHost(({ player, member }, at) => ({ playerId: player(at), memberId: member(at + SEATS) }))),
  event('command REMOVE_PLAYER', 'a room of 500', BURST, hall, onPlayer()),
  event('command REMOVE', 'a room of 500', BURST, hall, onMember),
  event('command ADMIT', 'a room of 500', 70, then(hall, (scene) => all(70, (at) => emit(scene.host, 'command REMOVE', onMember(scene, at)[1]))), onMember),
  event('command BAN', 'a room of 500', BURST, hall, onMember),
  event('command PASS_HOST', 'a room of 500', 1, hall, onMember),
  event('command LEAVE', 'a room of 500', FULL, freshHall, byEach(), 'closed'),
  event('command ADD_BOT', 'a quiz', BURST, async () => attend(await make.seedRoom(50)), byHost({ level: 'hard' })),
  event('command GIVE_SEAT', 'a room of 500', BURST, then(freshHall, ({ host }) => emit(host, 'command DEMONSTRATE')), onPlayer()),
  event('move FLIP_CARD', 'watched by 500', BURST, matching, ({ devices }, at) => [devices[0], { data: { index: at % 12 } }]),
  event('signal presence', 'watched by 500', 4 * LIMITS.presencePerSecond, matching, ({ devices, player }, at) => [devices[at % 4], { playerId: player(at % 4), data: { index: 0 } }]),
  event('move OFFER_DRAW', 'watched by 500', FULL, matching, byEach()),
  event('move ACCEPT_OFFER', 'watched by 500', FULL, offering('OFFER_DRAW'), byEach()),
  event('move DECLINE_OFFER', 'watched by 500', FULL, offering('OFFER_DRAW'), byEach()),
  event('move ASK_TAKE_BACK', 'watched by 500', FULL, flipped, byEach()),
  event('move FLIP_CARD', '1 MB of empty objects from each tab', LIMITS.socketsPerMember, tabs, (sockets, at) => [sockets[at], hollowMove()], 'too-large'),
  event('move START_GAME', 'from a 10 MB deck, for 500', 1, dealing('words'), byHost()),
  event('move START_GAME', 'from 20,000 cards with one prompt', 1, dealing('one prompt'), byHost()),

  route('POST /api/decks', '10 MB', 5, someone, having(() => ({ body: deckBody('words') }))),
  route('POST /api/decks', '10 MB, from many guests', 20, many, eachSending(() => deckBody('words'))),
  route('POST /api/decks', '20,000 pictures', 1, someone, having(() => ({ body: deckBody('pictures') }))),
  route('POST /api/decks', '10 MB of empty objects', 10, many, eachSending(hollowDeck), 'too-large'),
  route('POST /api/decks', '10 MB of wrong questions', 10, many, eachSending(wrongDeck), 'malformed'),
  route('POST /api/decks', 'small', LIMITS.decksPerUser, busyHost, sending({ title: '', items: [] })),
  route('GET /api/decks', '500 decks', 200, busyHost),
  route('GET /api/decks/[id]', '10 MB', 20, () => deck('words')),
  route('PUT /api/decks/[id]', '10 MB', 5, () => deck('words'), having((revision, { items }) => ({ body: json({ title: `${revision}`, items, revision }) }))),
  route('PUT /api/decks/[id]', '20,000 pictures are taken off', 1, () => make.storedDeck('pictures'), sending({ title: '', items: [], revision: 0 })),
  route('POST /api/decks/[id]/copy', '10 MB', 10, () => deck('words')),
  route('GET /api/decks/[id]/export', '10 MB', 5, () => deck('words')),
  route('GET /api/decks/[id]/export', '20,000 pictures', 3, () => deck('pictures')),
  route('POST /api/decks/[id]/cards', '1,000 cards of a 10 MB deck', 1, () => deck('words'), sending({ part: 20 })),
  route('POST /api/games/[game]/material', 'a 10 MB deck', 20, () => deck('words'), having((_, { id }) => ({ game: 'quiz', body: { config: { deck: id }, playerIds: [] } }))),
  route('POST /api/games/[game]/material', '20,000 cards with one prompt', 5, () => deck('one prompt'), having((_, { id }) => ({ game: 'quiz', body: { config: { deck: id }, playerIds: [] } }))),
  route('POST /api/games/[game]/material', 'Vocabulary', 200, someone, having({ game: 'vocabulary', body: { config: {}, playerIds: [] } })),
  route('GET /api/games/[game]/form', 'a long form', 200, someone, having({ game: 'complement-race' })),
  route('GET /api/topics', 'every topic', 200, someone),
  route('POST /api/markings', '10,000 digits', 200, someone, sending({ item: { kind: 'number', prompt: '?', answers: ['1'] }, given: '9'.repeat(10_000) })),
  route('GET /api/shared-decks/[token]', '10 MB, by many guests', 50, () => deck('words'), async ({ token }, at) => ({ token, ...(await many())[at] })),
  route('POST /api/shared-decks/[token]', '20,000 pictures', 1, () => deck('pictures'), async ({ token }) => ({ token, as: await guest() })),
  route('PUT /api/decks/[id]/share', '10 MB', 200, () => deck('one prompt')),
  route('DELETE /api/decks/[id]/share', '10 MB', 200, () => deck('one prompt')),
  route('POST /api/decks/[id]/pictures', '500 kB', 200, () => deck('one prompt'), sending(PICTURE)),
  route('GET /api/deck-pictures/[id]', '500 kB', 200, async () => call('POST /api/decks/[id]/pictures', { ...(await deck('one prompt')), body: PICTURE })),
  route('DELETE /api/decks/[id]', 'with 130 MB of pictures', 1, () => deck('one prompt')),
  route('DELETE /api/decks/[id]', '20,000 pictures', 1, () => deck('pictures')),
  route('POST /api/deck-readings', '10 MB', 2, many, eachSending(table)),
  route('POST /api/rosters', '10 MB', 2, many, eachSending(roster)),

  route('POST /api/print/flashcards', '1,000 cards', 2, someone, sending({ range: '1-1000' })),
  route('POST /api/print/worksheet', '2,000 problems', 2, someone, sending({ pages: 100 })),
  route('POST /api/print/questions', '100 clocks', 10, someone, sending(CLOCKS)),
  route('POST /api/print/question-sheet', '100 clocks', 2, someone, sending({ draw: CLOCKS })),
  route('POST /api/print/question-cards', '100 clocks', 2, someone, sending({ draw: CLOCKS })),
  route('GET /api/print/fonts/[font]', 'a font', 30, nobody, having({ font: 'DejaVu Sans' })),
  route('POST /api/worksheet-links', 'links', LIMITS.worksheetLinksPerUser, someone, sending((seed) => ({ settings: { seed } }))),
  route('GET /api/worksheet-links/[id]', 'a link', 200, async () => call('POST /api/worksheet-links', { as: await guest(), body: { settings: {} } })),

  route('GET /api/rooms', '200 rooms of 500', 3, busyHost),
  route('POST /api/rooms', 'with 199 rooms of 500', 3, busyHost),
  route('PATCH /api/players/[id]', 'in 200 rooms of 500', 1, busyPupil, having((_, { as }) => ({ id: as.player.id, body: { name: 'Cy' } }))),
  route('GET /api/account/data', 'in 200 rooms of 500', 3, busyPupil),
  route('POST /api/players', 'a roster', 200, someone, sending({ name: 'Ana' })),
  route('GET /api/players', 'a full roster', 200, family),
  route('GET /api/players/[id]/records', 'the most results', 200, family),
  route('GET /api/players/[id]/wardrobe', 'the longest history', 200, family),
  route('PATCH /api/players/[id]/wardrobe', 'the longest history', 200, family, sending({ avatar: 'owl' })),
  route('POST /api/players/[id]/wardrobe', 'too few stars', 200, family, sending({ thing: 'crown' }), 'not-allowed'),
  route('GET /api/practice/[player]/detail', 'the longest history', 20, family),
  route('POST /api/practice/[player]/controls', 'a correction of the longest history', 1, family, sending({ type: 'EXCLUDE', attemptId: 'id0.0.0.0' })),
  route('GET /api/account/data', 'the longest history', 3, family),
  route('DELETE /api/players/[id]', 'the longest history', 1, family),

  route('POST /api/classes', '200 pupils', LIMITS.classesPerUser, busyHost, sending({ name: '3B', pupils: make.names(LIMITS.pupilsPerClass) })),
  route('GET /api/classes', '50 of 200', 200, busyHost),
  route('POST /api/classes/[id]/pupils', '199 more', 1, () => make.seedClass(1, 1), sending({ pupils: make.names(LIMITS.pupilsPerClass - 1) })),
  route('GET /api/classes/[id]', '200 pupils', 200, bigClass),
  route('PATCH /api/classes/[id]', '200 pupils', 200, bigClass, sending({ name: '4B' })),
  route('GET /api/class-doors/[code]', '200 pupils', 200, bigClass),
  route('POST /api/pupil', 'cards', 200, bigClass, async ({ pupils }, at) => ({ as: await guest(), body: make.cardOf(pupils[at]) })),
  route('GET /api/pupil', '200 pupils', 200, pupils, each),
  route('GET /api/goals', '200 pupils', 200, pupils, each),
  route('POST /api/pupil/hand-back', 'wrong PINs', 200, pupils, eachSending(() => ({ pin: '1234' })), 'wrong-password'),
  ...['', '/map'].map((path) => route(`GET /api/practice/[player]${path}`, '200 pupils', 200, pupils, each)),
  ...['settings', 'status'].map((path) => route(`GET /api/practice/[player]/${path}`, '200 pupils', 200, bigClass, having((at, { pupils }) => ({ player: pupils[at].id })))),
  route('PATCH /api/practice/[player]/settings', '200 pupils', 200, bigClass, having((at, { pupils }) => ({ player: pupils[at].id, body: { minutes: 20 } }))),
  route('PUT /api/practice/[player]/beads', '200 pupils', 200, pupils, eachSending(() => ({ problemId: 'a', value: 1 }))),
  route('POST /api/practice/[player]/moves', 'the longest session ends, and another is planned', 60, pupils, (all, at) => ({ ...all[at % 30], body: { type: at < 30 ? 'END' : 'START' } })),
  ...['board', 'record', 'report', 'report.csv', 'settings'].map((path) => route(`GET /api/groups/[id]/${path}`, '200 pupils', 10, bigClass)),
  route('PATCH /api/groups/[id]/settings', '200 pupils', 3, bigClass, sending({ turnOn: [] })),
  route('POST /api/groups/[id]/controls', '200 pupils', 3, bigClass, sending({ type: 'PAUSE' })),
  route('POST /api/groups/[id]/worksheets', '200 pupils', 1, bigClass),
  route('GET /api/practice/[player]/break', '200 pupils', 200, onBreak, each),
  route('POST /api/practice/[player]/break', '200 pupils invite', 200, onBreak, (all, at) => ({ ...all[at], body: { type: 'INVITE', breakId: all[at].breakId, game: 'matching' } })),
  route('POST /api/groups/[id]/controls', '200 breaks end', 1, bigClass, sending({ type: 'END_BREAK' })),
  ...['POST /api/classes/[id]/code', 'POST /api/classes/[id]/room', 'DELETE /api/classes/[id]/room', 'POST /api/classes/[id]/pupils/[playerId]/card'].map((name) => route(name, '200 pupils', 100, bigClass)),
  route('PATCH /api/classes/[id]/pupils/[playerId]', '200 pupils', 200, bigClass, sending({ name: 'Cy' })),
  route('DELETE /api/classes/[id]/pupils/[playerId]', 'who played 180 quizzes', 1, yearsClass),
  ...packageCases({ route, sending }),
  ...workCases({ route, bigClass, pupils, sending, each, once }),
  route('DELETE /api/classes/[id]', '30 who played 180 quizzes', 1, yearsClass),
  route('GET /api/replays', 'seven classes and a year', 200, sevenClasses),
  route('GET /api/account/data', 'seven classes and a year', 1, sevenClasses),
  route('DELETE /api/account/data', 'seven classes and a year', 1, sevenClasses),

  route('GET /api/library', 'searches of 2,000 decks', 20, office.fullLibrary, having({ query: '?search=zebra' })),
  route('POST /api/library', 'asks', 200, many, each, 'not-allowed'),
  route('PUT /api/library/[id]', '10 MB', 5, office.sharedDeck, sending({ folder: 'Words' })),
  route('GET /api/library/[id]', '10 MB', 20, office.sharedDeck),
  route('POST /api/library/[id]', '10 MB', 5, office.sharedDeck),
  route('DELETE /api/library/[id]', '10 MB', 1, office.sharedDeck),
  ...['', '/claim', '/acts', '/people'].map((path) => route(`GET /api/owner${path}`, 'asks', 20, then(office.owner, sevenClasses))),
  route('POST /api/owner/claim', 'guesses', 200, someone, sending({ token: 'a guess' }), 'not-found'),
  route('PATCH /api/owner/rules', 'changes', 50, office.owner, sending((at) => ({ keptBackups: 1 + at }))),
  route('POST /api/owner/people', 'accounts', 20, office.owner, sending(() => ({ username: `u${randomId()}` }))),
  route('POST /api/owner/people/[id]', 'new PINs', 20, office.owner, having((_, { as }) => ({ id: as.id, body: { act: 'pin' } }))),
  route('PUT /api/owner/classes/[id]/teacher', 'a class of 200', 1, office.classToGive),
  route('POST /api/owner/backups', 'seven classes and a year', 1, then(office.owner, sevenClasses)),
  route('GET /api/owner/backups/[name]', 'seven classes and a year', 3, office.backup),
  route('PUT /api/owner/backups', 'seven classes and a year', 1, office.backupFile),
  route('DELETE /api/owner/backups/[name]', 'seven classes and a year', 1, office.backup),
  route('POST /api/owner/backups/[name]/restore', 'a damaged one', 1, office.damagedBackup, undefined, 'malformed'),
  route('GET /api/account/recovery', 'asks', 200, many, each),
  route('PUT /api/account/recovery', 'new codes', 200, many, each),
  route('POST /api/account/recovery', 'guesses', 50, someone, sending({ code: 'A'.repeat(16) }), 'too-fast'),
  route('POST /api/clubs', 'clubs', CLUB_LIMITS.clubsPerUser, someone, sending({ name: 'Friday' })),
  route('POST /api/clubs/join', 'a club fills', FULL, async () => ({ ...(await clubs.emptyClub()), members: await make.crowd() }), asMember(({ code }) => ({ code }))),
  ...['clubs', 'club-games', 'notices', 'clubs/[id]', 'clubs/[id]/members/[playerId]'].map((path) => route(`GET /api/${path}`, 'a full club', 200, fullClub, asMember())),
  ...['boards', 'desk'].map((path) => route(`GET /api/clubs/[id]/${path}`, 'a full club’s year', 30, fullClub)),
  route('GET /api/players/[id]/ratings', 'a full club', 200, fullClub, (scene, at) => ({ as: scene.members[at], id: toNeighbour(scene, at) })),
  route('PATCH /api/clubs/[id]', 'a full club', 100, fullClub, sending({ typedIn: ['member'] })),
  route('POST /api/clubs/[id]/desk', 'new codes', 200, fullClub, sending({ type: 'NEW_CODE' })),
  route('POST /api/clubs/[id]/members', 'reports', 200, fullClub, asMember((scene, at) => ({ type: 'REPORT', otherId: toNeighbour(scene, at), reason: 'other' }))),
  route('POST /api/clubs/[id]/talk', 'phrases', 200, fullClub, asMember((scene, at) => ({ place: `member:${toNeighbour(scene, at)}`, phrase: 'hello' }))),
  route('GET /api/clubs/[id]/talk', 'no place named', 200, fullClub, asMember(), 'malformed'),
  route('POST /api/clubs/[id]/studies', 'from a replay', 50, async () => ({ ...(await fullClub()), body: { chapter: (await clubs.finishedGames())[0].chapter } })),
  route('POST /api/studies/[id]', 'chapters', CLUB_LIMITS.chaptersPerStudy - 1, study, (scene) => ({ ...scene, body: { type: 'ADD_CHAPTER', chapter: scene.chapter } })),
  ...['', '/chapters/[chapterId]'].map((path) => route(`GET /api/studies/[id]${path}`, 'followers', 200, study)),
  route('DELETE /api/studies/[id]', 'a full one', 1, study),
  route('POST /api/clubs/[id]/tournaments', 'Swiss', 10, fullClub, sending({ name: 'Cup', game: 'matching', format: 'swiss', rounds: 5 })),
  route('POST /api/tournaments/[id]/join', 'Swiss of 200', 200, lateSwiss, asMember(() => ({}))),
  route('PATCH /api/tournaments/[id]/join', 'Swiss of 200', 50, lateSwiss, asMember(() => ({ status: 'active' }))),
  route('POST /api/tournaments/[id]/start', 'Swiss of 200, paired after 19 rounds', 1, lateSwiss),
  ...['', '/results.csv'].map((path) => route(`GET /api/tournaments/[id]${path}`, 'Swiss of 200, after 19 rounds', path ? 1 : 200, lateSwiss)),
  ...['POST /api/tournaments/[id]/finish', 'DELETE /api/tournaments/[id]'].map((name) => route(name, 'Swiss of 200, after 19 rounds', 1, lateSwiss)),
  route('GET /api/matches/[id]', 'finished games', 200, clubs.finishedGames, each),
  route('POST /api/matches/[id]/analysis', 'a full queue of analyses', CLUB_LIMITS.waitingAnalyses, clubs.finishedGames, each),
  route('POST /api/challenges/[id]', 'accepted together', 100, clubs.challenged, each),
  route('POST /api/clubs/[id]/challenges', 'the queue', 200, fullClub, asMember(() => ({ game: 'matching', queue: true }))),
  route('DELETE /api/clubs/[id]', 'a full club’s year', 1, fullClub),
  ...['POST', 'GET'].map((method) => route(`${method} /api/class-clubs/[id]`, '200 pupils', 10, classOfClub, method === 'POST' ? sending({ type: 'MAKE' }) : undefined)),

  route('POST /api/account', 'sign-ups', 50, nobody, async () => ({ as: await guest(), body: { username: `u${randomId()}`, password: make.PASSWORD } })),
  route('PUT /api/account/password', 'changes', 100, async () => ({ as: await make.account() }), sending({ current: make.PASSWORD, password: make.PASSWORD })),
  route('POST /api/auth/[...nextauth]', 'wrong sign-ins', 100, signingIn, undefined, 'too-fast'),
  route('GET /api/auth/[...nextauth]', 'tokens', 200, nobody, having({ nextauth: 'csrf' })),
  ...['account', 'games', 'health'].map((path) => route(`GET /api/${path}`, 'asks', 200, nobody)),
  route('GET /api/metrics', 'scrapes', 200, nobody, having({ headers: { authorization: 'Bearer the-benchmarks-own-token' } })),
  route('POST /api/me', 'new guests', LIMITS.newGuestsPerMinute, nobody),
]
