import { posix, resolve } from 'node:path'
import ts from 'typescript'
import { compilerOptions, declarationsOf, specifierOf } from '../../../../scripts/lib/declarations.mjs'

/** Texts by path. */
export type Files = Map<string, string>

const ENTRIES = 'entries'
/** Over a megabyte, and made by others. A record borrows today's. */
const isLeftOut = (path: string) => /^(styled-system\/types|generated)\//.test(path)

/** A checkout's public declarations as one text. `entries` are the sources by their path in the package. */
export function writeRecord(checkout: string, entries: Record<string, string>) {
  const files = [
    ...Object.entries(entries).map(([name, source]) => {
      const path = `${ENTRIES}/${name}.d.ts`
      return [path, `export * from '${specifierOf(path, source)}';\n`]
    }),
    ...declarationsOf(checkout, Object.values(entries), { leaves: isLeftOut, removeComments: true }),
  ]
  return files.map(([path, text]) => `==> ${path} <==\n${text}`).join('\n')
}

export function readRecord(text: string) {
  const sections = text.matchAll(/^==> (\S+) <==\r?\n([^]*?)(?=^==> |$(?![^]))/gm)
  const files: Files = new Map([...sections].map(([, path, body]) => [path!, body!]))
  const entries = [...files.keys()].filter((path) => path.startsWith(`${ENTRIES}/`))
  return {
    files,
    entries: entries.map((path) => ({ path, name: path.slice(ENTRIES.length + 1, -'.d.ts'.length) })),
  }
}

const ROOT = resolve('.').replaceAll('\\', '/')

/**
 * Compiles some of today's files together with files that are only in memory, in folders by name. What a folder
 * imports and lacks comes from the same place in the project.
 */
export function compile(roots: string[], folders: Record<string, Files>) {
  const options = { ...compilerOptions(ROOT), skipLibCheck: false }
  const texts = new Map<string, string>()
  const inProject = new Map<string, string>()
  for (const [folder, files] of Object.entries(folders))
    for (const [path, text] of files) {
      texts.set(posix.join(ROOT, folder, path), text)
      inProject.set(posix.join(ROOT, folder, path), posix.join(ROOT, path))
    }
  const host = ts.createCompilerHost(options)
  host.fileExists = (path) => texts.has(path) || ts.sys.fileExists(path)
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path)
  host.directoryExists = undefined
  const cache = ts.createModuleResolutionCache(ROOT, (path) => path, options)
  host.resolveModuleNameLiterals = (literals, from) =>
    literals.map(({ text }) => {
      const found = ts.resolveModuleName(text, from, options, host, cache)
      return found.resolvedModule
        ? found
        : ts.resolveModuleName(text, inProject.get(from) ?? from, options, host, cache)
    })
  const program = ts.createProgram(
    [...roots.map((path) => posix.join(ROOT, path)), ...texts.keys()],
    options,
    host,
  )
  const file = (path: string) => program.getSourceFile(posix.join(ROOT, path))!
  return {
    program,
    file,
    errorsIn: (path: string) =>
      program
        .getSemanticDiagnostics(file(path))
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
  }
}
