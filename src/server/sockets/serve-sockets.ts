import type { Server as HttpServer } from 'node:http'
import { Server } from 'socket.io'
import * as z from 'zod'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { PROTOCOL, type ServerEvents } from '@/lib/arcade/protocol/messages'
import { parse } from '@/lib/arcade/protocol/parse'
import { isRefusal, NO_IDENTITY, refusal, SERVER_ERROR, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { newLane } from '@/lib/slices'
import { deviceOf } from '../players/identity'
import { addressOf, isFromOwnSite, OTHER_SITE } from '../network/origin'
import type { LiveRoom } from '../rooms/live-room'
import { OUTSIDE } from '../rooms/membership'
import { isNewDevice, memberOfDevice } from '@/lib/arcade/room/document'
import type { RoomSocket, Untrusted, Visitor } from '../rooms/visitor'
import type { Services } from '../services'
import { SocketHandlers } from './handlers'
import { Line } from '../rooms/line'
import { dropSignedOut } from './signed-out'

/** Far above the limit on a move, so that an oversized one gets an answer and not a closed socket. */
const LARGEST_MESSAGE_BYTES = 1_000_000

const handshakeSchema = z.object({
  room: z.string().max(64),
  screen: z.boolean().default(false),
  asItself: z.boolean().default(false),
  packed: z.boolean().default(false),
})

const OLD_PROTOCOL = refusal(
  'old-protocol',
  phrase('The arcade has been updated. Reload this page to go on.'),
)

const oneAtATime = newLane()

interface Admission {
  live: LiveRoom
  visitor: Visitor
}

async function checkHandshake(
  { settings, identity, rooms, joinUrl }: Services,
  socket: RoomSocket,
  line: Line,
): Promise<Admission | Refusal> {
  const { auth, headers } = socket.handshake
  if (auth.protocol !== PROTOCOL) return OLD_PROTOCOL
  const asked = parse(handshakeSchema, auth)
  if (!asked.ok) return asked
  line.isPacked = asked.value.packed
  await oneAtATime()
  const user = await identity.userOf(headers.cookie)
  if (!user) return NO_IDENTITY
  const device = deviceOf(user)
  const live = await rooms.findForSocket(
    { ...device, address: addressOf(socket.request, settings) },
    asked.value.room,
  )
  if (isRefusal(live)) return live
  // All who waited for the room to load are woken together.
  await oneAtATime()
  const member = memberOfDevice(live.room, device)
  if (member?.status !== 'in') return OUTSIDE[member?.status ?? 'left']
  if (asked.value.asItself && isNewDevice(live.room, device)) return OUTSIDE.left
  if ([...live.visitors].filter(({ memberId }) => memberId === member.id).length >= LIMITS.socketsPerMember) {
    return refusal(
      'limit-reached',
      phrase('This room is open in {socketsPerMember} tabs already. Close one first.', {
        socketsPerMember: LIMITS.socketsPerMember,
      }),
    )
  }
  const who = { socket, line, ...device, memberId: member.id, isScreen: asked.value.screen }
  return {
    live,
    visitor: {
      ...who,
      joinUrl: joinUrl(live.room.code, headers.host),
      face: null,
      revision: 0,
      roomView: null,
      held: [],
      sharing: new Set(),
    },
  }
}

/** Serves rooms over Socket.IO on the pages' own port. Returns a function that drops every socket. */
export async function serveSockets(http: HttpServer, services: Services): Promise<() => void> {
  const { settings, cluster, metrics, log } = services
  const io = new Server<Untrusted, ServerEvents, Record<string, never>, Admission>(http, {
    serveClient: false,
    // Next's hot reload upgrades connections on this server too.
    destroyUpgrade: false,
    maxHttpBufferSize: LARGEST_MESSAGE_BYTES,
    // A tablet that falls asleep closes nothing, nor does a proxy that stalls, so only silence shows it.
    pingInterval: 4000,
    pingTimeout: 4000,
    allowRequest: (request, answer) =>
      isFromOwnSite(request, settings) ? answer(null, true) : answer(OTHER_SITE.message, false),
  })
  const handlers = new SocketHandlers(services)
  const lines = new WeakMap<object, Line>()
  // Before Socket.IO's own listener, which may start to write.
  io.engine.prependListener('connection', (transport: RoomSocket['conn']) => {
    lines.set(transport, new Line(transport, () => void metrics.counts.droppedSockets++))
  })
  metrics.levels.sockets = () => io.engine.clientsCount

  let isStopping = false
  io.use(async (socket, next) => {
    const line = lines.get(socket.conn)
    if (!line) return next(new Error('The connection has no transport.'))
    const admission = await checkHandshake(services, socket, line).catch((err: unknown) => {
      if (!isRefusal(err) && !isStopping) log.error({ err }, 'A socket could not be admitted')
      return SERVER_ERROR
    })
    if (isRefusal(admission)) return next(Object.assign(new Error(admission.message), { data: admission }))
    socket.data = admission
    next()
  })

  io.on('connection', (socket) => {
    const { live, visitor } = socket.data
    const { move, command, signal, resync } = handlers.for(live, visitor)
    socket.on('move', move).on('command', command).on('signal', signal).on('resync', resync)
    socket.on('disconnect', () => live.depart(visitor))
    live.arrive(visitor)
  })

  const unlink =
    settings.REDIS_URL && cluster
      ? await (await import('../cluster/redis')).linkThroughRedis(settings.REDIS_URL, io, cluster, log)
      : undefined
  const stopWatching = dropSignedOut(
    () => [...io.sockets.sockets.values()].map(({ data }) => data.visitor),
    services,
  )
  return () => {
    isStopping = true
    stopWatching()
    unlink?.()
    io.engine.close()
  }
}
