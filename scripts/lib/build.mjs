import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { CLIENT } from './entries.mjs'
import { writePictures } from './pictures.mjs'
import { replaceLinks } from './portable.mjs'
import { PROGRESS, root, runTool } from './run.mjs'
import { whenChanged } from './stamp.mjs'

export const BUILD_INPUTS = [
  'src',
  'socket-server.ts',
  'package.json',
  'package-lock.json',
  'next.config.mjs',
  'panda.config.ts',
  'postcss.config.cjs',
  'scripts/lib',
]

/** Writes the code and pictures that the source refers to but git does not hold. */
export async function generate() {
  await whenChanged('styled-system/.stamp', ['panda.config.ts', 'package-lock.json'], () =>
    runTool('@pandacss/dev', ['codegen', '--silent'], 'panda'),
  )
  writePictures()
  await whenChanged('public/languages/.stamp', BUILD_INPUTS, async () =>
    (await import('./languages.mjs')).writeLanguages(),
  )
}

export async function bundleForNode(entryPoints, options = {}) {
  const { build } = await import('esbuild')
  await build({
    absWorkingDir: root,
    entryPoints,
    outdir: 'dist',
    bundle: true,
    splitting: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node20',
    sourcemap: true,
    logLevel: 'warning',
    ...options,
  })
}

export async function buildIfNeeded() {
  await generate()
  await whenChanged('dist/.stamp', BUILD_INPUTS, () => {
    rmSync(join(root, 'dist'), { recursive: true, force: true })
    return bundleForNode({
      cli: 'src/cli/main.ts',
      client: CLIENT,
      'backup-worker': 'src/server/owner/backup-worker.ts',
      'analysis-worker': 'src/cli/analysis-worker.ts',
      'bot-worker': 'src/cli/bot-worker.ts',
      'gate-worker': 'src/server/packages/gate-worker.ts',
      'import-worker': 'src/server/imports/import-worker.ts',
      'workbook-worker': 'src/server/work/workbook-worker.ts',
      'print-worker': 'src/server/print/print-worker.ts',
    })
  })
  await whenChanged('.next/.stamp', BUILD_INPUTS, async () => {
    console.error('Building Abacade. This happens once after each update.')
    runTool('next', ['build'], 'next', { stdio: PROGRESS })
    replaceLinks()
  })
}
