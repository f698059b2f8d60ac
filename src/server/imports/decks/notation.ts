import { isNumber, markNumber } from '@/lib/questions/number'
import { lowered, raised } from '../files/looks'

/** MathJax's marks, and Anki's for LaTeX. A lone $ is money. */
const TEX =
  /\\\((.{1,300}?)\\\)|\\\[(.{1,300}?)\\\]|\[\$\$?\](.{1,300}?)\[\/\$\$?\]|\$\$([^$]+)\$\$|\[latex\]\$*(.{1,300}?)\$*\[\/latex\]/gs
// prettier-ignore
const SIGNS = new Map(Object.entries({
  times: '×', div: '÷', cdot: '·', pm: '±', le: '≤', leq: '≤', ge: '≥', geq: '≥', ne: '≠', neq: '≠', approx: '≈',
  pi: 'π', alpha: 'α', beta: 'β', theta: 'θ', infty: '∞', degree: '°', to: '→', rightarrow: '→', ldots: '…', dots: '…',
  angle: '∠', square: '□', left: '', right: '', displaystyle: '', quad: ' ', ',': ' ', ';': ' ', ' ': ' ', '!': '', '%': '%',
}))
/** Each pass undoes the innermost braces. */
const MOST_PASSES = 5

const grouped = (text: string): string => (/^([\d.]+|\p{L}|√\w+)$/u.test(text) ? text : `(${text})`)

function simplified(tex: string): string {
  return tex
    .replace(/\\(?:text|mathrm|mathbf|textbf) ?\{([^{}]*)\}/g, '$1')
    .replace(/\\sqrt ?\{([^{}]*)\}/g, (_, root: string) => `√${grouped(root)}`)
    .replace(/([\^_])(?:\{([^{}]*)\}|(\d))/g, (_, sign: string, group = '', digit = '') => {
      const text = (group + digit).replace(/ /g, '')
      return (sign === '^' ? raised : lowered)(/^[-+\d]+$/.test(text) ? text : grouped(text))
    })
    .replace(
      /(\d ?)?\\[dt]?frac ?(?:\{([^{}]*)\} ?\{([^{}]*)\}|(\d)(\d))(?=( ?[\p{L}(\\^])?)/gu,
      (_, whole = '', over = '', under = '', overDigit = '', underDigit = '', factor?: string) => {
        const fraction = `${grouped(over + overDigit)}/${grouped(under + underDigit)}`
        // 1/2x could be read as 1/(2x).
        return `${whole && `${whole.trim()} `}${factor ? `(${fraction})` : fraction}`
      },
    )
}

/** Simple TeX as plain text: \(\frac{1}{4}\) is 1/4. Any other stays as it was written. */
export function withoutTex(text: string): string {
  return text.replace(TEX, (written, ...groups: (string | undefined)[]) => {
    let tex = (groups.find(Boolean) ?? '')
      .replace(/\^\{?\\circ\}?/g, '°')
      .replace(/\{,\}/g, ',')
      .replace(/\\([a-zA-Z]+|.)/g, (command, name: string) => SIGNS.get(name) ?? command)
    for (let pass = 0; pass < MOST_PASSES; pass++) tex = simplified(tex)
    return /[\\{}]/.test(tex) ? written : tex.replace(/\s+/g, ' ').trim()
  })
}

export const hasTex = (text: string): boolean => text.search(TEX) >= 0

/** 007 is a code, and 2.500 may be thousands. */
const NOT_ITS_VALUE = /^0\d|^[1-9]\d{0,2}\.\d\d0$/
const NUMBER_IN_TEXT = /(?:\d+ )?\d+\/\d+|\d*[¼-¾⅐-⅞]|\d+(?:[.,]\d+)*/g

/** Whether any way of writing its answers is right. Not in "Simplify 2/4", which would be answered by its own number. */
export function asksForValue(prompt: string, answers: string[]): boolean {
  if (answers.length === 0 || !answers.every((answer) => isNumber(answer) && !NOT_ITS_VALUE.test(answer)))
    return false
  const isRewritten = (number: string): boolean =>
    answers.some((answer) => answer !== number && markNumber(answer, number) === 'right')
  return !/simpl|lowest terms/i.test(prompt) && !prompt.match(NUMBER_IN_TEXT)?.some(isRewritten)
}
