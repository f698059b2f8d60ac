import { stretchesOf } from '@/lib/notation/stretches'
import type { Maths } from './current'
import { westernDigits } from './digits'
import { directionOf } from './direction'

/** What a language's `maths.json` holds. */
export interface Signs {
  times?: string
  divide?: string
  /** The word for each sign, and for the minus of a `negative` number. A sign with none is left to the voice. */
  spoken?: Record<string, string>
}

const NUMBER = /\d+(?:,\d{3}(?!\d))*(?:\.\d+)?/g
/** Schools that write a decimal comma leave a gap between thousands. */
const GAP = '\u202f'
const SUM = /[−(£$€√]*[\d□](?:(?:[\d□?/%°²³ ()£$€√+−×÷=<>≤≥]|[.,:](?=\d))*[\d□?%°²³)])?/g
const ISOLATED_NUMBER = /\u2068((?:(?!, )[^\p{L}\u2068\u2069])*)\u2069/gu
const ISOLATES = /[\u2066-\u2069]/g

/** A sum runs from left to right in any sentence. A bracket of the sentence's own stays outside it. */
function isolated(found: string): string {
  const unpaired = found.split('(').length - found.split(')').length
  if (unpaired > 0 && found.startsWith('(')) return `(${isolated(found.slice(1))}`
  if (unpaired < 0 && found.endsWith(')')) return `${isolated(found.slice(0, -1))})`
  return /^[\d.,:]*$/.test(found) ? found : `\u2066${found}\u2069`
}

export function mathsOf(language: string, { times = '×', divide = '÷', spoken = {} }: Signs = {}): Maths {
  const locale = `${language}-u-nu-latn`
  const hasComma = (0.5).toLocaleString(locale).includes(',')
  const endsInEuro =
    hasComma && (1).toLocaleString(locale, { style: 'currency', currency: 'EUR' }).endsWith('€')
  const isRightToLeft = directionOf(language) === 'rtl'

  /** Only the English text's own numbers: one that a message has formatted is in the language already. */
  function withCommas(text: string, english: string, comma: string, gap: string): string {
    if (!hasComma) return text
    const own = new Set(english.match(NUMBER))
    const listed = /\d\.\d+, \d|\d, \d+\.\d/.test(english) ? text.replace(/(\d), (?=−?\d)/g, '$1; ') : text
    return listed.replace(NUMBER, (number) =>
      own.has(number) ? number.replaceAll(',', gap).replace('.', comma) : number,
    )
  }

  function inWords(text: string, english: string): string {
    const ordered = isRightToLeft ? text.replace(ISOLATED_NUMBER, '$1').replace(SUM, isolated) : text
    const priced = endsInEuro ? ordered.replace(/€(\d+(?:[.,]\d+)*)/g, '$1\u00a0€') : ordered
    return withCommas(priced, english, ',', GAP).replaceAll('×', times).replaceAll('÷', divide)
  }

  function inNotation(source: string, english: string): string {
    return withCommas(source, english, '{,}', '\\,')
      .replace(/\\times\b|×/g, (sign) => (times === '·' ? '\\cdot ' : times === '×' ? sign : times))
      .replace(/\\div\b|÷/g, (sign) => (divide === '÷' ? sign : divide))
  }

  const said = (sign: string): string => (spoken[sign] ? ` ${spoken[sign]} ` : sign)

  return {
    point: hasComma ? ',' : '.',
    show: (text, english) =>
      stretchesOf(text)
        .map(({ source, tex }) => (tex ? inNotation : inWords)(source, english))
        .join(''),
    read(typed, mayHaveDecimals) {
      if (!hasComma) return typed
      const plain = westernDigits(typed).replace('，', ',')
      const hasThousands =
        /^\D*[1-9]\d{0,2}(\.\d{3})+(,|\D*$)/.test(plain) && (!mayHaveDecimals || plain.includes(','))
      return (hasThousands ? plain.replaceAll('.', '') : plain).replace(/^([^,.]*),(?=[^,.]*$)/, '$1.')
    },
    say: (text) =>
      text
        .replace(ISOLATES, '')
        .replace(/(\d)\u202f(?=\d)/g, '$1')
        .replaceAll(` ${times} `, ' × ')
        .replaceAll(` ${divide} `, ' ÷ ')
        .replace(/(^|[^\d)])−(?=\d)/g, (whole, before: string) =>
          spoken.negative ? before + said('negative') : whole,
        )
        .replace(/./gu, said),
  }
}
