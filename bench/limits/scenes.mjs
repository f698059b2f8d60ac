// What the cases start from. Anything big is made once, and written straight into the database.
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import Sqlite from 'better-sqlite3'
import * as quiz from '@/arcade-games/quiz/Supplier'
import { EDITION } from '@/lib/arcade/engine/entry'
import { writeGameFile } from '@/lib/arcade/saved-games/game-file'
import { Random } from '@/lib/arcade/game/random'
import { replay } from '@/lib/arcade/saved-games/replay'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { BLANK_ITEM } from '@/lib/decks/deck'
import { SKILL_IDS } from '@/lib/practice/skills'
import { Desk } from '@/lib/practice/testing/desk'
import { randomId } from '@/lib/random-id'
import { admit, newRoom } from '@/server/rooms/membership'
import { settleNames } from '@/server/rooms/names'
import { drawCode } from '@/server/rooms/room-store'
import { lineupOf, settleSeats } from '@/server/rooms/seating'
import { all, arcade, call, cookieIn, emit, inLanes, json, list, request, socketOf } from './wire.mjs'

export const PASSWORD = 'seven red beads'
export const SCHOOL_DAYS = 180
export const SEATS = quiz.manifest.maxPlayers

export function once(make) {
  const made = new Map()
  return (...asked) => made.get(asked.join()) ?? made.set(asked.join(), make(...asked)).get(asked.join())
}

/** Each row is its columns' values by name. An object is stored as JSON. */
export function insert(table, rows) {
  const file = new Sqlite(join(arcade.folder, 'abacade.db'), { timeout: 60_000 })
  const columns = Object.keys(rows[0])
  const statement = file.prepare(`INSERT INTO ${table} (${columns}) VALUES (${columns.map(() => '?')})`)
  const stored = (value) => (value && typeof value === 'object' ? JSON.stringify(value) : value)
  // In pieces, since the server waits only a moment for the lock.
  const write = file.transaction((some) =>
    some.forEach((row) => statement.run(Object.values(row).map(stored))),
  )
  for (let at = 0; at < rows.length; at += 100) write.immediate(rows.slice(at, at + 100))
  file.pragma('wal_checkpoint(PASSIVE)')
  file.close()
}

export async function guest() {
  const response = await request('POST /api/me', {})
  const as = { ...(await response.json()), cookie: cookieIn(response) }
  return { ...as, player: await call('POST /api/players', { as, body: { name: 'Ana' } }) }
}

export async function account() {
  const body = { username: `u${randomId()}`, password: PASSWORD }
  return { ...body, cookie: cookieIn(await request('POST /api/account', { as: await guest(), body })) }
}

export const crowd = once(() => inLanes(LIMITS.membersPerRoom - 1, guest))

/** A guest with a full roster, whose first player has the longest history that is kept. */
export async function family() {
  const as = await guest()
  await all(LIMITS.playersPerUser - 1, () => call('POST /api/players', { as, body: { name: 'Ben' } }))
  seedPractice([as.player.id], LIMITS.keptSessions, 360)
  seedResults([as.player.id], LIMITS.resultsPerUser - 1000)
  return { as, id: as.player.id, player: as.player.id }
}

const GIF = (index, bytes) => btoa(`GIF89a${index}`.padEnd(bytes))
const card = (prompt, answer, picture = null) => ({
  ...BLANK_ITEM,
  kind: 'card',
  prompt,
  answers: [answer],
  picture,
})
const DECKS = {
  words: () =>
    list(LIMITS.importRows, (at) => card(`Frage ${at} `.padEnd(200, 'für '), `${at} `.padEnd(150, 'ja '))),
  'one prompt': () => list(LIMITS.importRows, (at) => card('Frage', `${at} `.padEnd(300, 'für '))),
  pictures: () => list(LIMITS.importRows, (at) => card('', `${at}`, `p${at}`)),
}

