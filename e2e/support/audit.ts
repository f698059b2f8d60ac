import { pino } from 'pino'
import { expect } from 'vitest'
import { replay } from '@/lib/arcade/saved-games/replay'
import { createSession } from '@/lib/arcade/engine/session'
import { faceOf, SPECTATOR } from '@/lib/arcade/engine/view'
import { validators } from '@/arcade-games/validators'
import { openDatabase } from '@/server/db/open'
import { Metrics } from '@/server/metrics'
import { SessionStore } from '@/server/sessions/session-store'
import { readSettings } from '@/server/settings'
import type { ScriptedPlayer } from './scripted-player'
import type { Server } from './server'

/**
 * Holds what the players were told against the stored log: every acknowledged move is there once, at the revision
 * that they were given, nothing that was refused is, and every view that they saw is the log's own at that revision.
 */
export async function auditRooms(server: Server, rooms: ScriptedPlayer[][]) {
  const database = await openDatabase(readSettings({ DATA_DIR: server.folder, ...server.env }))
  const store = new SessionStore(database, new Metrics(undefined), pino({ level: 'silent' }), {
    async onFinished() {},
    async onStopped() {},
  })
  const logs = await Promise.all(rooms.map((players) => store.readLogged(players[0]!.room.session.id, 1)))
  await database.close()
  return rooms.map((players, index) => {
    const log = logs[index]!
    const history = [createSession(validators.matching.validator)]
    const replayed = replay(
      validators.matching,
      log.map(({ entry }) => entry),
      { onApplied: ({ session }) => void history.push(session) },
    )
    if (!replayed.ok) throw new Error(`Entry ${replayed.index + 1} does not replay: ${replayed.message}`)
    for (const { room, answers, shown } of players) {
      const revisionsOf = (id?: string) =>
        log.flatMap(({ moveKey }, at) => (moveKey === `${room.viewerId}:${id}` ? at + 1 : []))
      const settled = answers.filter(({ answer }) => answer.ok || answer.code !== 'offline')
      expect(settled.map(({ move }) => revisionsOf(move.id))).toEqual(
        settled.map(({ answer }) => (answer.ok ? [answer.revision] : [])),
      )
      const stateAt = (revision: number) => faceOf(validators.matching, history[revision]!, SPECTATOR).state
      expect(shown.map(([, state]) => JSON.parse(state))).toEqual(
        shown.map(([revision]) => stateAt(revision)),
      )
    }
    const finished = history.filter(({ phase }) => phase === 'results').length
    return { log: log.map(({ entry }) => entry), finished }
  })
}
