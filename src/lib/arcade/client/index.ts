import { ArcadeApi, type JoinOptions } from './arcade-api'
import { RoomConnection } from './room-connection'

export { PROTOCOL } from '../protocol/messages'
export { RefusalError } from '../protocol/refusal'
export { ReplayApi } from './replay-api'
export type { Answer } from '../runner/runner'
export type { Move } from '../engine/moves'
export type { SessionView } from '../engine/view'
export type { Refusal, RefusalCode } from '../protocol/refusal'
export type { RoomCommand } from '../room/commands'
export type { RoomView } from '../room/view'
export type { JoinOptions, RoomConnection }

/** One user of an arcade, and their open rooms. */
export class Client extends ArcadeApi {
  readonly #rooms = new Set<RoomConnection>()

  /** Goes into a room and connects to it. `screen` connects as a projector. */
  async join(
    typedCode: string,
    { screen, ...options }: JoinOptions & { screen?: boolean } = {},
  ): Promise<RoomConnection> {
    const { code } = await this.enter(typedCode, options)
    const room = await RoomConnection.open({ url: this.url, cookie: this.cookie, code, screen })
    this.#rooms.add(room)
    return room
  }

  /** Closes this client's connections. The user keeps their seats. */
  close(): void {
    for (const room of this.#rooms) room.close()
    this.#rooms.clear()
  }
}

/** Connects as a new guest, or with `cookie` as the same user again. */
export async function connect(url: string, { cookie }: { cookie?: string } = {}): Promise<Client> {
  const client = new Client(url, cookie)
  await client.identify()
  return client
}
