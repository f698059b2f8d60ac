import { refuse, writeSum, type Verdict } from 'abacade/sdk/rules'

export const MOST_DIGITS = 5
export const LARGEST = 10 ** MOST_DIGITS - 1
export const MOST_TERMS = 8
export const MOST_CHARACTERS = 100

const TOO_BIG = `the abacus goes up to ${LARGEST.toLocaleString('en')}`

/** Evens out what keyboards and worksheets differ in: dashes, wide digits, 1,000 and a closing "= ?". */
function tidy(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/[−–—]/g, '-')
    .replace(/(\d),(?=\d{3}(?!\d))/g, '$1')
    .replace(/=\s*\??\s*$/, '')
    .trim()
}

function findFlaw(text: string): string | undefined {
  if (text === '') return 'Type a number, or a sum such as 47 + 38 - 9.'
  if (/[*x×/÷]/i.test(text) && !/[a-wyz]/i.test(text))
    return 'Only adding and taking away work here: use + and -.'
  if (/\d[.,]\d/.test(text)) return 'Use whole numbers only.'
  if (text.includes('=')) return 'Leave out the answer: the abacus will find it.'
  const [stray] = /[^\d\s+-]/u.exec(text) ?? []
  if (stray) return `“${stray}” cannot be part of a sum. Use digits, + and -.`
  if (/^[+-]/.test(text)) return 'Start with a number, not a sign.'
  if (/[+-]\s*([+-]|$)/.test(text)) return 'Put a number after every + and -.'
  if (/\d\s+\d/.test(text)) return 'Put + or - between the numbers.'
}

function findOverflow(terms: readonly number[]): string | undefined {
  if (terms.length > MOST_TERMS) return `A sum can have up to ${MOST_TERMS} numbers.`
  if (terms.some((term) => Math.abs(term) > LARGEST)) return `A number is too big: ${TOO_BIG}.`
  let total = 0
  for (const [index, term] of terms.entries()) {
    total += term
    const soFar = writeSum(terms.slice(0, index + 1))
    if (total < 0) return `${soFar} goes below 0, and an abacus cannot.`
    if (total > LARGEST) return `${soFar} is too big: ${TOO_BIG}.`
  }
  if (terms.every((term) => term === 0)) return 'That moves no beads. Try a number above 0.'
}

/** A typed number or sum as its terms, which are negative where they are taken away. */
export function parseSum(typed: string): { ok: true; terms: number[] } | Exclude<Verdict, void> {
  if (typed.length > MOST_CHARACTERS) return refuse(`A sum can be up to ${MOST_CHARACTERS} characters long.`)
  const text = tidy(typed)
  // `|| 0` turns the -0 of "5 - 0" into a number that survives JSON.
  const terms = (text.replace(/\s/g, '').match(/[+-]?\d+/g) ?? []).map((term) => Number(term) || 0)
  const flaw = findFlaw(text) ?? findOverflow(terms)
  return flaw ? refuse(flaw) : { ok: true, terms }
}
