import { expect } from 'vitest'
import { AccountApi } from '@/lib/arcade/client/account-api'
import { button, journey, sees } from './support/journey'
import { chooseGame, makeRoom } from './support/steps'

journey(
  'two devices on one account each say who plays on them, and race',
  async ({ device, script, server }) => {
    const parent = await script()
    await new AccountApi(parent).signUp('parent', 'seven red beads')
    const signedIn = async (size: 'laptop' | 'phone') => {
      const [page, me] = [await device(size), await script()]
      await new AccountApi(me).signIn('parent', 'seven red beads')
      const [name, value] = me.cookie.split('=') as [string, string]
      await page.context().addCookies([{ name, value, url: server.origin }])
      return page
    }
    const [laptop, phone] = [await signedIn('laptop'), await signedIn('phone')]
    const code = await makeRoom(laptop, 'family', ['Ana', 'Ben'])
    await chooseGame(laptop, 'Complement Race')
    await sees(laptop, 'needs a device of their own')

    await phone.goto(`/room/${code}`)
    await button(phone, 'Ben plays here').click()
    await sees(laptop, '2 of 4 taken')
    await phone.reload()
    await sees(phone.getByRole('listitem').filter({ hasText: 'Ben' }), 'you')
    await button(phone, 'Start').click()
    const { session } = await (await script()).join(code)
    expect(new Set(session.seats.flatMap(({ owner }) => owner ?? [])).size).toBe(2)
  },
)
