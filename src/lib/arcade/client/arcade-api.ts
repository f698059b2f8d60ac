import type { Looks, Player } from '@/lib/players/looks'
import type { PlayerRecords } from '@/lib/players/records'
import type { GameManifest } from '../game/manifest'
import type { SavedGame } from '../saved-games/saved-game'
import type { RoomDoor, RoomKind, RoomSummary } from '../room/view'
import { request, type RequestOptions } from './request'

export interface Me {
  id: string
  /** Null for a guest. `provider` is "password", or the id of a sign-in provider. */
  account: { name: string; provider: string } | null
  /** One of their players is in a club, or has asked to be. */
  isInClub?: true
  isPupil?: true
}

export interface JoinOptions {
  /** Players of this user's to bring. With none, the user watches, unless they have seats already. */
  players?: string[]
  /** Brings the players without asking for seats. */
  watch?: boolean
  password?: string
}

export type NewPlayer = Pick<Looks, 'name'> & Partial<Omit<Player, 'id'>>

const roomPath = (code: string): string => `/api/rooms/${encodeURIComponent(code.trim() || '-')}`

/** The arcade's routes, for one user. It has no socket, so a page that only asks questions stays light. */
export class ArcadeApi {
  readonly url: string
  /** Pass it to `connect` to be the same user again. Empty in a browser, which keeps the cookie itself. */
  cookie: string

  constructor(url = '', cookie = '') {
    this.url = url.replace(/\/+$/, '')
    this.cookie = cookie
  }

  call<Reply>(path: string, options: RequestOptions = {}): Promise<Reply> {
    return request<Reply>(this.url + path, { ...options, cookie: this.cookie })
  }

  /** Who this is. A stranger becomes a new guest. */
  identify(): Promise<Me> {
    return this.call('/api/me', {
      method: 'POST',
      onResponse: ({ headers }) => {
        this.cookie = headers.get('set-cookie')?.split(';')[0] ?? this.cookie
      },
    })
  }

  async games(): Promise<GameManifest[]> {
    return (await this.call<{ games: GameManifest[] }>('/api/games')).games
  }

  async players(): Promise<Player[]> {
    return (await this.call<{ players: Player[] }>('/api/players')).players
  }

  addPlayer(player: NewPlayer): Promise<Player> {
    return this.call('/api/players', { body: player })
  }

  updatePlayer(id: string, changes: Partial<NewPlayer>): Promise<Player> {
    return this.call(`/api/players/${encodeURIComponent(id)}`, { method: 'PATCH', body: changes })
  }

  async removePlayer(id: string): Promise<void> {
    await this.call(`/api/players/${encodeURIComponent(id)}`, { method: 'DELETE' })
  }

  records(playerId: string): Promise<PlayerRecords> {
    return this.call(`/api/players/${encodeURIComponent(playerId)}/records`)
  }

  /** Has the arcade replay a hot-seat game. `credited` names this user's players for whom it had not counted yet. */
  uploadGame(saved: SavedGame): Promise<{ credited: string[] }> {
    return this.call('/api/hot-seat/results', { body: saved })
  }

  createRoom(room: { game?: string; kind?: RoomKind } = {}): Promise<{ code: string; joinUrl: string }> {
    return this.call('/api/rooms', { body: room })
  }

  /** This user's rooms, the latest first. */
  async rooms(): Promise<RoomSummary[]> {
    return (await this.call<{ rooms: RoomSummary[] }>('/api/rooms')).rooms
  }

  door(code: string): Promise<RoomDoor> {
    return this.call(roomPath(code))
  }

  /** Makes this user a member of the room, without connecting to it. */
  enter(code: string, options: JoinOptions = {}): Promise<{ code: string }> {
    return this.call(`${roomPath(code)}/join`, { body: options })
  }
}
