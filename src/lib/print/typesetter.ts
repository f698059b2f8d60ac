import { create, type Font } from 'fontkit'
import { DEFAULT_FONT, FONT_NAMES, type FontName } from './fonts'
import { lettersOf, runsOf, type Run } from './runs'
import type { Text, TextStyle } from './shapes'

export interface PlacedRun extends Run {
  /** Its left end. */
  x: number
  width: number
}

const REMEMBERED_LINES = 20_000
const NAMED_LETTERS = 12
const SHARE_LEFT_OF_X = { left: 0, center: 0.5, right: 1 }

/** Of the invisible characters only the non-joiner stays, which is part of Persian spelling. */
const tidy = (text: string): string =>
  text
    .normalize()
    .replace(/(?!\u200c)\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/[\p{Cc}\s]/gu, ' ')

/** Measures and places text from the font files themselves, so that the preview and the PDF agree. */
export class Typesetter {
  readonly files: Record<FontName, Uint8Array>
  readonly #fonts = new Map<FontName, Font>()
  /** At size 1, starting from 0. */
  readonly #lines = new Map<string, PlacedRun[]>()

  constructor(files: Record<FontName, Uint8Array>) {
    this.files = files
  }

  static async load(read: (font: FontName) => Promise<Uint8Array>): Promise<Typesetter> {
    const files = await Promise.all(FONT_NAMES.map(async (font) => [font, await read(font)]))
    return new Typesetter(Object.fromEntries(files))
  }

  width(text: string, { size, font = DEFAULT_FONT }: TextStyle): number {
    const last = this.#line(text, font).at(-1)
    return last ? (last.x + last.width) * size : 0
  }

  /** How far a capital or a digit rises above the baseline. */
  capHeight({ size, font = DEFAULT_FONT }: TextStyle): number {
    const face = this.#font(font)
    return (face.glyphForCodePoint('H'.charCodeAt(0)).bbox.maxY / face.unitsPerEm) * size
  }

  /** A letter that the text's font lacks comes from another. One that they all lack is left out. */
  place(shape: Text): PlacedRun[] {
    const { text, size, font = DEFAULT_FONT, align = 'left' } = shape
    const left = shape.x - this.width(text, shape) * SHARE_LEFT_OF_X[align]
    return this.#line(text, font).map((run) => ({ ...run, x: left + run.x * size, width: run.width * size }))
  }

  /** A note on the letters that no font has, if there are any. Give it all the text that users wrote. */
  notesOn(texts: readonly string[]): string[] {
    const letters = new Set(
      texts
        .filter((text) => /[^ -~]/.test(text))
        .map(tidy)
        .flatMap(lettersOf),
    )
    const missing = [...letters].filter((letter) => !this.#fontFor(letter, DEFAULT_FONT))
    if (missing.length === 0) return []
    const more = missing.length > NAMED_LETTERS ? ` and ${missing.length - NAMED_LETTERS} more` : ''
    return [
      `No bundled font has these characters, so they are left out: ${missing.slice(0, NAMED_LETTERS).join(' ')}${more}.`,
    ]
  }

  #font(name: FontName): Font {
    // None of the files is a collection.
    const font = this.#fonts.get(name) ?? (create(this.files[name]) as Font)
    this.#fonts.set(name, font)
    return font
  }

  #fontFor(letter: string, preferred: FontName): FontName | undefined {
    return [preferred, ...FONT_NAMES].find((name) =>
      [...letter].every((part) => this.#font(name).hasGlyphForCodePoint(part.codePointAt(0) ?? 0)),
    )
  }

  #line(text: string, font: FontName): PlacedRun[] {
    const key = `${font}:${text}`
    const known = this.#lines.get(key)
    if (known) return known
    let x = 0
    const line = runsOf(tidy(text), (letter) => this.#fontFor(letter, font)).map((run) => {
      const face = this.#font(run.font)
      const width = face.layout(run.text).advanceWidth / face.unitsPerEm
      x += width
      return { ...run, x: x - width, width }
    })
    if (this.#lines.size >= REMEMBERED_LINES) this.#lines.clear()
    this.#lines.set(key, line)
    return line
  }
}
