import { ClassApi } from '@/lib/classes/class-api'
import type { Pupil } from '@/lib/classes/views'
import { routeNames } from '../../testing/route-pages'
import { testArcade } from '../../testing/test-arcade'

export const cardOf = ({ cardUrl }: Pupil) => ({ card: cardUrl.split('/').at(-1)! })

export const classRoutes = async () =>
  (await routeNames()).filter((name) => / \/api\/(classes|groups)\/\[id\]/.test(name))

/** An arcade with a class of Ana and Ben, whose teacher is a guest. */
export async function school() {
  const arcade = await testArcade()
  async function device(pupil?: Pupil) {
    const me = await arcade.guest()
    const classes = new ClassApi(me)
    if (pupil) await classes.enter(cardOf(pupil))
    return { me, classes }
  }
  const teacher = await device()
  const { id } = await teacher.classes.create('3B', ['Ben', 'Ana'])
  const { code, pupils } = await teacher.classes.view(id)
  return { arcade, device, teacher, id, code, ana: pupils[0]!, ben: pupils[1]! }
}
