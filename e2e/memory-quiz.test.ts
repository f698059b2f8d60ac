import { expect } from 'vitest'
import { readBeads } from './support/beads'
import { button, expectToFit, journey, sees } from './support/journey'
import { choose, chooseGame, joinRoom, makeRoom } from './support/steps'

journey('two devices race at Memory Lightning while a third watches', async ({ device }) => {
  const [ana, ben, watcher] = [await device('laptop'), await device('phone'), await device('projector')]
  const code = await makeRoom(ana, 'family', ['Ana'])
  await chooseGame(ana, 'Memory Lightning')
  await Promise.all([joinRoom(ben, code, 'Ben'), joinRoom(watcher, code)])
  await choose(ana, 'Numbers', '1–999')
  await choose(ana, 'Play', 'Race')
  // Relaxed cards wait to be read, however slow the machine is.
  await ana.getByRole('switch', { name: 'Relaxed' }).click()
  await button(ana, 'Start').click()

  const shown: number[] = []
  for (let card = 1; card <= 5; card++) {
    const abacusOn = (page: typeof ana) => page.getByRole('img', { name: `Card ${card},` })
    shown.push(readBeads((await abacusOn(watcher).getAttribute('aria-label'))!))
    for (const page of [ana, ben]) {
      await abacusOn(page).waitFor()
      await button(page, 'Got it!').click()
    }
  }
  for (const page of [ana, ben, watcher]) {
    await page.getByRole('group', { name: 'Cards' }).waitFor()
    await expectToFit(page)
  }

  // Space sends a short number, and does nothing after a full one.
  await ana.keyboard.type(`${shown[0]} ${shown[1]} `)
  await watcher.getByRole('img', { name: `${shown[1]}, found by Ana` }).waitFor()
  const wrong = [1, 2, 3, 4, 5, 6].find((number) => !shown.includes(number))!
  await ana.keyboard.type(`${wrong} `)
  await sees(ana, `${wrong} was not shown`)

  const tap = async (number: number) => {
    for (const key of [...String(number), 'OK']) await button(ben, key).tap()
  }
  await tap(shown[0]!)
  await sees(ben, `${shown[0]} has been tried`)
  await tap(shown[2]!)
  await sees(watcher, '3 of 5 found')
  for (const page of [ben, watcher]) expect(await page.getByText('Not shown').count()).toBe(0)

  for (const page of [ana, ben]) await button(page, 'Done').click()
  for (const page of [ana, ben, watcher]) {
    await page.getByRole('heading', { name: 'Ana wins!' }).waitFor()
    await sees(page, '1.5')
    await page.getByRole('img', { name: `${shown[4]}, missed` }).waitFor()
  }
})
