import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { extname, join } from 'node:path'
import { GateFailure } from '@/lib/packages/gates'
import { isModule, PACKAGE_NAME, type PackageManifest } from '@/lib/packages/manifest'
import { PACKAGE_ROOT, VERSION } from '@/server/package-info'
import { writeArchive, type Files } from '@/server/packages/archive'
import { MANIFEST_FILE, readManifest, titleOf } from '@/server/packages/inspect'
import { bundleRules, bundleScreen } from './bundle'

const TEMPLATE = join(PACKAGE_ROOT, 'templates/game')

export function writeProject(name: string): void {
  if (!PACKAGE_NAME.test(name))
    throw new Error(
      `"${name}" cannot be a game's name. Use 3 to 64 small letters, digits and hyphens, with a letter first, as in gem-hunt.`,
    )
  if (existsSync(name)) throw new Error(`There is something called ${name} here already.`)
  mkdirSync(name)
  for (const file of readdirSync(TEMPLATE)) {
    const text = readFileSync(join(TEMPLATE, file), 'utf8')
    writeFileSync(
      join(name, file),
      text
        .replace('new-game', name)
        .replace('New Game', titleOf(name))
        .replace('"sdk": "*"', `"sdk": ">=${VERSION}"`),
    )
  }
}

export interface Packed {
  manifest: PackageManifest
  archive: Buffer
  warnings: string[]
}

/** `changes` replace what the project's manifest says. */
export async function packProject(
  folder: string,
  changes?: (manifest: PackageManifest) => Partial<PackageManifest>,
): Promise<Packed> {
  const has = (path: string): boolean =>
    statSync(join(folder, path), { throwIfNoEntry: false })?.isFile() ?? false
  const read = (path: string): Buffer => {
    if (!has(path)) throw new GateFailure('interface', `There is no file at ${join(folder, path)}.`)
    return readFileSync(join(folder, path))
  }
  const source = readManifest(read(MANIFEST_FILE))
  const { rules, screen, cover } = source.files
  const isWasm = isModule(source)
  const files: Files = isWasm ? new Map([['rules.wasm', read(rules)]]) : await bundleRules(folder, rules)
  const shown = screen ? await bundleScreen(folder, screen, isWasm ? undefined : rules) : undefined
  for (const [path, file] of shown?.files ?? []) files.set(path, file)

  const coverPath = cover && `cover${extname(cover).toLowerCase()}`
  if (cover && coverPath) files.set(coverPath, read(cover))
  const languages = existsSync(join(folder, 'languages'))
    ? readdirSync(join(folder, 'languages')).filter((file) => file.endsWith('.po'))
    : []
  for (const path of ['README.md', 'LICENSE', ...languages.sort().map((file) => `languages/${file}`)])
    if (has(path)) files.set(path, read(path))

  const packed = (path: string): string | undefined => (files.has(path) ? path : undefined)
  const named = {
    rules: isWasm ? 'rules.wasm' : 'rules.js',
    screen: packed('screen.js'),
    styles: packed('screen.css'),
    cover: coverPath,
  }
  const manifest = { ...source, ...changes?.(source), files: named }
  const archive = writeArchive(
    new Map([[MANIFEST_FILE, Buffer.from(JSON.stringify(manifest, null, 2))], ...files]),
  )
  return { manifest, archive, warnings: shown?.warnings ?? [] }
}
