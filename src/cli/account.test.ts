import { join } from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { school } from '@/server/classes/testing/school'
import { account, namesOn, PASSWORD, signedUp } from '@/server/accounts/testing/devices'
import { testArcade } from '@/server/testing/test-arcade'
import { accountCommand } from './account'

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

/** The command opens the database for itself, beside the running server. */
async function run(folder: string, line: string): Promise<string> {
  vi.stubEnv('DATA_DIR', folder)
  const print = vi.spyOn(console, 'log').mockClear().mockReturnValue()
  await accountCommand.parseAsync(line.split(' '), { from: 'user' })
  return print.mock.calls.join('\n')
}

test('reset-password prints a password that works at once, and signs every device out', async () => {
  const arcade = await testArcade()
  const me = await signedUp(arcade, 'Okafor', 'Ana')
  const room = await me.join((await me.createRoom()).code)
  const [, password] = /is: (\S+)/.exec(await run(arcade.folder, 'reset-password okafor'))!

  await expect.poll(() => room.ended?.code).toBe('no-identity')
  expect(await me.identify()).toMatchObject({ account: null })
  await expect(account(me).signIn('okafor', PASSWORD)).rejects.toMatchObject({ code: 'wrong-password' })
  await account(me).signIn('okafor', password!)
  expect(await namesOn(me)).toEqual(['Ana'])
})

test('closed sign-ups stop new accounts only, until they are opened again', async () => {
  const arcade = await testArcade()
  await signedUp(arcade, 'early')
  await run(arcade.folder, 'sign-ups close')
  await arcade.restart()
  expect(await run(arcade.folder, 'sign-ups')).toContain('closed')
  await expect(signedUp(arcade, 'late')).rejects.toThrow('not taking new accounts')
  await account(await arcade.guest()).signIn('early', PASSWORD)
  await run(arcade.folder, 'sign-ups open')
  await signedUp(arcade, 'late')
  expect(await run(arcade.folder, 'list')).toBe('early\tpassword\nlate\tpassword')
})

test('an unknown username or the wrong folder is named', async () => {
  const { folder } = await testArcade()
  await expect(run(folder, 'reset-password nobody')).rejects.toThrow('No account has the username "nobody"')
  await expect(run(join(folder, 'elsewhere'), 'list')).rejects.toThrow(/no arcade in .*elsewhere/)
})

test('rescue lists guests by what they have, and makes an account of one', async () => {
  const { arcade, device } = await school()
  await signedUp(arcade, 'Okafor', 'Cy')
  const [line, advice] = (await run(arcade.folder, 'rescue')).split('\n')
  const [guest, has] = line!.split('\t')
  expect([has, advice]).toEqual(['class "3B"', expect.stringContaining('GUEST USERNAME')])
  await expect(run(arcade.folder, `rescue ${guest} okafor`)).rejects.toThrow('has that username already')
  const [, password] = /is: (\S+)/.exec(await run(arcade.folder, `rescue ${guest} Lee`))!
  const stranger = await device()
  await account(stranger.me).signIn('lee', password!)
  expect(await stranger.classes.list()).toMatchObject([{ name: '3B', size: 2 }])
})
