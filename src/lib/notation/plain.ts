import { lowered, raised } from './raised'
import { stretchesOf } from './stretches'

// prettier-ignore
export const SIGNS = new Map(Object.entries({
  times: '×', div: '÷', cdot: '·', pm: '±', le: '≤', leq: '≤', ge: '≥', geq: '≥', ne: '≠', neq: '≠', approx: '≈',
  pi: 'π', alpha: 'α', beta: 'β', theta: 'θ', infty: '∞', degree: '°', to: '→', rightarrow: '→', ldots: '…', dots: '…',
  Delta: 'Δ', gamma: 'γ', lambda: 'λ', mu: 'μ', sigma: 'σ', omega: 'ω', lt: '<', gt: '>', pounds: '£', $: '$', Box: '□',
  sin: 'sin ', cos: 'cos ', tan: 'tan ', log: 'log ', ln: 'ln ', cdots: '…', triangle: '△', parallel: '∥', perp: '⊥',
  angle: '∠', square: '□', left: '', right: '', displaystyle: '', quad: ' ', ',': ' ', ';': ' ', ' ': ' ', '!': '', '%': '%',
}))
/** Each pass undoes the innermost braces. */
const MOST_PASSES = 5

const grouped = (text: string): string => (/^([\d.]+|\p{L}|√\w+)$/u.test(text) ? text : `(${text})`)

function simplified(tex: string): string {
  return tex
    .replace(/\\(?:text|mathrm|mathbf|textbf) ?\{([^{}]*)\}/g, '$1')
    .replace(/\\sqrt ?\{([^{}]*)\}/g, (_, root: string) => `√${grouped(root)}`)
    .replace(
      /\\sqrt ?\[([34])\] ?\{([^{}]*)\}/g,
      (_, degree, root) => (degree === '3' ? '∛' : '∜') + grouped(root),
    )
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

/** Degrees and decimal commas, as they are written without TeX. */
export const withoutIdioms = (tex: string): string =>
  tex.replace(/\^(\\circ|\{\\circ\})/g, '°').replace(/\{,\}/g, ',')

/** Simple TeX as plain text: \frac{1}{4} is 1/4. Undefined for any other. */
export function plainTex(written: string): string | undefined {
  let tex = withoutIdioms(written).replace(
    /\\([a-zA-Z]+|.)/g,
    (command, name: string) => SIGNS.get(name) ?? command,
  )
  for (let pass = 0; pass < MOST_PASSES; pass++) tex = simplified(tex)
  return /[\\{}]/.test(tex) ? undefined : tex.replace(/\s+/g, ' ').trim()
}

/** A text as it would be typed. Notation that is not simple stays as it was written. */
export function plainText(text: string): string {
  return stretchesOf(text)
    .map(({ source, tex }) => (tex && plainTex(tex)) ?? source)
    .join('')
}
