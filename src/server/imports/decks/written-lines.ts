import { phrase } from '@/lib/language/phrase'
import { textOfLine, type Line } from '../files/docx'
import { emphasesOf, type Picture, type Run } from '../files/looks'
import { LETTER, placeOfLetter } from './answer-key'
import { STARRED } from './marked-key'

/** A line of a written quiz, or one of several choices on a line. */
export interface Piece {
  line: number
  /** With its label. */
  whole: string
  text: string
  label?: { kind: 'letter' | 'number' | 'bullet'; place: number }
  marks: string[]
  pictures: Picture[]
  /** An empty line stands above it. */
  isApart: boolean
}

const STAR = '[*✓✔✅☑☒]\\ufe0f?'
const LETTERED = new RegExp(
  `^(?:[-•] )?(?<star>${STAR} ?)?[([]?(?<letter>${LETTER})(?:[)\\]]\\.?\\s*|[.:](?:\\s+|$)|\\.\\)\\s*|\\.(?=\\p{L}{2}|\\d))`,
  'iu',
)
const NUMBERED = new RegExp(
  `^(?<star>${STAR} ?)?\\(?(?<number>\\d{1,5})(?:\\)\\s*|\\.-?(?:\\s+|$|(?=[\\p{Lu}¿])))`,
  'u',
)
const BULLETED =
  /^(?:[-*] )?(?:\[ ?\]|\( ?\)|(?<star>\[x\]|\(x\)|[☑☒✓✔✅]\ufe0f?)|[☐□○◯•◦▪])\s*|^(?:[-–]|(?<bullet>\*))\s+/i
const NEXT_LABEL = new RegExp(`(?<=^|\\s)(?:${STAR})?\\(?(${LETTER})([.)])\\s`, 'giu')
const ONLY_A_LABEL = new RegExp(`^\\(?(${LETTER}|\\d{1,4})([.)]?)$`, 'i')
const BOLD = /(?<![\p{L}\p{N}*])\*\*([^*\s][^*]*)\*\*/u
const LONGEST_SPLIT = 5000

/** A line of plain text. One that was copied from a chat has its bold type in Markdown. */
export function toLine(text: string): Line {
  const stretches =
    text.length > LONGEST_SPLIT ? [text] : text.replace(/^#{1,6} |^\s*([-_*=])\1{2,}\s*$/, '').split(BOLD)
  return {
    runs: stretches.map((piece, at): Run => ({ text: piece, emphases: at % 2 ? ['bold'] : [] })),
    pictures: [],
  }
}

/** Where each choice starts in "a) Swift  b) Emu". In "c) Both a) and b)" only the first does. */
function choiceStarts(text: string): number[] {
  if (text.length > LONGEST_SPLIT) return []
  const starts: { index: number; place: number; style: string }[] = []
  for (const { index, 1: letter = '', 2: sign } of text.matchAll(NEXT_LABEL)) {
    const [before, last, place] = [text.slice(0, index), starts.at(-1), placeOfLetter(letter)]
    const style = `${letter === letter.toLowerCase()}${sign}`
    const isSpaced = /(\t|\s\s)$/.test(before.slice(-2))
    const follows = last
      ? style === last.style && (isSpaced ? place > last.place : place === last.place + 1)
      : !before.trim() || (place === 1 && (isSpaced || /[?:_…]$/.test(before.trimEnd())))
    if (follows) starts.push({ index, place, style })
  }
  // "A. Susan B. Anthony" is one choice.
  const isName = starts.length === 2 && starts[0]?.style === 'false.' && !/\t|\s\s/.test(text.trim().slice(3))
  return starts.length > 1 && !isName ? starts.map(({ index }) => index) : []
}

function toPiece(
  { runs }: Line,
  written: string,
  from: number,
): Omit<Piece, 'line' | 'pictures' | 'isApart'> {
  const whole = written.trim()
  const start = from + written.indexOf(whole)
  const found = LETTERED.exec(whole) ?? NUMBERED.exec(whole) ?? BULLETED.exec(whole)
  const { star, bullet, letter, number } = found?.groups ?? {}
  const textStart = start + (found?.[0].length ?? 0)
  const marks = [
    ...emphasesOf(runs, textStart, start + whole.length),
    ...emphasesOf(runs, start, textStart).map((emphasis) => phrase('{emphasis} in its letter', { emphasis })),
    ...((star ?? bullet) ? [STARRED] : []),
  ]
  const kind = letter ? 'letter' : number ? 'number' : 'bullet'
  const place = letter ? placeOfLetter(letter) : Number(number ?? 0)
  return { whole, text: whole.slice(textStart - start), marks, ...(found && { label: { kind, place } }) }
}

/** A table may have "A" in one cell and the choice in the next. */
function withLabelsJoined(lines: Line[]): Line[] {
  const joined = [...lines]
  for (const [at, line] of joined.entries()) {
    const next = joined[at + 1]
    if (!next || line.tableRow === undefined || next.tableRow !== line.tableRow) continue
    const [, label, sign] = ONLY_A_LABEL.exec(textOfLine(line).trim()) ?? []
    const following = textOfLine(next).trim()
    if (!label || !following || following === String(Number(label) + 1)) continue
    const runs = [...line.runs, { text: sign ? ' ' : '. ', emphases: [] }, ...next.runs]
    joined.splice(at, 2, { ...next, runs }, { runs: [], pictures: [] })
  }
  return joined
}

export function toPieces(written: Line[]): Piece[] {
  const lines = withLabelsJoined(written)
  return lines.flatMap((line, index) => {
    const text = textOfLine(line)
    const above = lines[index - 1]
    const starts = [0, ...choiceStarts(text)]
    return starts
      .map((from, at) => ({
        ...toPiece(line, text.slice(from, starts[at + 1]), from),
        line: index + 1,
        pictures: at === starts.length - 1 ? line.pictures : [],
        isApart:
          !above || above.isHeading === true || (!textOfLine(above).trim() && above.pictures.length === 0),
      }))
      .filter(({ whole, pictures }) => whole || pictures.length > 0)
  })
}
