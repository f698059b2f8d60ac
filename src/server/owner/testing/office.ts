import type { Client } from '@/lib/arcade/client'
import { OwnerApi } from '@/lib/owner/owner-api'
import { school } from '../../classes/testing/school'

/** `ok`, or the code of the refusal. */
export const outcome = (asked: Promise<unknown>) =>
  asked.then(
    () => 'ok',
    (error) => error.code,
  )

export const idOf = async (me: Client) => (await me.identify()).id

/** The school of `school()`, with an owner who teaches nobody. */
export async function office() {
  const scene = await school()
  const me = await scene.arcade.owner()
  const owner = new OwnerApi(me)
  const log = async () =>
    (await owner.acts()).acts.map(({ what, about }) => (about ? `${what}: ${about}` : what))
  return { ...scene, me, owner, log }
}
