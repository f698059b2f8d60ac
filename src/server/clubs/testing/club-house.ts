import { expect, onTestFinished } from 'vitest'
import {
  defineValidator,
  firstPlayer,
  nextPlayer,
  noData,
  rankPlayers,
  turnSettings,
  z,
} from 'abacade/sdk/rules'
import type { Client, RoomConnection } from '@/lib/arcade/client'
import { CLUB_LIMITS } from '@/lib/clubs/limits'
import type { ClubView, MatchDetail, Notice, RatingView, TournamentView } from '@/lib/clubs/views'
import { currentServices } from '../../published-services'
import { routeNames } from '../../testing/route-pages'
import { tallyGame } from '../../testing/tally-game'
import { testArcade } from '../../testing/test-arcade'

/** Two take turns, and whoever moves can say how it ends. */
const duel = {
  manifest: {
    ...tallyGame().manifest,
    name: 'duel',
    displayName: 'Duel',
    minPlayers: 2,
    maxPlayers: 2,
    lateJoin: false,
    variantSettings: ['big'],
  },
  validator: defineValidator({
    version: 1,
    config: z.object({ ...turnSettings(), big: z.boolean().default(false).meta({ title: 'Big' }) }),
    getInitialState: ({ seats }) => ({ mover: firstPlayer(seats), winners: [] as string[] }),
    moves: (move) => ({
      PASS: move(noData, (state, _, { seats, playerId }) => void (state.mover = nextPlayer(seats, playerId))),
      END: move(
        z.object({ winners: z.array(z.string()) }),
        (state, { winners }) => void (state.winners = winners),
      ),
    }),
    turn: ({ mover }) => [mover],
    view: (state) => state,
    scrambleSecrets: 'none',
    result: ({ winners }, { seats }) =>
      winners.length === 0
        ? null
        : {
            players: rankPlayers(
              seats.map(({ playerId }) => ({ playerId, score: Number(winners.includes(playerId)) })),
            ),
          },
  }),
}

export const clubGames = { duel }

export const clubRoutes = async () =>
  (await routeNames()).filter((name) =>
    / \/api\/(clubs|class-clubs|tournaments|challenges|matches|studies)\/\[id\]/.test(name),
  )

export function lowerClubLimit(name: keyof typeof CLUB_LIMITS, value: number) {
  const usual = CLUB_LIMITS[name]
  Object.assign(CLUB_LIMITS, { [name]: value })
  onTestFinished(() => void Object.assign(CLUB_LIMITS, { [name]: usual }))
}

export interface Child {
  me: Client
  id: string
}

export const post = <Reply = { id: string }>(me: Client, path: string, body: object = {}) =>
  me.call<Reply>(`/api/${path}`, { body })
export const get = <Reply>(me: Client, path: string) => me.call<Reply>(`/api/${path}`)
export const patch = (me: Client, path: string, body: object) =>
  me.call(`/api/${path}`, { method: 'PATCH', body })
export const ratingsOf = async ({ me, id }: Child) =>
  (await get<{ ratings: RatingView[] }>(me, `players/${id}/ratings`)).ratings
export const noticesOf = async ({ me }: Child) => (await get<{ notices: Notice[] }>(me, 'notices')).notices
export const codeOf = (asked: Promise<unknown>) =>
  asked.then(
    () => 'ok',
    ({ code }) => code,
  )

export interface Table {
  code: string
  /** Whoever moves first comes first. */
  sides: (Child & { room: RoomConnection })[]
}

/** Both go into a match's room, and it starts. */
export async function sitDown(code: string, children: Child[]): Promise<Table> {
  const sides = await Promise.all(
    children.map(async (child) => ({ ...child, room: await child.me.join(code) })),
  )
  await currentServices().clubs.keeper.look()
  await expect.poll(() => sides.map(({ room }) => room.session.phase)).toEqual(children.map(() => 'playing'))
  const order = sides[0]!.room.session.seats.map(({ playerId }) => playerId)
  return { code, sides: order.map((id) => sides.find((side) => side.id === id)!) }
}

/** Each of them passes so many times. */
export async function pass({ sides }: Table, times = 1) {
  for (let turn = 0; turn < 2 * times; turn++) {
    const { room, id } = sides[turn % 2]!
    await expect.poll(() => room.session.turn).toEqual([id])
    expect(await room.send({ type: 'PASS', playerId: id })).toMatchObject({ ok: true })
  }
}

/** Both move, and it ends with these winners: two for a draw. */
export async function playOut(table: Table, winners: string[], times = 1) {
  await pass(table, times)
  const { room, id } = table.sides[0]!
  await expect.poll(() => room.session.turn).toEqual([id])
  expect(await room.send({ type: 'END', playerId: id, data: { winners } })).toMatchObject({ ok: true })
}

/** An arcade with one open club, its leader, and a member with each name on a device of their own. */
export async function clubHouse(names = ['Ana', 'Ben', 'Cy'], env = {}) {
  const arcade = await testArcade({ games: clubGames, env })
  const leader = await arcade.guest()
  const club = await post<{ id: string; code: string }>(leader, 'clubs', {
    name: 'Friday',
    joinPolicy: 'open',
  })
  const at = `clubs/${club.id}`
  async function member(name: string, device?: Client): Promise<Child> {
    const me = device ?? (await arcade.guest())
    const { id } = await me.addPlayer({ name })
    await post(me, 'clubs/join', { code: club.code, playerId: id })
    return { me, id }
  }
  const children: Child[] = []
  for (const name of names) children.push(await member(name))
  const challenge = (from: Child, more: object = {}) =>
    post(from.me, `${at}/challenges`, { playerId: from.id, game: 'duel', ...more })
  const answer = (id: string, by: Child, said = 'accept') =>
    post<{ id: string; room: string }>(by.me, `challenges/${id}`, { playerId: by.id, answer: said })
  const arrange = async (from: Child, to: Child, more: object = {}) =>
    answer((await challenge(from, { toId: to.id, ...more })).id, to)
  return {
    ...{ arcade, leader, club, at, member, children, challenge, answer, arrange },
    ana: children[0]!,
    ben: children[1]!,
    cy: children[2]!,
    lobby: (me = leader) => get<ClubView>(me, at),
    act: (type: string, more: object = {}) => post(leader, `${at}/desk`, { type, ...more }),
    match: (id: string) => get<MatchDetail>(leader, `matches/${id}`),
    /** Has the keeper do at once what it would within a second. */
    keep: () => arcade.services.clubs.keeper.look(),
    async game(from: Child, to: Child, more: object = {}) {
      const { id, room } = await arrange(from, to, more)
      return { id, ...(await sitDown(room, [from, to])) }
    },
    async tournament(plan: object, entrants = children) {
      const { id } = await post(leader, `${at}/tournaments`, {
        name: 'Cup',
        game: 'duel',
        config: {},
        restSeconds: 0,
        ...plan,
      })
      const path = `tournaments/${id}`
      const join = ({ me, id: playerId }: Child) => post(me, `${path}/join`, { playerId })
      for (const child of entrants) await join(child)
      return {
        id,
        path,
        join,
        start: () => post(leader, `${path}/start`),
        view: () => get<TournamentView>(leader, path),
      }
    },
  }
}

export type ClubHouse = Awaited<ReturnType<typeof clubHouse>>
