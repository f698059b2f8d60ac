import { stretchesOf } from '@/lib/notation/stretches'
import { termsOf } from '@/lib/notation/terms'

const UNSPACED = '\\p{scx=Han}\\p{scx=Hiragana}\\p{scx=Katakana}\\uff01-\\uff60'
const STARTS_NO_LINE =
  '\\p{Pe}\\p{Pf}\\p{M}\\u2069.,:;!?%…、。，．：；！？％・ー〜々ゝゞぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ'
/** A letter after which Japanese or Chinese may go on to a new line. */
const BEFORE_BREAK = new RegExp(
  `(?![\\p{Ps}\\p{Pi}\\s\\u2066-\\u2068])(?:[${UNSPACED}]|.(?=[${UNSPACED}]))(?![${STARTS_NO_LINE}])`,
  'gu',
)
const ISOLATED_SUM = /\u2066[^\u2069]*/g

const unbroken = (text: string): string => text.replace(/\s+/g, '\u00a0')

/**
 * Each row of a text, as the pieces between which a line may end. A piece keeps the space before it. A formula that
 * can be drawn is never divided.
 */
export function rowsOf(text: string): string[][] {
  return stretchesOf(text)
    .map(({ source, tex }) =>
      tex && termsOf(tex)
        ? unbroken(source)
        : source.replace(ISOLATED_SUM, unbroken).replace(BEFORE_BREAK, '$&\u200b'),
    )
    .join('')
    .split(/\r\n?|\n/)
    .map(
      (row) =>
        row
          .trim()
          .replace(/[ \t]+/g, ' ')
          .match(/ ?[^ \u200b]+/g) ?? [''],
    )
}
