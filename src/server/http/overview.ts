import { eq, gt, inArray } from 'drizzle-orm'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { phrase } from '@/lib/language/phrase'
import type { Overview, RoomInPlay } from '@/lib/owner/owner-api'
import { formatBytes } from '@/lib/owner/wording'
import { SILENCE_MS } from '../cluster/bulletin'
import { allOrigins } from '../network/public-address'
import { SPARE_BYTES } from '../owner/backups'
import { mapInPieces } from '../pieces'
import type { Services } from '../services'
import { readFact } from '../storage/facts'
import { canStore, isDamaged } from '../storage/server-facts'

type Play = Pick<Overview, 'servers' | 'roomCount' | 'deviceCount' | 'rooms'>

/** By room id, who is connected on any server. */
async function connected({
  database,
  rooms,
}: Services): Promise<{ servers: number; devices: Map<string, number> }> {
  if (!database.isShared) {
    const visited = rooms.open.visited.map(
      ({ room, audience }) => [room.id, audience.attendance.connectedHere.length] as const,
    )
    return { servers: 1, devices: new Map(visited.filter(([, count]) => count > 0)) }
  }
  const { servers, attendance } = database.tables
  const rows = await database.query
    .select({ server: servers.id, roomId: attendance.roomId, members: attendance.members })
    .from(servers)
    .leftJoin(attendance, eq(attendance.serverId, servers.id))
    .where(gt(servers.seenAt, Date.now() - SILENCE_MS))
  const devices = new Map<string, number>()
  for (const { roomId, members } of rows)
    if (roomId && members?.length) devices.set(roomId, (devices.get(roomId) ?? 0) + members.length)
  return { servers: new Set(rows.map(({ server }) => server)).size, devices }
}

async function inPlay(services: Services): Promise<Play> {
  const { query, tables } = services.database
  const { servers, devices } = await connected(services)
  const busiest = [...devices].sort(([, a], [, b]) => b - a).slice(0, LIMITS.shownRoomsInPlay)
  const rooms = await mapInPieces(busiest, 5, async (some): Promise<RoomInPlay[]> => {
    const stored = await query
      .select()
      .from(tables.rooms)
      .where(
        inArray(
          tables.rooms.id,
          some.map(([id]) => id),
        ),
      )
    return stored.map(({ id, code, room }) => ({
      code,
      game: services.catalog.find(room.game ?? '')?.manifest.displayName ?? null,
      devices: devices.get(id) ?? 0,
    }))
  })
  return {
    servers,
    roomCount: devices.size,
    deviceCount: [...devices.values()].reduce((all, count) => all + count, 0),
    rooms: rooms.sort((a, b) => b.devices - a.devices || a.code.localeCompare(b.code)),
  }
}

async function troublesOf(
  { database, backups, localName, packages }: Services,
  disk: Overview['disk'],
): Promise<string[]> {
  return [
    !(await canStore(database)) &&
      phrase('The arcade cannot store anything. The disk may be full, or the database may be down.'),
    isDamaged(database) && phrase('The database is damaged. Restore the latest backup.'),
    disk.free < 2 * disk.database + SPARE_BYTES &&
      phrase('Only {bytes} of the disk is free. Delete old backups or other files.', {
        bytes: formatBytes(disk.free),
      }),
    backups.failure && phrase('Today’s backup could not be made. {failure}', { failure: backups.failure }),
    localName.failure &&
      phrase('The arcade’s name could not be announced on the network ({failure}).', {
        failure: localName.failure,
      }),
    ...(await packages.troubles().catch(() => [])),
  ].flatMap((trouble) => trouble || [])
}

/** How the arcade is, for its owner. */
export async function overviewOf(services: Services, hostHeader: string | null): Promise<Overview> {
  const { settings, port, database, version, localName } = services
  const backups = await services.backups.list()
  const disk = {
    database: await services.backups.databaseBytes(),
    backups: backups.reduce((all, { bytes }) => all + bytes, 0),
    free: await services.backups.freeBytes(),
  }
  return {
    addresses: allOrigins(settings, port, hostHeader).filter((origin) => origin !== localName.origin),
    localAddress: localName.origin,
    canAnnounce: localName.isPossible,
    version,
    database: database.isShared ? 'PostgreSQL' : 'SQLite',
    troubles: await troublesOf(services, disk),
    ...(await inPlay(services)),
    disk,
    backups,
    rules: await services.rules.read(),
    restoreId: (await readFact(database, 'restore')) ?? null,
  }
}
