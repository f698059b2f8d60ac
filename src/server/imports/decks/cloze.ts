import { LIMITS } from '@/lib/arcade/protocol/limits'
import { phrase } from '@/lib/language/phrase'
import type { Entry } from './entries'

interface Gap {
  /** One gap can be asked on several cards, as {{c1,2::…}}. */
  numbers: number[]
  inside: Piece[]
  hint?: string
}
type Piece = string | Gap

const MARK = /(\{\{c\d{1,3}(?:,\d{1,3}){0,9}::|\}\})/
const LONGEST = LIMITS.questionTextLength * 5

export const hasCloze = (text: string): boolean => /\{\{c\d[\d,]{0,40}::/.test(text)

/** Undefined if a gap is left open, or they nest too deep. */
function parse(text: string): Piece[] | undefined {
  const top: Gap = { numbers: [], inside: [] }
  const open = [top]
  for (const token of text.split(MARK)) {
    const gap = open.at(-1) ?? top
    if (token === '}}' && gap !== top) open.pop()
    else if (token !== '}}' && MARK.test(token)) {
      const inner = { numbers: token.slice(3, -2).split(',').map(Number), inside: [] }
      gap.inside.push(inner)
      if (open.push(inner) > LIMITS.importNesting) return undefined
    } else {
      const [word = '', ...hint] = gap === top ? [token] : token.split('::')
      gap.inside.push(word)
      if (hint.length > 0) gap.hint = hint.join('::')
    }
  }
  return open.length === 1 ? top.inside : undefined
}

const gapsIn = (pieces: Piece[]): Gap[] =>
  pieces.flatMap((piece) => (typeof piece === 'string' ? [] : [piece, ...gapsIn(piece.inside)]))

/** The text with the gaps of one number hidden. What they hide is added to `answers`. */
function shown(pieces: Piece[], asked?: number, answers: string[] = []): string {
  const texts = pieces.map((piece) => {
    if (typeof piece === 'string') return piece
    if (asked === undefined || !piece.numbers.includes(asked)) return shown(piece.inside, asked, answers)
    answers.push(shown(piece.inside).trim())
    return `[${piece.hint || '…'}]`
  })
  return texts.join('')
}

/** One card for each number that the gaps have, or for the `only` one. */
export function clozeCards(text: string, only?: number): Omit<Entry, 'row'>[] {
  if (text.includes('::image-occlusion:'))
    return [{ problem: phrase('It hides parts of a picture, which cannot be played here.') }]
  if (text.length > LONGEST)
    return [
      {
        problem: phrase('A question can have at most {questionTextLength} characters.', {
          questionTextLength: LIMITS.questionTextLength,
        }),
      },
    ]
  const pieces = parse(text)
  if (!pieces)
    return [
      {
        problem: phrase('Its gaps are not all closed with {close}, or nest more than {importNesting} deep.', {
          close: '}}',
          importNesting: LIMITS.importNesting,
        }),
      },
    ]
  const numbers = only === undefined ? new Set(gapsIn(pieces).flatMap((gap) => gap.numbers)) : [only]
  return [...numbers].map((asked) => {
    const answers: string[] = []
    return {
      item: {
        kind: 'card',
        prompt: shown(pieces, asked, answers),
        answers: [[...new Set(answers)].join(', ')],
      },
    }
  })
}

/** What fills the gaps of a card that Anki has already drawn, as "Bees make [...]" and "Bees make honey". */
export function gapsFilledBy(front: string, back: string): string | undefined {
  const [start = '', ...stretches] = front.split(/\[[^[\]]{1,100}\]/)
  if (stretches.length === 0 || !back.startsWith(start) || back.startsWith(front)) return undefined
  if (!start && !stretches.some((stretch) => /\p{L}/u.test(stretch))) return undefined
  let at = start.length
  const answers: string[] = []
  for (const stretch of stretches) {
    const end = `${back}\n`.indexOf(stretch || '\n', at + 1)
    if (end < 0) return undefined
    answers.push(back.slice(at, end).trim())
    at = end + stretch.length
  }
  return [...new Set(answers)].join(', ')
}
