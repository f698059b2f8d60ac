import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { root } from './run.mjs'
import { sourceFiles } from './stamp.mjs'

/**
 * Copies each Fluent Emoji whose name stands in quotes in the source to public/pictures, and writes the type
 * of all names. A game thus gets a picture by naming it, and a misspelt name fails the type check.
 * Each game's cover.svg goes there too, and each thing that an avatar can wear. Its README goes to public/readmes.
 */
export function writePictures() {
  const setPath = join(root, 'node_modules/@iconify-json/fluent-emoji-flat/icons.json')
  const { icons, width, height } = JSON.parse(readFileSync(setPath, 'utf8'))
  const names = Object.keys(icons).filter((name) => !/-(light|medium|dark)$/.test(name))
  const source = sourceFiles('src').map((file) => readFileSync(file, 'utf8'))
  const quoted = new Set(source.join('\n').match(/(?<=['"])[a-z0-9-]+(?=['"])/g))

  const folder = join(root, 'public/pictures')
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  for (const name of names.filter((name) => quoted.has(name))) {
    const icon = icons[name]
    const box = `0 0 ${icon.width ?? width} ${icon.height ?? height}`
    writeFileSync(
      join(folder, `${name}.svg`),
      `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${box}">${icon.body}</svg>`,
    )
  }

  for (const cover of sourceFiles('src/arcade-games').filter((file) => basename(file) === 'cover.svg')) {
    copyFileSync(cover, join(folder, `cover-${basename(dirname(cover))}.svg`))
  }

  const readmes = join(root, 'public/readmes')
  mkdirSync(readmes, { recursive: true })
  for (const game of readdirSync(join(root, 'src/arcade-games'))) {
    const readme = join(root, 'src/arcade-games', game, 'README.md')
    if (existsSync(readme)) copyFileSync(readme, join(readmes, `${game}.md`))
  }

  for (const art of sourceFiles('src/components/rewards/art'))
    copyFileSync(art, join(folder, `wear-${basename(art)}`))

  // For the service worker, which cannot know which ones a game will show later.
  writeFileSync(join(folder, 'index.json'), JSON.stringify(readdirSync(folder)))

  mkdirSync(join(root, 'generated'), { recursive: true })
  const union = names.map((name) => `  | '${name}'`).join('\n')
  writeFileSync(join(root, 'generated/pictures.ts'), `export type PictureName =\n${union}\n`)
}
