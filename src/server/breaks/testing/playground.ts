import { onTestFinished } from 'vitest'
import { PracticeApi } from '@/lib/practice/practice-api'
import { RoomConnection } from '@/lib/arcade/client/room-connection'
import { ClassApi } from '@/lib/classes/class-api'
import type { PracticeSettings } from '@/lib/practice/settings'
import { cardOf } from '../../classes/testing/school'
import { tallyGame } from '../../testing/tally-game'
import { testArcade } from '../../testing/test-arcade'

/** A class of Ana, Ben and Cy. Its arcade has Tally too, which in a break is won by adding 9. */
export async function playground() {
  const { manifest, validator } = tallyGame()
  const tally = { manifest: { ...manifest, practiceBreak: { goal: 9 } }, validator }
  const arcade = await testArcade({ games: { tally } })
  const teacher = await arcade.guest()
  const classes = new ClassApi(teacher)

  async function enrol(names: string[]) {
    const { pupils } = await classes.view((await classes.create(names.join(), names)).id)
    return async (name: string, settings: Partial<PracticeSettings> = {}) => {
      const me = await arcade.guest()
      await new ClassApi(me).enter(cardOf(pupils.find((pupil) => pupil.name === name)!))
      const { id } = (await me.players())[0]!
      const [practice, adult] = [new PracticeApi(me, id), new PracticeApi(teacher, id)]
      await adult.changeSettings(settings)
      const breakId = (await adult.control({ type: 'GRANT_BREAK', minutes: 2 })).break!.id
      async function connect(code: string | null) {
        const room = await RoomConnection.open({ url: me.url, cookie: me.cookie, code: code! })
        onTestFinished(() => room.close())
        return room
      }
      return {
        me,
        id,
        practice,
        adult,
        connect,
        play: async (game: string, type: 'PLAY' | 'INVITE' = 'PLAY') =>
          connect((await practice.chooseBreakGame({ type, breakId, game })).room),
        join: async (room: string) =>
          connect((await practice.chooseBreakGame({ type: 'JOIN', breakId, room })).room),
        skip: () => practice.move({ type: 'SKIP_BREAK', breakId }),
        reasons: async () => (await adult.detail()).breaks.map(({ reason }) => reason),
      }
    }
  }

  return {
    arcade,
    enrol,
    onBreak: await enrol(['Ana', 'Ben', 'Cy']),
    /** What the server does by itself each second. */
    settle: ({ code }: RoomConnection) => arcade.services.breaks.keeper.settle(code),
    async storedRooms() {
      const { query, tables } = arcade.services.database
      return (await query.select().from(tables.rooms)).map(({ code }) => code)
    },
  }
}
