import { readFileSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { basename } from 'node:path'
import { FONT_FILES, SLICED_FONTS, type FontName } from '@/lib/print/fonts'

const { resolve } = createRequire(import.meta.url)

export async function readFont(font: FontName): Promise<Buffer<ArrayBuffer>> {
  try {
    return await readFile(resolve(FONT_FILES[font]))
  } catch (cause) {
    throw new Error(`The file of the font ${font} is missing. Install Abacade again.`, { cause })
  }
}

/** A sliced font's index, or one of its slices. Null for any other name. */
export function readPart(name: string): Buffer<ArrayBuffer> | null {
  const [, font, slice] = /^(.+?)(?: (\d{1,3}))?$/.exec(name) ?? []
  const [, folder] = Object.entries(SLICED_FONTS).find(([known]) => known === font) ?? []
  if (!folder) return null
  const file = slice ? `files/${basename(folder)}-${slice}-wght-normal.woff2` : 'unicode.json'
  try {
    return readFileSync(resolve(`${folder}/${file}`))
  } catch {
    return null
  }
}

/** For a name such as `Noto Sans JP.css`, a style sheet that fetches each slice when a page first has one of its letters. */
export function readStyleSheet(name: string): string | null {
  const font = Object.keys(SLICED_FONTS).find((known) => name === `${known}.css`)
  const index = font && readPart(font)
  if (!index) return null
  return Object.entries(JSON.parse(index.toString()))
    .filter(([slice]) => slice.startsWith('['))
    .map(
      ([slice, range]) =>
        `@font-face{font-family:'Spare Font';font-weight:100 900;font-display:swap;src:url('${font} ${slice.slice(1, -1)}');unicode-range:${range}}`,
    )
    .join('\n')
}
