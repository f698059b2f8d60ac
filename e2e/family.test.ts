import { expect } from 'vitest'
import { button, expectToFit, journey, sees } from './support/journey'
import { card, playToTheEnd, readCard } from './support/matching'
import { addPlayer, choose, fromMenu, joinRoom, makeRoom } from './support/steps'

journey(
  'a family plays Matching on three devices, sees the results and plays again',
  async ({ device, server }) => {
    const [parent, child, watcher] = [
      await device('tablet'),
      await device('phone'),
      await device('projector'),
    ]
    const code = await makeRoom(parent, 'family', ['Ana', 'Ben'])
    expect(await parent.evaluate(() => isSecureContext)).toBe(false)
    await parent.getByRole('img', { name: `QR code to join ${code}` }).waitFor()
    await sees(parent, `arcade.test:${server.port}`)

    await Promise.all([child.waitForResponse('**/api/rooms'), child.goto('/')])
    await child.getByLabel('Room code').fill('wolf 00')
    await button(child, 'Join').click()
    await sees(child, 'There is no room with that code')
    await child.getByLabel('Room code').fill(code.toLowerCase().replace('-', ' '))
    await button(child, 'Join').click()
    await child.getByLabel('Name').fill('<i>Cy')
    await child.getByRole('radio', { name: 'owl' }).click()
    await button(child, 'Join').click()
    await joinRoom(watcher, code)
    await sees(watcher, 'You are watching.')
    await sees(parent, '1 watching')

    await choose(child, 'Turn timer', 'None')
    await parent.getByRole('radio', { name: 'First steps', checked: true }).waitFor()
    await button(parent, 'Start').click()
    // A hover is said once, to those who are listening by then.
    await card(watcher, 5).waitFor()
    // A hover may be lost, by design.
    const isShown = async () => {
      for (const index of [4, 5]) await card(parent, index).hover()
      return watcher.locator('[data-pointed=Ana]').count()
    }
    await expect.poll(isShown, { interval: 300 }).toBe(1)
    for (const page of [parent, child, watcher]) {
      await card(page, 11).waitFor()
      await expectToFit(page)
    }

    await playToTheEnd({ Ana: parent, Ben: parent, '<i>Cy': child })
    for (const page of [parent, child, watcher]) await page.getByRole('heading', { name: /wins?!/ }).waitFor()
    expect(await watcher.getByRole('region', { name: 'Results' }).getByRole('listitem').count()).toBe(3)

    await button(watcher, 'Ask for a seat').click()
    await watcher.getByLabel('Name').fill('Di')
    await button(watcher, 'Add').click()
    await sees(watcher, 'You have a seat in the next round.')
    await button(child, 'Play again').click()
    await sees(parent, 'Ben, turn over a card')
    await sees(watcher, 'Di (you)')

    await card(parent, 0).click()
    await fromMenu(parent, 'Back to setup')
    await choose(parent, 'Pairs', '8')
    await sees(parent, 'Changing a setting ends the game that is paused.')
    await button(parent, 'Cancel').click()
    await button(child, 'Resume').click()
    expect(await readCard(watcher, 0)).toBeGreaterThan(0)

    await child.goto('/arcade/room')
    await child.waitForURL(`**/room/${code}`)
  },
)

journey(
  'two children play on one tablet, through a reload and no network, and their room is untouched',
  async ({ device, server }) => {
    const tablet = await device('tablet')
    const code = await makeRoom(tablet, 'family', ['Ana'])
    await tablet.goto('/arcade/matching')
    await addPlayer(tablet, 'Ben')
    await choose(tablet, 'Turn timer', 'None')
    await button(tablet, 'Start').click()

    const otherTab = await tablet.context().newPage()
    await otherTab.goto('/arcade/matching')
    await card(otherTab, 0).waitFor()
    await card(tablet, 0).click()
    const value = await readCard(tablet, 0)
    expect(await readCard(otherTab, 0)).toBe(value)
    await otherTab.close()
    await tablet.reload()
    expect(await readCard(tablet, 0)).toBe(value)
    await fromMenu(tablet, 'Undo the last move')

    await server.kill()
    await playToTheEnd({ Ana: tablet, Ben: tablet })
    await tablet.getByRole('heading', { name: /wins?!/ }).waitFor()

    await server.start()
    await tablet.goto(`/room/${code}`)
    await tablet.getByRole('radio', { name: 'Usual', checked: true }).waitFor()
    await sees(tablet, '1 of 4 taken')
  },
)
