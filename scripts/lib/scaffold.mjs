import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './run.mjs'

const GAMES = 'src/arcade-games'
const TEMPLATE = { name: '_template', title: 'Template Game' }
/** With a longer name, a registry's line would need wrapping. */
const LONGEST_NAME = 30
/** /arcade/room is a page already, and every object has a constructor. */
const RESERVED = ['room', 'constructor']

const REGISTRIES = {
  'src/arcade-games/validators.ts': (name) => `await import('@/arcade-games/${name}/Validator')`,
  'src/arcade-games/game-registry.ts': (name) => `() => import('@/arcade-games/${name}')`,
}

const read = (path) => readFileSync(join(root, path), 'utf8')

function checkName(name) {
  if (!/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(name)) {
    throw new Error(
      `"${name}" cannot be a game's name. Use small letters, digits and single hyphens, and begin with a letter, as in gem-hunt.`,
    )
  }
  if (name.length > LONGEST_NAME) throw new Error(`A game's name has at most ${LONGEST_NAME} characters.`)
  if (RESERVED.includes(name)) throw new Error(`The name "${name}" is reserved. Choose another.`)
  if (existsSync(join(root, GAMES, name)))
    throw new Error(`The name "${name}" is taken: ${GAMES}/${name} exists. Choose another.`)
}

function gameFiles(name) {
  const title = name.replaceAll('-', ' ').replace(/\b[a-z]/g, (letter) => letter.toUpperCase())
  const from = join(GAMES, TEMPLATE.name)
  return readdirSync(join(root, from), { recursive: true })
    .filter((file) => statSync(join(root, from, file)).isFile())
    .map((file) => [
      join(GAMES, name, file),
      read(join(from, file)).replaceAll(TEMPLATE.name, name).replaceAll(TEMPLATE.title, title),
    ])
}

function registryWith(name, path, loader) {
  const lines = read(path).split('\n')
  const line = `  ${name.includes('-') ? `'${name}'` : name}: ${loader(name)},`
  if (lines.includes(line)) throw new Error(`The name "${name}" is taken: ${path} lists it. Choose another.`)
  const last = lines.findLastIndex((other) => other.includes("import('@/arcade-games/"))
  if (last < 0) throw new Error(`Could not find the list of games in ${path}.`)
  return [path, lines.toSpliced(last + 1, 0, line).join('\n')]
}

/** Works out a new game's files and the changed registries, as paths with their text. It writes nothing. */
export function planGame(name) {
  checkName(name)
  const registries = Object.entries(REGISTRIES).map(([path, loader]) => registryWith(name, path, loader))
  return [...gameFiles(name), ...registries]
}