/** 20,000 questions in nearly 10 MB. */
export const deckOf = once((kind) => {
  const items = DECKS[kind]()
  const pictures = items.flatMap(({ picture }, at) => (picture ? [[picture, GIF(at, 220)]] : []))
  return { title: kind, items, pictures: Object.fromEntries(pictures) }
})

export async function storedDeck(kind = 'words', as) {
  as ??= await guest()
  const { id } = await call('POST /api/decks', { as, body: deckOf(kind) })
  await call('PUT /api/decks/[id]/share', { as, id })
  const { items, shareUrl } = await call('GET /api/decks/[id]', { as, id })
  return { as, id, items, token: shareUrl.split('/').at(-1) }
}

const roomOf = once(async (size) => {
  const room = newRoom('', 'class', 'quiz', { userId: '' })
  for (const { id, player } of (await crowd()).slice(0, size)) admit(room, { userId: id }, [player], 'queue')
  settleSeats(room, quiz.manifest)
  settleNames(room)
  return room
})

/** The whole log of a quiz, in which everybody answers everything. */
export const quizLog = once(async (pupils, questions) => {
  const config = { ...quiz.validator.defaultConfig, questions, timer: 'off' }
  const material = quiz.supplier.draw({ config, deck: deckOf('words'), random: new Random('deal') })
  const seats = lineupOf(await roomOf(pupils), () => true)
  const move = (type, playerId, data) => ({ kind: 'move', at: 0, type, playerId, data })
  const rounds = list(questions, (at) => [
    ...seats.map(({ playerId }, seat) => move('ANSWER', playerId, { at, given: [(seat * at) % 3] })),
    move('GO_ON', null, { at }),
  ])
  return [
    { kind: 'start', at: 0, edition: EDITION, seed: randomId(24), config, seats, material },
    ...rounds.flat(),
  ]
})

export const savedQuiz = async (...size) => ({ game: 'quiz', version: 1, entries: await quizLog(...size) })

/** A game with one question to go, as the body that loads it. */
export const quizFile = once(async (pupils, questions) => {
  const saved = await savedQuiz(pupils, questions)
  return json({ file: writeGameFile({ ...saved, entries: saved.entries.slice(0, -pupils) }), replace: true })
})

/** A 200 × 100 quiz, half way through its last question. */
const lateQuiz = once(async () => {
  const entries = (await quizLog(SEATS, 100)).slice(0, 20_000)
  return { entries, snapshot: JSON.stringify(replay(quiz, entries).session) }
})

/** A class's room, with a host and so many of the crowd. */
export async function seedRoom(size, as) {
  as ??= await guest()
  const room = {
    ...structuredClone(await roomOf(size)),
    id: randomId(),
    code: drawCode(LIMITS.roomsPerServer),
  }
  room.members[0].userId = as.id
  insert('rooms', [{ id: room.id, code: room.code, revision: 0, room, last_active_at: Date.now() }])
  insert(
    'room_users',
    room.members.map(({ userId }) => ({ user_id: userId, room_id: room.id })),
  )
  return { as, code: room.code, room, pupils: (await crowd()).slice(0, size) }
}

export async function seedLateQuiz(size = SEATS) {
  const [scene, { entries, snapshot }, id] = [await seedRoom(size), await lateQuiz(), randomId()]
  insert('sessions', [
    { id, room_id: scene.room.id, game: 'quiz', version: 1, snapshot, clock: 0, clock_revision: 0 },
  ])
  insert(
    'entries',
    entries.map((entry, at) => ({ session_id: id, revision: at + 1, move_key: `key:${at}`, entry })),
  )
  return scene
}

/** A host of 200 rooms of 500. */
export const busyHost = once(async () => {
  const as = await guest()
  for (let made = 1; made < LIMITS.roomsPerUser; made++) await seedRoom(LIMITS.membersPerRoom - 1, as)
  return as
})

let open = { sockets: [] }

export function leave() {
  for (const socket of open.sockets) socket.close()
  open = { sockets: [] }
}

