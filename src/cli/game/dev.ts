import { mkdtempSync, rmSync, watch } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { renderUnicodeCompact } from 'uqr'
import { validators } from '@/arcade-games/validators'
import { connect } from '@/lib/arcade/client'
import { failedReport } from '@/lib/packages/gates'
import { startNext } from '@/server/http/next-pages'
import { listensOnAll } from '@/server/network/public-address'
import { Serial } from '@/server/serial'
import type { Services } from '@/server/services'
import { readSettings } from '@/server/settings'
import { startArcade } from '../../../socket-server'
import { stopOnSignals } from '../serve'
import { checkBytes, describeReport, type Checked } from './check'
import { packProject } from './project'

const SETTLE_MS = 200

async function build(folder: string, count: number): Promise<Checked> {
  try {
    const { archive, warnings } = await packProject(folder, ({ version }) => ({
      version: `${version.replace(/[-+].*/, '')}-dev.${count}`,
    }))
    for (const warning of warnings) console.error(warning)
    return await checkBytes(archive)
  } catch (thrown) {
    return { report: failedReport(thrown) }
  }
}

/** A game that loads can be played here, whatever the gates say of it. */
async function install({ packages }: Services, { opened, report }: Checked): Promise<string | undefined> {
  console.log(report.ok ? 'It passes every gate.' : describeReport(report))
  if (!opened) return undefined
  const { name } = opened.release.manifest
  await packages.store.add(opened, { userId: null, isOwner: true }, report)
  await packages.store.change(name, () => ({ package: { offReason: null } }))
  await packages.installed.catchUp()
  return name
}

async function restartGames({ rooms }: Services): Promise<void> {
  for (const live of rooms.open.visited.filter(({ session }) => session.runner.session.phase === 'playing')) {
    await live.steer({ type: 'GO_TO_SETUP' })
    await live.steer({ type: 'START_GAME' })
  }
}

/** Serves a project in an arcade of its own, which is deleted afterwards. */
export async function develop(folder: string): Promise<void> {
  let builds = 0
  const first = await build(folder, ++builds)
  if (!first.opened) throw new Error(describeReport(first.report))
  const DATA_DIR = mkdtempSync(join(tmpdir(), 'abacade-dev-'))
  process.on('exit', () => rmSync(DATA_DIR, { recursive: true, force: true }))
  const settings = readSettings({ ...process.env, DATABASE_URL: undefined, REDIS_URL: undefined, DATA_DIR })
  const arcade = await startArcade({
    settings,
    games: validators,
    startPages: (port) => startNext(port, false),
  })
  stopOnSignals(arcade.close)
  const { services } = arcade
  const game = await install(services, first)

  const own = `http://${listensOnAll(settings) ? 'localhost' : settings.HOST}:${services.port}`
  const me = await connect(own)
  const link = services.joinUrl((await me.createRoom({ game })).code)
  me.close()
  console.log(`\n${renderUnicodeCompact(link, { border: 2 })}\n`)
  console.log(`Open this in two browsers, or in one and a private window: ${link}`)
  console.log(`To play on one screen: ${own}/arcade/${game}`)
  console.log('Saving a file starts the game again with the change. Press Ctrl+C to stop.')

  const serial = new Serial()
  let settling: NodeJS.Timeout | undefined
  const rebuild = async (): Promise<void> => {
    if (await install(services, await build(folder, ++builds))) await restartGames(services)
  }
  watch(folder, { recursive: true }, (_, file) => {
    if (!file || /(^|[\\/])(\.|node_modules)|\.tgz$|~$/.test(file)) return
    clearTimeout(settling)
    settling = setTimeout(
      () => serial.take(rebuild).catch((fault: unknown) => console.error(String(fault))),
      SETTLE_MS,
    )
  }).on('error', ({ message }) => console.error(message))
}
