import { createAdapter } from '@socket.io/redis-streams-adapter'
import { Redis } from 'ioredis'
import type { Logger } from 'pino'
import type { Server } from 'socket.io'
import type { Cluster, Rumour } from './cluster'

const RECONNECT_MS = 500

/** Carries rumours between servers through Socket.IO's adapter. Returns a function that stops. */
export async function linkThroughRedis(
  url: string,
  io: Server,
  cluster: Cluster,
  log: Logger,
): Promise<() => void> {
  // Commands wait for a lost connection, since the adapter would retry a failed read without a pause.
  const connect = (): Redis =>
    new Redis(url, { lazyConnect: true, maxRetriesPerRequest: null, retryStrategy: () => RECONNECT_MS }).on(
      'error',
      () => {},
    )
  const redis = Object.assign(connect(), { duplicate: connect })
  await redis.connect().catch(() => {
    redis.disconnect()
    throw new Error('The setting REDIS_URL should name a Redis server that answers.')
  })
  // The adapter does not handle a publish that fails, which would end the process.
  const publish = redis.publish.bind(redis)
  redis.publish = (channel, message) => publish(channel, message).catch(() => 0)

  let isUp = true
  redis.on('ready', () => (isUp = true))
  redis.on('reconnecting', () => {
    if (isUp) log.warn('Redis is not answering. Rooms that span servers are slower until it is back.')
    isUp = false
  })

  io.adapter(createAdapter(redis, { channelPrefix: 'abacade', streamName: 'abacade' }))
  io.on('rumour', (rumour: Rumour) => cluster.hear(rumour))
  cluster.spread = (rumour) => isUp && io.serverSideEmit('rumour', rumour)
  return () => {
    cluster.spread = () => {}
    void io.sockets.adapter.close()
    redis.disconnect()
  }
}
