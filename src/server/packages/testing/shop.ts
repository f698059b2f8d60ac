import { expect } from 'vitest'
import type { Client, RoomConnection } from '@/lib/arcade/client'
import type { Desk, PackageAct } from '@/lib/packages/desk'
import type { TestArcade } from '../../testing/test-arcade'
import { inspect } from '../inspect'
import { PackageStore } from '../package-store'

export const upload = (me: Client, bytes: Buffer, query = '') =>
  me.call(`/api/packages${query}`, { body: new Blob([new Uint8Array(bytes)]) })
export const act = (me: Client, body: PackageAct, name = 'vices') =>
  me.call<Desk>(`/api/packages/${name}`, { body })

/** As `abacade game install` does, behind the server's back, but without the gates. */
export async function install({ services }: TestArcade, bytes: Buffer) {
  const { release, files } = inspect(bytes)
  const opened = {
    release,
    files: new Map([...files].map(([path, file]) => [path, file.toString('base64')])),
  }
  expect(
    await new PackageStore(services.database).add(
      opened,
      { userId: null, isOwner: true },
      { ok: true, gates: [] },
    ),
  ).toBeUndefined()
  return release.contentHash
}

export const doing = (room: RoomConnection, vice = 'none') =>
  room.send({ type: 'DO', playerId: room.session.turn[0], data: { vice } })

/** A room of Vices in which one device has both seats. */
export async function table(arcade: TestArcade) {
  const host = await arcade.host(['Ana', 'Ben'], { game: 'vices' })
  expect(await host.room.send({ type: 'START_GAME' })).toMatchObject({ ok: true })
  return host
}

export async function finish(room: RoomConnection) {
  while (room.session.phase === 'playing') expect(await doing(room)).toMatchObject({ ok: true })
  return room.session.result!
}
