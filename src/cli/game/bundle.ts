import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { build, type BuildFailure, type BuildOptions, type Plugin } from 'esbuild'
import { GateFailure } from '@/lib/packages/gates'
import { PACKAGE_ROOT } from '@/server/package-info'
import type { Files } from '@/server/packages/archive'
import { ASSET_ENDINGS } from '@/server/packages/file-types'

const inArcade = (...path: string[]): string => join(PACKAGE_ROOT, ...path)

/** A frame has no pages to go to. */
const NO_ROUTER = `export default ({ children }) => children
export const useRouter = () => ({}), usePathname = () => ''`

/** The SDK and React are this arcade's own, so a project needs nothing installed, and has one copy of each. */
const ownSdk: Plugin = {
  name: 'own-sdk',
  setup(builder) {
    const isCheckout = existsSync(inArcade('src/sdk'))
    builder.onResolve({ filter: /^abacade\/sdk(\/[\w-]+)?$/ }, ({ path }) => {
      const name = path.split('/')[2] ?? 'index'
      return {
        path: isCheckout ? inArcade('src/sdk', `${name}.ts`) : inArcade('dist/sdk', `${name}.js`),
        sideEffects: false,
      }
    })
    builder.onResolve({ filter: /^#zod$/ }, () => ({ path: inArcade('src/lib/arcade/game/zod/real.ts') }))
    builder.onResolve({ filter: /^(react|react-dom|zod)(\/|$)/ }, ({ path, kind, resolveDir }) =>
      resolveDir === PACKAGE_ROOT ? undefined : builder.resolve(path, { kind, resolveDir: PACKAGE_ROOT }),
    )
    builder.onResolve({ filter: /^next\// }, () => ({ path: 'next', namespace: 'no-router' }))
    builder.onLoad({ filter: /^/, namespace: 'no-router' }, () => ({ contents: NO_ROUTER }))
  },
}

async function bundle(
  folder: string,
  name: string,
  contents: string,
  options: BuildOptions,
): Promise<{ files: Files; sources: string[] }> {
  const outdir = resolve(folder, 'packed')
  const { outputFiles = [], metafile } = await build({
    absWorkingDir: resolve(folder),
    stdin: { contents, resolveDir: resolve(folder) },
    outfile: join(outdir, `${name}.js`),
    write: false,
    metafile: true,
    bundle: true,
    format: 'iife',
    jsx: 'automatic',
    charset: 'utf8',
    define: { 'process.env.NODE_ENV': '"production"' },
    resolveExtensions: ['.tsx', '.ts', '.mjs', '.js', '.jsx', '.json'],
    logLevel: 'silent',
    plugins: [ownSdk],
    ...options,
  }).catch((fault: Partial<BuildFailure>) => {
    if (!fault.errors) throw fault
    const lines = fault.errors
      .slice(0, 5)
      .map(({ text, location: at }) =>
        at && at.file !== '<stdin>' ? `${at.file}:${at.line}: ${text}` : text,
      )
    throw new GateFailure('interface', `The ${name} could not be built.\n${lines.join('\n')}`)
  })
  return {
    files: new Map(
      outputFiles.map((file) => [
        relative(outdir, file.path).replaceAll('\\', '/'),
        Buffer.from(file.contents),
      ]),
    ),
    sources: Object.keys(metafile?.inputs ?? {}).filter((path) =>
      /^(?!\.\.|.*node_modules)[^:<]+\.[jt]sx?$/.test(path),
    ),
  }
}

const from = (path: string): string => JSON.stringify(`./${path}`)

/** Names are kept, so that an error says where it was. */
export async function bundleRules(folder: string, rules: string): Promise<Files> {
  const entry = `import { boundaryOf } from 'abacade/sdk/packed-rules'
import { validator } from ${from(rules)}
globalThis.abacadeRules = boundaryOf(validator)`
  const options: BuildOptions = {
    platform: 'neutral',
    mainFields: ['module', 'main'],
    target: 'es2022',
    minifyWhitespace: true,
    minifySyntax: true,
  }
  return (await bundle(folder, 'rules', entry, options)).files
}

/** They hold the classes of the SDK's components, and the colours and the font. */
function arcadeStyles(): string[] {
  const folder = inArcade('.next/static')
  const files = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : []
  return files
    .filter((file) => file.endsWith('.css'))
    .sort()
    .map((file) => join(folder, file))
    .filter((path) => readFileSync(path, 'utf8').includes('Nunito'))
}

/** Of what works in a built-in game, the two things that would fail in a package without a word. */
function warningsAbout(folder: string, source: string): string[] {
  const text = readFileSync(join(folder, source), 'utf8')
  const pictures = Array.from(
    text.matchAll(/(?:<Picture[^>]*\sname|\spicture)="([a-z0-9-]+)"/g),
    ([, name]) => name,
  )
  return [
    ...(/import \{[^}]*\bcss\b[^}]*\} from .abacade\/sdk/.test(text)
      ? [`${source}: css() makes no new styles in a package. Import a CSS file instead.`]
      : []),
    ...pictures.flatMap((name) =>
      existsSync(inArcade('public/pictures', `${name}.svg`))
        ? []
        : `${source}: the arcade has no picture "${name}". Import a file of your own.`,
    ),
  ]
}

/** Without `rules` it is a module's screen. */
export async function bundleScreen(
  folder: string,
  screen: string,
  rules?: string,
): Promise<{ files: Files; warnings: string[] }> {
  const entry = [
    ...arcadeStyles().map((path) => `import ${JSON.stringify(path)}`),
    `import { showScreen } from 'abacade/sdk/packed-screen'`,
    rules ? `import { validator } from ${from(rules)}` : 'const validator = { moves: {} }',
    `import * as screen from ${from(screen)}`,
    'const { default: GameComponent, Provider, game } = { ...screen }',
    'showScreen(game ?? { validator, GameComponent, Provider })',
  ].join('\n')
  const { files, sources } = await bundle(folder, 'screen', entry, {
    target: ['safari16', 'chrome105', 'firefox110'],
    minify: true,
    assetNames: 'assets/[hash]',
    loader: Object.fromEntries(ASSET_ENDINGS.map((ending) => [ending, 'file'])),
  })
  return { files, warnings: sources.flatMap((source) => warningsAbout(folder, source)) }
}
