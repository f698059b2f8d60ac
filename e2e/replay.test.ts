import { spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { button, expectToFit, journey, sees } from './support/journey'
import { card, playToTheEnd, readCard } from './support/matching'
import { BIN } from './support/server'
import { addPlayer, fromMenu, joinRoom, makeRoom } from './support/steps'

const faceDown = (page: Page) => page.locator('[data-stage] button[aria-label*="face down"]').count()

journey(
  'in a clocked game a move is taken back by consent, and a flag falls on every screen',
  async ({ device, script }) => {
    const [ana, ben] = [await device('laptop'), await device('phone')]
    const code = await makeRoom(ana, 'family', ['Ana'])
    await joinRoom(ben, code, 'Ben')
    const watcher = await (await script()).join(code)
    await watcher.send({ type: 'SET_CONFIG', data: { turnClock: 'timed', turnTimer: 0 } })
    await sees(ana, 'Clock: Chess clock')
    await button(ana, 'Start').click()

    await card(ana, 0).click()
    await readCard(ben, 0)
    await expect
      .poll(() => ben.getByRole('timer').allInnerTexts())
      .toEqual([expect.stringMatching(/^9:/), '10:00'])
    await fromMenu(ana, 'Ask to take back')
    await sees(ben, 'Ana asks to take a move back.')
    await expectToFit(ben)
    await button(ben, 'Yes').click()
    await expect.poll(() => faceDown(ana)).toBe(12)
    await fromMenu(ben, 'Offer a draw')
    await button(ana, 'Yes').click()
    await sees(ben, 'You agreed a draw')

    await watcher.send({ type: 'GO_TO_SETUP' })
    await watcher.send({ type: 'SET_CONFIG', data: { clockSeconds: 5 } })
    await watcher.send({ type: 'START_GAME' })
    for (const page of [ana, ben]) await sees(page, 'Ben wins on time!')
  },
)

journey(
  'a game is saved, checked, loaded into a room, finished, replayed and played on',
  async ({ device, server }) => {
    const tablet = await device('tablet')
    await tablet.goto('/arcade/matching')
    await addPlayer(tablet, 'Ana')
    await button(tablet, 'Start').click()
    await card(tablet, 3).click()
    const shown = await readCard(tablet, 3)
    const [download] = await Promise.all([
      tablet.waitForEvent('download'),
      fromMenu(tablet, 'Save to a file'),
    ])
    const [file, cut] = [await download.path(), join(server.folder, 'cut.json')]
    writeFileSync(cut, readFileSync(file, 'utf8').slice(0, -20))
    const check = (path: string) => spawnSync(process.execPath, [BIN, 'replay', path], { encoding: 'utf8' })
    expect(check(file)).toMatchObject({ status: 0, stdout: expect.stringContaining('To move: Ana.') })
    expect(check(cut)).toMatchObject({ status: 1, stderr: 'The file is cut off or damaged at entry 2.\n' })

    const ben = await device('phone')
    await makeRoom(ben, 'family', ['Ben'])
    const load = async (path: string) => {
      const [chooser] = await Promise.all([
        ben.waitForEvent('filechooser'),
        fromMenu(ben, 'Load a saved game'),
      ])
      await chooser.setFiles(path)
    }
    await load(cut)
    await sees(ben, 'cut off or damaged at entry 2')
    await load(file)
    expect(await readCard(ben, 3)).toBe(shown)
    await card(ben, 4).click()
    await fromMenu(ben, 'Undo the last move')
    await fromMenu(ben, 'Give up')
    await button(ben.getByRole('dialog').last(), 'Give up').click()

    await tablet.goto((await ben.getByRole('link', { name: 'Replay' }).getAttribute('href'))!)
    expect(await readCard(tablet, 3)).toBe(shown)
    expect(await faceDown(tablet)).toBe(0)
    await tablet.getByLabel('Seen by').selectOption('As Ben saw it')
    await button(tablet, 'Step on').click()
    await expect.poll(() => faceDown(tablet)).toBe(11)
    await expectToFit(tablet)
    await button(tablet, 'Play').click()
    await sees(tablet, 'The game ended early')

    await tablet.getByRole('slider', { name: 'Step' }).fill('0')
    await button(tablet, 'Play from here').click()
    await button(tablet, 'Play from the replay').click()
    await expect.poll(() => faceDown(tablet)).toBe(12)
    await playToTheEnd({ Ben: tablet })
    await tablet.getByRole('link', { name: 'Replay' }).click()
    expect(await readCard(tablet, 3)).toBe(shown)
  },
)
