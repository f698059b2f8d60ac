import { join, posix, relative, sep } from 'node:path'
import ts from 'typescript'

/** The compiler's options in the tsconfig.json of a checkout. */
export function compilerOptions(folder) {
  const { config } = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile)
  return { ...ts.parseJsonConfigFileContent(config, ts.sys, folder).options, incremental: false }
}

const declarationPath = (path) => path.replace(/(\.d)?\.tsx?$/, '.d.ts')

/** How the declarations of one file import another's. With `.js`, it suits every kind of module resolution. */
export function specifierOf(from, to) {
  const path = posix.relative(posix.dirname(from), declarationPath(to)).replace(/\.d\.ts$/, '.js')
  return path.startsWith('.') ? path : `./${path}`
}

function declare(program, file) {
  if (file.isDeclarationFile) return file.text
  let text
  const { diagnostics } = program.emit(file, (_path, written) => (text = written), undefined, true)
  if (diagnostics.length > 0)
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(program.getCompilerOptions())))
  return text
}

const EVERYTHING = '*'

function descendants(node, found = []) {
  found.push(node)
  node.forEachChild((child) => void descendants(child, found))
  return found
}

const listedNames = (statement) =>
  descendants(statement).filter((node) => ts.isImportSpecifier(node) || ts.isExportSpecifier(node))

/** The names that a statement declares, imports or hands on. */
function namesOf(statement) {
  const { importClause: clause, exportClause, declarationList } = statement
  const parts = [
    statement,
    clause,
    clause?.namedBindings,
    exportClause,
    ...(declarationList?.declarations ?? []),
  ]
  return [...parts, ...listedNames(statement)].flatMap((part) => part?.name?.text ?? [])
}

/** Each path that a statement imports from, as its string literal and the names that are taken. */
function importsOf(statement) {
  const names = listedNames(statement).map(({ propertyName, name }) => (propertyName ?? name).text)
  const isAllListed = names.length > 0 && !statement.importClause?.name
  if (statement.moduleSpecifier) return [[statement.moduleSpecifier, isAllListed ? names : [EVERYTHING]]]
  return descendants(statement)
    .filter(ts.isImportTypeNode)
    .map(({ argument, qualifier }) => [argument.literal, [qualifier?.text ?? EVERYTHING]])
}

/**
 * The declarations of some files of a checkout, with all that those refer to and no more, as texts by path. They make
 * one tree, so that a class is one type whichever entry it came through. An import of a package, or of a file that
 * `leaves` picks, is not followed.
 */
export function declarationsOf(folder, sources, { leaves = () => false, removeComments = false } = {}) {
  const options = { ...compilerOptions(folder), noEmit: false, declaration: true, removeComments }
  const program = ts.createProgram(
    sources.map((source) => join(folder, source)),
    options,
  )
  const files = new Map()

  function open(path) {
    const source = program.getSourceFile(join(folder, path))
    const { statements } = ts.createSourceFile(path, declare(program, source), options.target, true)
    files.set(path, { statements, names: statements.map(namesOf), kept: new Map() })
    // Panda's are written to be read whole.
    if (source.isDeclarationFile) want(path, EVERYTHING)
  }

  function want(path, name, isImported = false) {
    if (!files.has(path)) open(path)
    const { statements, names } = files.get(path)
    const named = statements.filter((_, index) => names[index].includes(name))
    const isHandedOn = isImported && named.length === 0
    for (const statement of name === EVERYTHING || isHandedOn ? statements : named) keep(path, statement)
  }

  /** Returns the specifier to write in place of the given one. */
  function follow(path, specifier, names) {
    const found = ts.resolveModuleName(specifier, join(folder, path), options, ts.sys).resolvedModule
    if (!found || found.isExternalLibraryImport) return specifier
    const target = relative(folder, found.resolvedFileName).replaceAll(sep, '/')
    if (!leaves(target)) for (const name of names) want(target, name, true)
    return specifierOf(path, target)
  }

  function keep(path, statement) {
    const { kept } = files.get(path)
    if (kept.has(statement)) return
    let text = statement.getFullText()
    kept.set(statement, text)
    // From the end, so that the earlier positions hold.
    for (const [literal, names] of importsOf(statement).reverse()) {
      const [start, end] = [literal.getStart() - statement.pos, literal.end - statement.pos]
      text = `${text.slice(0, start)}'${follow(path, literal.text, names)}'${text.slice(end)}`
    }
    kept.set(statement, text)
    const isReference = (node) =>
      ts.isIdentifier(node) && (node.parent.name !== node || ts.isExportSpecifier(node.parent))
    if (!statement.moduleSpecifier)
      for (const { text } of descendants(statement).filter(isReference)) want(path, text)
  }

  for (const source of sources) want(source, EVERYTHING)
  return new Map(
    [...files].map(([path, { statements, kept }]) => [
      declarationPath(path),
      `${statements
        .map((statement) => kept.get(statement) ?? '')
        .join('')
        .trim()}\n`,
    ]),
  )
}
