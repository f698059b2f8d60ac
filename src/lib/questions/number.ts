import { westernDigits } from '@/lib/language/digits'
import { withoutUnit } from './units'

/** A value as a fraction that need not be in its lowest terms. `under` is more than 0. */
interface Exact {
  over: bigint
  under: bigint
}

export interface NumberRules {
  /** How far off an answer may be, such as "0.01". */
  tolerance?: string
  /** It may be typed or left out. Otherwise it is the key's own sign for money, percent or degrees. */
  unit?: string
  form?: 'simplest'
}

export type NumberMark = 'right' | 'wrong' | 'can-be-simpler'

const LONGEST = 100
const UNIT_SIGN = /\p{Sc}|%|°[CF]?/u
const FRACTION = /^(?:(\d+) )?(\d+) ?\/ ?(\d+)$/
const DECIMAL = /^(\d*)(?:[.,](\d*))?$/
/** Thousands and their decimals, as "1,000.5", "1 000,5" and "1.000,5". A lone point is a decimal point. */
const GROUPED = [
  /^([1-9]\d{0,2}(?:,\d{3})+)(?:\.(\d*))?$/,
  /^([1-9]\d{0,2}(?:[ '’]\d{3})+)(?:[.,](\d*))?$/,
  /^([1-9]\d{0,2}(?:\.\d{3})+),(\d+)$/,
  /^([1-9]\d{0,2}(?:\.\d{3}){2,})$/,
]

function plainly(written: string): string {
  return (
    westernDigits(written)
      // Folding all at once would make 1½ into 11/2, and 2² into 22.
      .replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize('NFKC')}`)
      .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
      .replace(/[⁄∕]/g, '/')
      .replace(/[‐-―−]/g, '-')
      .replace(/٫/g, '.')
      .replace(/٬/g, ',')
      .replace(/\s+/g, ' ')
      .trim()
  )
}

function unsigned(text: string, commaIsPoint: boolean): Exact | undefined {
  const [, units = '0', over, under] = FRACTION.exec(text) ?? []
  if (over && under) {
    if (BigInt(under) === 0n) return undefined
    return { over: BigInt(units) * BigInt(under) + BigInt(over), under: BigInt(under) }
  }
  const patterns = commaIsPoint ? [DECIMAL, ...GROUPED] : [...GROUPED, DECIMAL]
  const [, whole = '', decimals = ''] = patterns.map((pattern) => pattern.exec(text)).find(Boolean) ?? []
  const digits = whole.replace(/\D/g, '') + decimals
  return digits ? { over: BigInt(digits), under: 10n ** BigInt(decimals.length) } : undefined
}

function valueOf(written: string, unit = '', commaIsPoint = false): Exact | undefined {
  if (written.length > LONGEST) return undefined
  const { number, over, under } = withoutUnit(plainly(written), unit)
  const [, sign, text = ''] = /^([+-]?) *(.*)/.exec(number.trim()) ?? []
  const value = unsigned(text, commaIsPoint)
  return value && { over: value.over * (sign === '-' ? -over : over), under: value.under * under }
}

const unitOf = (key: string): string | undefined => UNIT_SIGN.exec(key)?.[0]
const divisor = (a: bigint, b: bigint): bigint => (b === 0n ? a : divisor(b, a % b))

function isSimplest(written: string): boolean {
  const [, over, under] = /(\d+) ?\/ ?(\d+)/.exec(plainly(written)) ?? []
  return !over || !under || (BigInt(under) > 1n && divisor(BigInt(over), BigInt(under)) === 1n)
}

export const isNumber = (written: string, unit = unitOf(written)): boolean =>
  valueOf(written, unit) !== undefined

/** Compares by exact value, however either is written. A sum is not a number, and so is wrong. */
export function markNumber(
  key: string,
  given: string,
  { tolerance = '0', unit = unitOf(key), form }: NumberRules = {},
): NumberMark {
  const wanted = valueOf(key, unit)
  if (!wanted) return 'wrong'
  // "3,142" is thousands, except as an answer to what is small and not whole.
  const isSmallPart = wanted.over % wanted.under !== 0n && wanted.over ** 2n < (1000n * wanted.under) ** 2n
  const [got, leeway] = [valueOf(given, unit, isSmallPart), valueOf(tolerance) ?? { over: 0n, under: 1n }]
  if (!got) return 'wrong'
  const gap = (got.over * wanted.under - wanted.over * got.under) * leeway.under
  if (gap ** 2n > (leeway.over * got.under * wanted.under) ** 2n) return 'wrong'
  return form === 'simplest' && !isSimplest(given) ? 'can-be-simpler' : 'right'
}
