import { create, type Font } from 'fontkit'
import { directionOf } from '@/lib/language/direction'
import { rangesIn, slicedFontsFor, type ReadPart } from './font-slices'
import { DEFAULT_FONT, FONT_NAMES, type FontName, type SlicedFont } from './fonts'
import { lettersOf, runsOf, type Run } from './runs'
import { SHARE_LEFT_OF_X, type Text, type TextStyle } from './shapes'

export interface PlacedRun extends Run {
  /** Its left end. */
  x: number
  width: number
}

const REMEMBERED_LINES = 20_000
const NAMED_LETTERS = 12
const SLICE_WEIGHT = { wght: 400 }
/** Marks and isolates, which order a line and are not drawn. */
const DIRECTING = /[\u200e\u200f\u2066-\u2069]/

/** Of the other invisible characters only the non-joiner stays, which is part of Persian spelling. */
const tidy = (text: string): string =>
  text
    .normalize()
    .replace(/(?![\u200c\u200e\u200f\u2066-\u2069])\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/[\p{Cc}\s]/gu, ' ')

/** Measures and places text from the font files themselves, so that the preview and the PDF agree. */
export class Typesetter {
  readonly files: Record<FontName, Uint8Array>
  /** That of the sheet's own words. */
  readonly language: string
  readonly isRightToLeft: boolean
  readonly #readPart: ReadPart
  readonly #fonts = new Map<string, Font>()
  readonly #ranges = new Map<SlicedFont, ReturnType<typeof rangesIn>>()
  readonly #slicesOf = new Map<string, string[]>()
  /** At size 1, starting from 0. */
  readonly #lines = new Map<string, PlacedRun[]>()
  #isWaiting = false

  constructor(files: Record<FontName, Uint8Array>, readPart: ReadPart, language: string) {
    this.files = files
    this.#readPart = readPart
    this.language = language
    this.isRightToLeft = directionOf(language) === 'rtl'
  }

  static async load(
    read: (font: FontName) => Promise<Uint8Array>,
    readPart: ReadPart = () => null,
    language = 'en',
  ): Promise<Typesetter> {
    const files = await Promise.all(FONT_NAMES.map(async (font) => [font, await read(font)]))
    return new Typesetter(Object.fromEntries(files), readPart, language)
  }

  /** One that has measured nothing yet, for when slices have arrived. */
  afresh(): Typesetter {
    return new Typesetter(this.files, this.#readPart, this.language)
  }

  width(text: string, { size, font = DEFAULT_FONT }: TextStyle): number {
    const last = this.#line(text, font).at(-1)
    return last ? (last.x + last.width) * size : 0
  }

  /** How far a capital or a digit rises above the baseline. */
  capHeight({ size, font = DEFAULT_FONT }: TextStyle): number {
    const face = this.face(font)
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
    const lacking = texts
      .filter((text) => /[^ -~]/.test(text))
      .flatMap((text) => {
        const sliced = slicedFontsFor(text, this.language)
        return lettersOf(tidy(text)).filter(
          (letter) => !DIRECTING.test(letter) && !this.#fontFor(letter, DEFAULT_FONT, sliced),
        )
      })
    const missing = [...new Set(lacking)]
    if (missing.length === 0 || this.#isWaiting) return []
    const more = missing.length > NAMED_LETTERS ? ` and ${missing.length - NAMED_LETTERS} more` : ''
    return [
      `No bundled font has these characters, so they are left out: ${missing.slice(0, NAMED_LETTERS).join(' ')}${more}.`,
    ]
  }

  /** Of a run that `place` gave. */
  face(name: string): Font {
    const font = this.#font(name)
    if (!font) throw new Error(`The font ${name} is not loaded.`)
    return font
  }

  #part(name: string): Uint8Array | undefined {
    const bytes = this.#readPart(name)
    this.#isWaiting ||= bytes === undefined
    return bytes ?? undefined
  }

  #font(name: string): Font | undefined {
    if (this.#fonts.has(name)) return this.#fonts.get(name)
    const whole = FONT_NAMES.find((font) => font === name)
    const bytes = whole ? this.files[whole] : this.#part(name)
    if (!bytes) return undefined
    // None of the files is a collection.
    const font = create(bytes) as Font
    return this.#fonts.set(name, whole ? font : font.getVariation(SLICE_WEIGHT)).get(name)
  }

  #slices(font: SlicedFont, letter: string): string[] {
    const index = this.#ranges.has(font) ? undefined : this.#part(font)
    if (index) this.#ranges.set(font, rangesIn(font, index))
    const [key, code, ranges] = [font + letter, letter.codePointAt(0) ?? 0, this.#ranges.get(font)]
    if (!ranges) return []
    const slices =
      this.#slicesOf.get(key) ??
      ranges.filter(([first, last]) => first <= code && code <= last).map(([, , slice]) => slice)
    if (slices.length > 0) this.#slicesOf.set(key, slices)
    return slices
  }

  #fontFor(letter: string, preferred: FontName, sliced: SlicedFont[]): string | undefined {
    if (DIRECTING.test(letter)) return undefined
    const has = (name: string): boolean =>
      [...letter].every((part) => this.#font(name)?.hasGlyphForCodePoint(part.codePointAt(0) ?? 0))
    let found: string | undefined = [preferred, ...FONT_NAMES].find(has)
    for (const font of sliced) {
      found ??= this.#slices(font, letter).find(has)
      // The second font is not fetched for what the first may turn out to have.
      if (this.#isWaiting) break
    }
    return found
  }

  #line(text: string, font: FontName): PlacedRun[] {
    const key = `${font}:${text}`
    const known = this.#lines.get(key)
    if (known) return known
    let x = 0
    const sliced = slicedFontsFor(text, this.language)
    const line = runsOf(tidy(text), (letter) => this.#fontFor(letter, font, sliced)).map((run) => {
      const face = this.face(run.font)
      const width = face.layout(run.text).advanceWidth / face.unitsPerEm
      x += width
      return { ...run, x: x - width, width }
    })
    if (this.#lines.size >= REMEMBERED_LINES) this.#lines.clear()
    this.#lines.set(key, line)
    return line
  }
}
