import { SLICED_FONTS, type SlicedFont } from './fonts'

/** A file of a sliced font. Undefined while it is on its way, and null if it cannot be had. */
export type ReadPart = (name: string) => Uint8Array | null | undefined

type Range = [first: number, last: number, slice: string]

const NAMES = Object.keys(SLICED_FONTS) as SlicedFont[]
const KANA = /[\p{sc=Hiragana}\p{sc=Katakana}]/u

/** The two languages share characters and draw them differently. Kana in a text show it to be Japanese. */
export function slicedFontsFor(text: string, language: string): SlicedFont[] {
  return KANA.test(text) || language.split('-')[0] === 'ja' ? [...NAMES].reverse() : NAMES
}

/** From an index such as `{ "[12]": "U+4e00,U+4e03-4e0b" }`. */
export function rangesIn(font: SlicedFont, index: Uint8Array): Range[] {
  const slices: Record<string, string> = JSON.parse(new TextDecoder().decode(index))
  return Object.entries(slices).flatMap(([key, ranges]) => {
    const [number] = /\d+/.exec(key) ?? []
    if (!number) return []
    return ranges.split(',').map((range): Range => {
      const [first = 0, last = first] = range
        .slice('U+'.length)
        .split('-')
        .map((hex) => parseInt(hex, 16))
      return [first, last, `${font} ${number}`]
    })
  })
}
