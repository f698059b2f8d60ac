import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { fetchPdf } from '@/lib/print/fetch-pdf'
import { readPdf } from '@/server/print/testing/read-pdf'
import own from '../package.json'
import { expectGameToStandAlone } from './support/outside-game'
import { expectExamplesToInstall, expectToDevelop } from './support/outside-packages'
import { button, withArcade } from './support/journey'
import { card, readCard } from './support/matching'
import { makeRoom } from './support/steps'

const SQLITE_BUILD = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node'

// It installs from the registry, which `npm test` alone must not need.
test.runIf(process.env.ABACADE_CI)(
  'the tarball installs outside the checkout, prints flashcards, serves a game, has the SDK, and makes and installs games',
  async () => {
    const folder = mkdtempSync(join(tmpdir(), 'abacade-package-'))
    // Deleting an install takes over a minute on a busy disk.
    onTestFinished(() => rmSync(folder, { recursive: true, force: true }), 300_000)
    const env = Object.fromEntries(
      Object.entries(process.env).filter(([name]) => !/^npm_(config_local_prefix|package_)/i.test(name)),
    )
    const run = (cwd: string, command: string, ...args: string[]) =>
      execFileSync(command, args, {
        cwd,
        env: { ...env, NODE_ENV: 'production' },
        encoding: 'utf8',
        stdio: 'pipe',
      })

    run('.', 'npm', 'pack', '--pack-destination', folder)
    const [tarball] = readdirSync(folder)
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
    run(
      folder,
      'npm',
      'install',
      `./${tarball}`,
      `@types/react@${own.devDependencies['@types/react']}`,
      '--ignore-scripts',
      '--prefer-offline',
      '--no-audit',
      '--no-fund',
    )
    // Node.js 20 would fetch or compile this, which shows nothing about the package.
    if (existsSync(SQLITE_BUILD)) cpSync(SQLITE_BUILD, join(folder, SQLITE_BUILD))
    const bin = join(folder, 'node_modules/.bin/abacade')

    expectGameToStandAlone(folder)

    run(folder, bin, 'flashcards', '--config', 'node_modules/abacade/docs/flashcards/0-99.yaml')
    const cards = readPdf(readFileSync(join(folder, 'out/flashcards.pdf')))
    expect(cards.pageSizes()).toHaveLength(34)
    expect(cards.fonts()).toEqual([{ name: 'DejaVuSans', isEmbeddedSubset: true }])

    await withArcade(
      async (journey) => {
        const { device, server, script: guest } = journey
        const page = await device()
        await makeRoom(page, 'family', ['Ana'])
        await button(page, 'Start').click()
        await card(page, 0).click()
        expect(await readCard(page, 0)).toBeGreaterThan(0)
        expect((await page.request.get(`${server.url}/pictures/abacus.svg`)).ok()).toBe(true)
        const script = `const { connect } = await import('abacade/client'); console.log((await (await connect('${server.url}')).games())[0].name)`
        expect(run(folder, process.execPath, '--input-type=module', '-e', script)).toBe('matching\n')
        const { bytes } = await fetchPdf(
          `${server.url}/api/print/flashcards`,
          {},
          { cookie: (await guest()).cookie },
        )
        expect(readPdf(bytes).pageSizes()).toHaveLength(4)
        await expectToDevelop(journey, folder)
        await expectExamplesToInstall(journey, folder)
        expect(server.output).not.toMatch(/error/i)
      },
      {},
      { bin, cwd: folder },
    )
  },
  600_000,
)
