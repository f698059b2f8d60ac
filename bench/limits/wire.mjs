// How the cases reach the server: as little work as can be, so that the sender is not what is measured.
import { io } from 'socket.io-client'
import { PROTOCOL } from '@/lib/arcade/protocol/messages'

const REQUESTS_AT_ONCE = 200

/** The runner fills this in: `{ url, folder, restart }`. */
export const arcade = {}

export const list = (length, make) => Array.from({ length }, (_, index) => make(index))
export const all = (length, make) => Promise.all(list(length, make))
export const json = (value) => Buffer.from(JSON.stringify(value))

export async function inLanes(length, make) {
  const made = []
  let next = 0
  await all(REQUESTS_AT_ONCE, async () => {
    for (let index = next++; index < length; index = next++) made[index] = await make(index)
  })
  return made
}

/** `name` is as in `GET /api/decks/[id]`, and its parameters come from `params`. */
export function request(name, { as, body, headers, query = '', ...params }) {
  const [method, path] = name.split(' ')
  return fetch(arcade.url + path.replace(/\[\.*(\w+)\]/g, (_, param) => params[param]) + query, {
    method,
    headers: { cookie: as?.cookie ?? '', ...headers },
    body: body && (Buffer.isBuffer(body) ? body : json(body)),
  })
}

export async function call(name, asked) {
  const reply = await (await request(name, asked)).json()
  if (reply.ok === false) throw new Error(`${name} was refused: ${reply.message}`)
  return reply
}

/** `ok`, or the code of the refusal. */
export async function answerTo(name, asked) {
  const response = await request(name, asked)
  if (!response.ok) return (await response.json()).code
  await response.body.pipeTo(new WritableStream())
  return 'ok'
}

export const cookieIn = ({ headers }) => headers.get('set-cookie').split(';')[0]

/** Resolves once the socket has been welcomed or refused, which its `answer` says. */
export function socketOf({ cookie }, room) {
  const options = { transports: ['websocket'], forceNew: true, reconnection: false, timeout: 120_000 }
  const socket = io(arcade.url, { ...options, auth: { protocol: PROTOCOL, room }, extraHeaders: { cookie } })
  return new Promise((resolve) => {
    const settle = (answer) => resolve(Object.assign(socket, { answer }))
    socket.once('welcome', () => settle('ok'))
    socket.once('connect_error', ({ data }) => settle(data?.code ?? 'offline'))
  })
}

/** `name` is as in `move UNDO`, or `resync`. */
export function emit(socket, name, fields) {
  const [event, type] = name.split(' ')
  return new Promise((resolve) => {
    if (!socket.connected) return resolve('offline')
    socket.waiting ??= new Set()
    if (!socket.hasListeners('disconnect'))
      socket.once('disconnect', () => socket.waiting.forEach((settle) => settle('closed')))
    socket.waiting.add(resolve)
    if (event === 'resync') return socket.once('welcome', () => resolve('ok')).emit(event)
    const message = { [event === 'signal' ? 'kind' : 'type']: type, ...fields }
    socket.emit(event, message, (answer) => resolve(answer.code ?? 'ok'))
  })
}
