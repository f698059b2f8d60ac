import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { ClassApi } from '@/lib/classes/class-api'
import { barriersOn } from './support/axe'
import { button, journey, sees } from './support/journey'
import { BIN } from './support/server'
import { choose } from './support/steps'

const linkIn = (output: string) => /\/owner#\S+/.exec(output)![0]
const secretOn = (page: Page) => page.getByRole('dialog').locator('[data-secret]').innerText()

async function post(page: Page, path: string, body: object) {
  const send = async ([to, sent]: [string, string]) => {
    await fetch('/api/me', { method: 'POST' })
    return (await fetch(to, { method: 'POST', body: sent })).json()
  }
  return page.evaluate(send, [path, JSON.stringify(body)] as [string, string])
}

journey(
  'an owner claims the arcade, lets a teacher into the library, and restores a download; the teacher recovers',
  async ({ server, device, script }) => {
    const owner = await device('laptop')
    await owner.goto('/owner')
    await sees(owner, 'This is for whoever runs the arcade')
    await owner.goto(linkIn(server.output))
    await button(owner, 'Become the owner').click()
    await sees(owner, 'All is well.')
    const barriers = await barriersOn(owner, 'Today')

    await new ClassApi(await script()).create('5 Elm', ['Cy'])
    const teacher = await device('phone')
    await teacher.goto('/account')
    await sees(teacher, 'You are a guest')
    await post(teacher, '/api/classes', { name: '4 Oak', pupils: ['Ana'] })
    const items = [{ kind: 'typed', prompt: 'Capital of Peru?', answers: ['Lima'] }]
    const deck = await post(teacher, '/api/decks', { title: 'Capitals', items })
    await teacher.goto('/decks')
    await button(teacher, 'Get a recovery code').click()
    const code = await secretOn(teacher)
    await teacher.emulateMedia({ media: 'print' })
    expect(await teacher.locator('body').innerText()).toMatch(
      new RegExp(`^Your Abacade recovery code\\s+${code}`),
    )
    await teacher.emulateMedia({ media: 'screen' })
    await button(teacher, 'I have kept it').click()
    await button(teacher, 'Ask to join').click()
    await sees(teacher, 'You have asked to join')

    await choose(owner, 'Show', 'Rules')
    barriers.push(...(await barriersOn(owner, 'Rules')))
    await owner.reload()
    await choose(owner, 'Show', 'People (1 waiting)')
    await button(owner.getByRole('listitem').filter({ hasText: '4 Oak' }), 'Approve').click()
    await sees(owner, 'Take back approval')
    barriers.push(...(await barriersOn(owner, 'People')))

    await teacher.context().clearCookies()
    await teacher.goto('/account')
    await teacher.getByLabel('Your printed code').fill(code)
    await button(teacher, 'Use it').click()
    await sees(teacher, 'are in this browser now')
    await teacher.goto(`/decks/${deck.id}`)
    await button(teacher, 'Share').click()
    await teacher.getByRole('switch', { name: /Put it in the library/ }).click()
    await teacher.getByLabel('Folder').fill('Geography')
    await button(teacher, 'Move').click()
    await teacher.locator('datalist option[value=Geography]').waitFor({ state: 'attached' })

    await choose(owner, 'Show', 'Backups')
    await button(owner, 'Back up now').click()
    const [download] = await Promise.all([
      owner.waitForEvent('download'),
      owner.getByRole('link', { name: 'Download' }).click(),
    ])
    await post(teacher, '/api/decks', { title: 'Made later', items })
    const chooser = owner.locator('input[type=file]')
    await chooser.setInputFiles({ name: 'notes.db', mimeType: 'text/plain', buffer: Buffer.from('notes') })
    await sees(owner, 'not a whole Abacade backup. Nothing was changed.')
    await chooser.setInputFiles(await download.path())
    await button(owner, 'Restore it').click()
    await sees(owner, 'The backup is restored.')
    barriers.push(...(await barriersOn(owner, 'Backups')))
    await choose(owner, 'Show', 'Log')
    await sees(owner, 'Downloaded the backup')
    await teacher.goto('/decks')
    await sees(teacher, 'Capitals')
    expect(await teacher.getByText('Made later').count()).toBe(0)

    await owner.goto('/decks')
    await owner.getByLabel('Search titles and questions').fill('peru')
    await owner.getByRole('link', { name: 'Read and copy Capitals' }).click()
    await button(owner, 'Copy to my decks').click()
    await button(owner, 'Share').waitFor()

    const { stdout } = await promisify(execFile)(process.execPath, [BIN, 'owner'], {
      env: { ...process.env, DATA_DIR: server.folder },
    })
    await teacher.goto(linkIn(stdout))
    await button(teacher, 'Become the owner').click()
    await sees(teacher, 'All is well.')
    expect(barriers).toEqual([])
  },
)
