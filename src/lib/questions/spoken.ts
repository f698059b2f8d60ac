import { plainTex } from '@/lib/notation/plain'
import { stretchesOf } from '@/lib/notation/stretches'

/** Voices skip these signs, or give them their typographer's names. */
const SIGNS: Record<string, string> = {
  '×': 'times',
  '÷': 'divided by',
  '−': 'minus',
  '□': 'what',
  '=': 'equals',
}

/** In notation, where a stroke or a dash can mean only one thing. */
const IN_NOTATION: Record<string, string> = {
  ...SIGNS,
  '/': 'over',
  '-': 'minus',
  '+': 'plus',
  '√': 'the square root of',
  '∛': 'the cube root of',
  '∜': 'the fourth root of',
  '²': 'squared',
  '³': 'cubed',
  '^': 'to the power',
}

function spokenTex(tex: string): string {
  return (plainTex(tex) ?? tex.replace(/[\\{}]/g, ' '))
    .replace(/(\d) (?=\d+\/)/g, '$1 and ')
    .replace(/[⁰¹²³⁴-⁹⁻]+/g, (power) => (IN_NOTATION[power] ? power : `^${power.normalize('NFKC')} `))
    .replace(/./g, (sign) => (IN_NOTATION[sign] ? ` ${IN_NOTATION[sign]} ` : sign))
    .replace(/\s+/g, ' ')
    .trim()
}

/** A text as it is read aloud. */
export function spoken(text: string): string {
  return stretchesOf(text)
    .map(({ source, tex }) =>
      tex ? spokenTex(tex) : source.replace(/[×÷−□=]/g, (sign) => ` ${SIGNS[sign]} `),
    )
    .join('')
}
