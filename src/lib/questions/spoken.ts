import { currentLanguage, host } from '@/lib/language/current'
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

const withoutTex = (tex: string): string => plainTex(tex) ?? tex.replace(/[\\{}]/g, ' ')

function spokenTex(tex: string): string {
  return withoutTex(tex)
    .replace(/(\d) (?=\d+\/)/g, '$1 and ')
    .replace(/[⁰¹²³⁴-⁹⁻]+/g, (power) => (IN_NOTATION[power] ? power : `^${power.normalize('NFKC')} `))
    .replace(/./g, (sign) => (IN_NOTATION[sign] ? ` ${IN_NOTATION[sign]} ` : sign))
    .replace(/\s+/g, ' ')
    .trim()
}

/** A text as it is read aloud in a language. In one that is neither English nor the device's, signs are left to the voice. */
export function spoken(text: string, language: string | null = null): string {
  const [tag] = (language ?? currentLanguage()).split('-')
  if (tag !== 'en') {
    const plain = stretchesOf(text)
      .map(({ source, tex }) =>
        tex
          ? withoutTex(tex)
              .replace(/ ?([×÷·:]) ?/g, ' $1 ')
              .replaceAll('-', '−')
          : source,
      )
      .join('')
    const { language: own, maths } = host.abacadeTranslator ?? {}
    return maths && own?.split('-')[0] === tag ? maths.say(plain) : plain
  }
  return stretchesOf(text)
    .map(({ source, tex }) =>
      tex ? spokenTex(tex) : source.replace(/[×÷−□=]/g, (sign) => ` ${SIGNS[sign]} `),
    )
    .join('')
}
