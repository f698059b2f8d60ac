import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { FONT_FILES, type FontName } from '@/lib/print/fonts'

const { resolve } = createRequire(import.meta.url)

export async function readFont(font: FontName): Promise<Buffer<ArrayBuffer>> {
  try {
    return await readFile(resolve(FONT_FILES[font]))
  } catch (cause) {
    throw new Error(`The file of the font ${font} is missing. Install Abacade again.`, { cause })
  }
}