/** Connects everybody. Those of the last scene go. */
export async function attend(scene) {
  leave()
  const sockets = await Promise.all([scene.as, ...scene.pupils].map((user) => socketOf(user, scene.code)))
  const [host, ...devices] = sockets
  const member = (at) => scene.room.members[at + 1].id
  return (open = { ...scene, sockets, host, devices, member, player: (at) => scene.pupils[at].player.id })
}

/** A full room that plays this game. The last one is used again if it is as good as new. */
export async function hall(game = 'quiz') {
  if (open.game === game && open.sockets.every(({ connected }) => connected)) {
    await sleep(LIMITS.burstSeconds * 1000)
  } else {
    Object.assign(await attend(await seedRoom(LIMITS.membersPerRoom - 1)), { game })
    await emit(open.host, 'command CHOOSE_GAME', { game })
  }
  for (const name of ['move GO_TO_SETUP', 'move START_GAME']) await emit(open.host, name)
  return open
}

/** A learner with every skill, late in the longest session. */
const learner = once(() => {
  const desk = new Desk({ skills: SKILL_IDS, minutes: 20, largestTerm: 99, breakMinutes: 0 })
  desk.now = Date.now()
  desk.begin().finishPart().move({ type: 'READY' }).finishPart().move({ type: 'READY' })
  return { open: desk.learner, record: desk.move({ type: 'END' }).sessions[0] }
})

function seedPractice(playerIds, sessions, answers) {
  const { open: current, record } = learner()
  const attempts = list(answers, (at) => record.attempts[at % record.attempts.length])
  const text = JSON.stringify({ ...record, attempts })
  insert(
    'learners',
    playerIds.map((player_id) => ({ player_id, learner: current })),
  )
  for (const player_id of playerIds)
    insert(
      'practice_sessions',
      list(sessions, (at) => ({ id: randomId(), player_id, started_at: at, record: text })),
    )
}

function seedResults(playerIds, played) {
  for (const player_id of playerIds) {
    const shared = { player_id, game: 'quiz' }
    const result = { ...shared, outcome: 'won', duration: 1, player_count: 1, unrated: 0 }
    insert(
      'results',
      list(played, (at) => ({ ...result, seed: randomId(24), finished_at: at })),
    )
    insert('totals', [
      { ...shared, played, won: played, lost: 0, drawn: 0, accuracy_sum: 0, accuracy_count: 0 },
    ])
  }
}

export function seedReplay(entries, { id: only_for }, playerIds = []) {
  const row = { id: randomId(), game: 'quiz', version: 1, finished_at: 0, only_for }
  insert('replays', [{ ...row, player_ids: `${playerIds.join(' ')} `, entries }])
  return row.id
}

export const names = (size) => list(size, (at) => `Pupil ${at}`)

/** A class that has practised, and played a quiz of 20 questions, on so many days. */
export async function seedClass(size, days, as) {
  as ??= await guest()
  const { id } = await call('POST /api/classes', { as, body: { name: '3B', pupils: names(size) } })
  const { code, pupils } = await call('GET /api/classes/[id]', { as, id })
  const playerIds = pupils.map((pupil) => pupil.id)
  seedPractice(playerIds, days, 40)
  seedResults(playerIds, days)
  const entries = await quizLog(size, 20)
  const heirs = new Map(entries[0].seats.map(({ playerId }, at) => [playerId, playerIds[at]]))
  const text = JSON.stringify(entries, (key, value) => (key === 'playerId' && heirs.get(value)) || value)
  for (let day = 0; day < days; day++) seedReplay(text, as, playerIds)
  return { as, id, code, pupils, playerId: playerIds[0] }
}

export const cardOf = ({ cardUrl }) => ({ proof: { card: cardUrl.split('/').at(-1) } })

/** The devices of a class's pupils. */
export const pupilsOf = ({ pupils }) =>
  inLanes(pupils.length, async (at) => {
    const response = await request('POST /api/pupil', {
      as: { cookie: cookieIn(await request('POST /api/me', {})) },
      body: cardOf(pupils[at]),
    })
    return { as: { cookie: cookieIn(response) }, player: pupils[at].id }
  })
