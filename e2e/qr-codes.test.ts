import { execFileSync, spawnSync } from 'node:child_process'
import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect } from 'vitest'
import { ClassApi } from '@/lib/classes/class-api'
import { journey } from './support/journey'

const hasReader = spawnSync('zbarimg', ['--version']).status === 0

const scan = (...pictures: string[]) =>
  execFileSync('zbarimg', ['--raw', '--quiet', '--nodbus', '-Sdisable', '-Sqrcode.enable', ...pictures], {
    encoding: 'utf8',
  })
    .trim()
    .split('\n')

describe.runIf(hasReader || process.env.ABACADE_CI)('a camera', () => {
  journey(
    "reads the room's code on every screen, and each card on paper",
    async ({ device, script, server }) => {
      const me = await script()
      const [name, value] = me.cookie.split('=') as [string, string]
      const { code } = await me.createRoom({ kind: 'class' })
      const shot = join(server.folder, 'shot.png')
      const open = async (path: string, ...kind: Parameters<typeof device>) => {
        const page = await device(...kind)
        await page.context().addCookies([{ name, value, url: server.origin }])
        await page.goto(path)
        await page
          .getByRole('img', { name: /^QR code/ })
          .first()
          .scrollIntoViewIfNeeded()
        return page
      }
      for (const screen of [
        await open(`/room/${code}`, 'phone', { deviceScaleFactor: 2 }),
        await open(`/room/${code}`, 'laptop', { colorScheme: 'dark' }),
        await open(`/room/${code}/screen`, 'projector'),
      ]) {
        await screen.screenshot({ path: shot })
        expect(scan(shot)).toEqual([`${server.origin}/join/${code}`])
      }

      const classes = new ClassApi(me)
      const { id } = await classes.create(
        '4 Oak',
        Array.from({ length: 14 }, (_, n) => `Pupil ${n}`),
      )
      const cards = (await classes.view(id)).pupils.map(
        ({ cardUrl }) => server.origin + new URL(cardUrl).pathname,
      )
      const sheet = await open(`/classes/${id}/cards`, 'laptop')
      writeFileSync(join(server.folder, 'cards.pdf'), await sheet.pdf({ format: 'A4' }))
      // A child holds one card up. Given a whole page, the reader now and then mixes up two codes' corners.
      for (const dpi of ['110', '150', '200', '250'])
        execFileSync('pdftoppm', ['-r', dpi, '-png', 'cards.pdf', `page-${dpi}`], { cwd: server.folder })
      const pages = readdirSync(server.folder).filter((file) => file.startsWith('page'))
      const read = new Set(scan(...pages.map((file) => join(server.folder, file))))
      expect([...read].sort()).toEqual(cards.sort())
    },
  )
})
