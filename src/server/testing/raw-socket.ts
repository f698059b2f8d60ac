import { io } from 'socket.io-client'
import { onTestFinished } from 'vitest'
import type { Client } from '@/lib/arcade/client'
import { PROTOCOL } from '@/lib/arcade/protocol/messages'

/** A socket without the client's manners, which keeps every frame that it receives. */
export async function rawSocket(
  me: Pick<Client, 'url' | 'cookie'>,
  auth: object,
  headers: object = {},
  transport = 'websocket',
) {
  const socket = io(me.url, {
    auth: { protocol: PROTOCOL, ...auth },
    extraHeaders: { cookie: me.cookie, ...headers },
    transports: [transport],
    forceNew: true,
    reconnection: false,
  })
  onTestFinished(() => void socket.close())
  const frames: string[] = []
  socket.io.engine.on('message', (frame) => frames.push(String(frame)))
  const refused = await new Promise<{ code?: string; message: string } | null>((resolve) => {
    socket.once('welcome', () => resolve(null))
    socket.once('connect_error', (error: Error & { data?: Error }) => resolve(error.data ?? error))
  })
  return { socket, frames, refused }
}
