import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, relative } from 'node:path'
import PO from 'pofile'

import { root } from './run.mjs'
import { sourceFiles } from './stamp.mjs'

// Importing it takes a second longer, which Node.js spends looking for its exports.
export const ts = createRequire(import.meta.url)('typescript')

const MARKS = ['t', 'rich', 'phrase']

export const LANGUAGES = readdirSync(join(root, 'src/languages'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && entry.name !== 'en')
  .map(({ name }) => name)

export const pathOf = (file) => relative(root, file).replaceAll('\\', '/')
export const gameOf = (path) => /^src\/arcade-games\/[^/]+(?=\/)/.exec(path)?.[0]
export const catalogueOf = (language, game) =>
  join(root, game ? `${game}/languages/${language}.po` : `src/languages/${language}/messages.po`)

/** `t`, `rich` or `phrase`, if this is a call of one. */
export const markOf = (node) =>
  ts.isCallExpression(node) ? MARKS.find((mark) => mark === node.expression.text) : undefined

/** Every message in the source, with the files that say it. */
export function findMessages() {
  const messages = new Map()
  for (const file of sourceFiles('src').filter((file) => /\.tsx?$/.test(file))) {
    const source = readFileSync(file, 'utf8')
    const walk = (node) => {
      const [mark, said] = [markOf(node), node.arguments?.[0]]
      if (mark && said && ts.isStringLiteralLike(said)) {
        const { paths = new Set(), isPhrase = false } = messages.get(said.text) ?? {}
        messages.set(said.text, { paths: paths.add(pathOf(file)), isPhrase: isPhrase || mark === 'phrase' })
      }
      ts.forEachChild(node, walk)
    }
    if (/\b(t|rich|phrase)\(/.test(source)) walk(ts.createSourceFile(file, source, ts.ScriptTarget.Latest))
  }
  return messages
}

/**
 * The messages that each catalogue should hold, by the game's folder, or by '' for the arcade's. A game's has those that
 * the arcade does not say too. A game without a `languages` folder is in English alone.
 */
export function byCatalogue(messages) {
  const homes = new Map([['', []]])
  for (const [message, { paths }] of messages) {
    const games = new Set([...paths].map(gameOf))
    for (const home of games.has(undefined) ? [''] : games) {
      if (home && !existsSync(join(root, home, 'languages'))) continue
      homes
        .set(home, homes.get(home) ?? [])
        .get(home)
        .push(message)
    }
  }
  return homes
}

export const readCatalogue = (file) => (existsSync(file) ? PO.parse(readFileSync(file, 'utf8')).items : [])

/** All that is translated into a language, by its English. */
export function translationsOf(language) {
  const games = readdirSync(join(root, 'src/arcade-games')).map((name) => `src/arcade-games/${name}`)
  const items = [...games, ''].flatMap((game) => readCatalogue(catalogueOf(language, game)))
  return new Map(
    items
      .filter(({ msgstr, obsolete }) => msgstr[0] && !obsolete)
      .map(({ msgid, msgstr }) => [msgid, msgstr[0]]),
  )
}
