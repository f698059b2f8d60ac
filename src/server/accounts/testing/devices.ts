import type { Client } from '@/lib/arcade/client'
import { AccountApi } from '@/lib/arcade/client/account-api'
import type { TestArcade } from '../../testing/test-arcade'

export const PASSWORD = 'seven red beads'

export const account = (me: Client): AccountApi => new AccountApi(me)

export const namesOn = async (me: Client): Promise<string[]> => (await me.players()).map(({ name }) => name)

/** A new device with these players, signed up with `PASSWORD`. */
export async function signedUp(arcade: TestArcade, username: string, ...names: string[]): Promise<Client> {
  const me = await arcade.guest()
  for (const name of names) await me.addPlayer({ name })
  await account(me).signUp(username, PASSWORD)
  return me
}
