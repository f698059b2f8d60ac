import { phrase, refuse, writeSum, type Verdict } from 'abacade/sdk/rules'

export const MOST_DIGITS = 5
export const LARGEST = 10 ** MOST_DIGITS - 1
export const MOST_TERMS = 8
export const MOST_CHARACTERS = 100

const largest = LARGEST.toLocaleString('en')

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
  if (text === '') return phrase('Type a number, or a sum such as 47 + 38 - 9.')
  if (/[*x×/÷]/i.test(text) && !/[a-wyz]/i.test(text))
    return phrase('Only adding and taking away work here: use + and -.')
  if (/\d[.,]\d/.test(text)) return phrase('Use whole numbers only.')
  if (text.includes('=')) return phrase('Leave out the answer: the abacus will find it.')
  const [stray] = /[^\d\s+-]/u.exec(text) ?? []
  if (stray) return phrase('“{stray}” cannot be part of a sum. Use digits, + and -.', { stray })
  if (/^[+-]/.test(text)) return phrase('Start with a number, not a sign.')
  if (/[+-]\s*([+-]|$)/.test(text)) return phrase('Put a number after every + and -.')
  if (/\d\s+\d/.test(text)) return phrase('Put + or - between the numbers.')
}

function findOverflow(terms: readonly number[]): string | undefined {
  if (terms.length > MOST_TERMS)
    return phrase('A sum can have up to {mostTerms} numbers.', { mostTerms: MOST_TERMS })
  if (terms.some((term) => Math.abs(term) > LARGEST))
    return phrase('A number is too big: the abacus goes up to {largest}.', { largest })
  let total = 0
  for (const [index, term] of terms.entries()) {
    total += term
    const soFar = writeSum(terms.slice(0, index + 1))
    if (total < 0) return phrase('{soFar} goes below 0, and an abacus cannot.', { soFar })
    if (total > LARGEST)
      return phrase('{soFar} is too big: the abacus goes up to {largest}.', { soFar, largest })
  }
  if (terms.every((term) => term === 0)) return phrase('That moves no beads. Try a number above 0.')
}

/** A typed number or sum as its terms, which are negative where they are taken away. */
export function parseSum(typed: string): { ok: true; terms: number[] } | Exclude<Verdict, void> {
  if (typed.length > MOST_CHARACTERS)
    return refuse(
      phrase('A sum can be up to {mostCharacters} characters long.', { mostCharacters: MOST_CHARACTERS }),
    )
  const text = tidy(typed)
  // `|| 0` turns the -0 of "5 - 0" into a number that survives JSON.
  const terms = (text.replace(/\s/g, '').match(/[+-]?\d+/g) ?? []).map((term) => Number(term) || 0)
  const flaw = findFlaw(text) ?? findOverflow(terms)
  return flaw ? refuse(flaw) : { ok: true, terms }
}
