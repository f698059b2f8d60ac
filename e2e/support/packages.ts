import { execFile } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import type { Page } from 'playwright-core'
import type { Server } from './server'

/** Runs `abacade` beside a server, on its data. */
export async function abacade({ folder, env, installed }: Server, ...args: string[]) {
  const options = { cwd: installed.cwd, env: { ...process.env, DATA_DIR: folder, ...env } }
  return (await promisify(execFile)(process.execPath, [installed.bin, ...args], options)).stdout.trim()
}

export async function install(server: Server, archive: Buffer) {
  mkdirSync(join(server.folder, 'sent'), { recursive: true })
  writeFileSync(join(server.folder, 'sent/game.tgz'), archive)
  await abacade(server, 'game', 'install', join(server.folder, 'sent/game.tgz'))
}

export const frameOf = (page: Page) => page.locator('iframe').contentFrame()

/** Builds a fence whenever one of these screens may, until the results show. */
export async function playSheepPens(pages: Page[]) {
  const isOver = () => pages[0]!.locator('[data-phase=results]').isVisible()
  while (!(await isOver()))
    for (const page of pages)
      await frameOf(page)
        .locator('.fence[aria-disabled=false]')
        .first()
        .click({ timeout: 300 })
        .catch(() => {})
}
