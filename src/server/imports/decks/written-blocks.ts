import { phrase } from '@/lib/language/phrase'
import type { Picture } from '../files/looks'
import { headerKey, MOST_ROWS_READ, tooManyRows } from '../tables/table'
import { LETTER, placeOfLetter } from './answer-key'
import type { Piece } from './written-lines'
import { ANSWER, EXPLANATION, QUESTION, RIGHT_ANSWER, SOLUTION, wholly } from './words'

/** One question, with what stands under it. */
export interface Block {
  line: number
  /** Its own, by which a list of answers names it. */
  number?: number
  /** It starts with a number or with "Q:". */
  isLabelled: boolean
  prompt: string[]
  pictures: Picture[]
  /** By their letters, so there may be holes. */
  choices: (Piece | undefined)[]
  key?: string
  explanation?: string
  remark?: string
}

const KEY_WORD = wholly(`(?:the|la)?(?:${RIGHT_ANSWER}|${ANSWER}|${SOLUTION})(?:is|es|est|ist)?`)
const QUESTION_WORD = wholly(`q|${QUESTION}`)
const EXPLAINS = new RegExp(`^(${EXPLANATION}|expl|reason|justifi)`)
const NOTES = /^(hint|points?$|marks?$|difficulty|topic)/
const NAMED = /^(?:[-•✓✔✅]\ufe0f? ?)?(\p{L}[\p{L} .()]{0,30}?) ?(?:[:：=]|\s[-–]\s|$)(.*)/su
/** "Ans. (b)" and "The answer is B" have no colon. */
const NAMED_LETTER = new RegExp(`^(\\p{L}[\\p{L} ]{1,30})\\.? (\\(?${LETTER}\\)?)\\.?$`, 'iu')
const QUESTION_MARK = /^(\p{L}{1,12}) ?(\d*) ?(?:[.):]\s*|$)/u
const SHORT_KEY = new RegExp(`(\\d{1,4}) ?[-–.):=]? ?(${LETTER})(?![\\p{L}\\d])[.)]?`, 'giu')

/** "Answer: B" has the name "answer" and the value "B". */
function named({ whole }: Piece): { name: string; value: string } {
  const text = whole.replace(/^([*_])(\p{L}.*)\1$/u, '$2')
  const [, name = '', value = ''] = NAMED_LETTER.exec(text) ?? NAMED.exec(text) ?? []
  return { name: headerKey(name), value: value.replace(/^[\s_.…]+$/, '').trim() }
}

/** The number and the words of a question that starts with "3." or "Question 3:". */
function opening({ label, whole, text }: Piece): { number?: number; text: string } | undefined {
  if (label?.kind === 'number') return { number: label.place, text }
  const [mark = '', word = '', digits] = QUESTION_MARK.exec(whole) ?? []
  if (!QUESTION_WORD.test(headerKey(word)) || (!digits && mark === word)) return undefined
  return { number: digits ? Number(digits) : undefined, text: whole.slice(mark.length) }
}

export const choicesUnder = ({ choices }: Block): Piece[] => choices.flatMap((choice) => choice ?? [])

export const looksAsked = ({ isLabelled, prompt }: Block): boolean =>
  isLabelled || /[?？]$/.test(prompt.at(-1) ?? '')

/** Questions are numbered too, so a number is a choice only in a run from 1 under a question. */
function isNumberedChoice(block: Block, { label, text }: Piece, next: Piece | undefined): boolean {
  if (label?.place !== block.choices.length + 1 || !looksAsked(block) || /[?？]$/.test(text)) return false
  if (label.place === 1) return next?.label?.kind === 'number' && next.label.place === 2
  const hasOwnChoices = next?.label !== undefined && next.label.place <= 1
  return !(hasOwnChoices && label.place === (block.number ?? 0) + 1)
}

function takeChoice(block: Block, piece: Piece, next: Piece | undefined): boolean {
  const { label } = piece
  const kindSoFar = choicesUnder(block)[0]?.label?.kind
  if (label?.kind === 'letter') {
    if (label.place === 1 && kindSoFar && kindSoFar !== 'letter')
      // They were statements, which the lettered choices are about.
      block.prompt.push(...block.choices.splice(0).map((statement) => statement?.whole ?? ''))
    if (block.choices[label.place - 1] || (label.place > 1 && kindSoFar !== 'letter')) return false
    block.choices[label.place - 1] = piece
    return true
  }
  if (!label || (kindSoFar ?? label.kind) !== label.kind) return false
  if (label.kind === 'number' && !isNumberedChoice(block, piece, next)) return false
  block.choices.push(piece)
  return true
}

function takeKey(block: Block, piece: Piece, next: Piece | undefined): boolean {
  const { name, value } = named(piece)
  if (KEY_WORD.test(name) && (value || /[:：]/.test(piece.whole))) {
    // An empty one is a space for the pupil to write in, or a heading over the choices.
    if (value) block.key = value
    return true
  }
  // A letter alone is a key in a table's next cell.
  const letter = name.length === 1 ? piece.whole : /[:：]/.test(piece.whole) ? value : ''
  const isInOtherLanguage =
    !(EXPLAINS.test(name) || NOTES.test(name)) &&
    !/^(level|grade|group|section|part|set|version)$/.test(name) &&
    block.choices.length > 1 &&
    block.choices[placeOfLetter(letter) - 1] !== undefined &&
    !(next && KEY_WORD.test(named(next).name))
  if (isInOtherLanguage)
    Object.assign(block, {
      key: letter,
      remark: phrase('A letter under the choices was taken to give the right answer.'),
    })
  return isInOtherLanguage
}

/** More of a question, or the rest of a choice that ran over its line. */
function takeMore(block: Block, piece: Piece, next: Piece | undefined): boolean {
  if (opening(piece)) return false
  const last = block.choices.at(-1)
  if (!last) {
    if (piece.isApart && !block.isLabelled && block.prompt.join('')) return false
    block.prompt.push(piece.whole)
    block.pictures.push(...piece.pictures)
    return true
  }
  const goesOn =
    next?.label?.kind === 'letter'
      ? next.label.place === block.choices.length + 1
      : next && KEY_WORD.test(named(next).name)
  if (
    piece.label ||
    piece.isApart ||
    !goesOn ||
    block.choices.length + Number(next?.label !== undefined) < 2 ||
    /[?？]$/.test(piece.whole)
  )
    return false
  Object.assign(last, {
    text: `${last.text} ${piece.whole}`.trim(),
    pictures: [...last.pictures, ...piece.pictures],
  })
  return true
}

/** The entries of a line in a list of answers: "1. B", "1-B 2-A" or "3. Paris". */
function keysIn(text: string): [number: number, key: string][] {
  if (/^[\s,;|]*$/.test(text.replace(SHORT_KEY, '')))
    return [...text.matchAll(SHORT_KEY)].map(([, number, letter = '']) => [Number(number), letter])
  const [, number, key] = /^(\d{1,4}) ?[-–.):]\s+(.*[^?])$/s.exec(text) ?? []
  return key ? [[Number(number), key]] : []
}

/** Gives the questions above a heading such as "Answers" their keys. Returns how many pieces that took. */
function takeKeyList(blocks: Block[], pieces: Piece[], at: number): number {
  const heading = pieces[at]
  if (!heading) return 0
  const { name, value } = named(heading)
  const last = blocks.at(-1)
  if (!KEY_WORD.test(name) || !last || (value && keysIn(value).length < 2)) return 0
  const keys = keysIn(value)
  let end = at + 1
  for (; end < pieces.length; end++) {
    const more = keysIn(pieces[end]?.whole ?? '')
    if (!more[0] || more[0][0] <= (keys.at(-1)?.[0] ?? 0)) break
    keys.push(...more)
  }
  const byNumber = new Map<number | undefined, Block[]>()
  if (keys[0]?.[0] !== 1) return 0
  for (const block of blocks.filter(({ key }) => key === undefined))
    byNumber.set(block.number, [block, ...(byNumber.get(block.number) ?? []).slice(0, 1)])
  // Under the only question so far, these are its choices.
  if (!byNumber.has(1) || (!byNumber.has(2) && keys.length > 1)) return 0
  for (const [number, key] of keys) {
    const [block, namesake] = byNumber.get(number) ?? []
    if (block && !namesake) block.key = key
  }
  return end - at
}

/** A question runs to its answer, or to where the next one plainly starts. */
export function toBlocks(pieces: Piece[]): Block[] {
  const blocks: Block[] = []
  /** Those since the last list of answers. */
  const unlisted: Block[] = []
  let listEnd = 0
  for (const [at, piece] of pieces.entries()) {
    if (at < listEnd) continue
    listEnd = at + takeKeyList(unlisted, pieces, at)
    if (at < listEnd) {
      blocks.push(...unlisted.splice(0))
      continue
    }
    const [last, next] = [unlisted.at(-1), pieces[at + 1]]
    const { name, value } = named(piece)
    if (
      last &&
      value &&
      (EXPLAINS.test(name) || NOTES.test(name)) &&
      (last.key ?? last.choices[0]) &&
      !next?.label?.kind.startsWith('letter')
    ) {
      if (EXPLAINS.test(name)) last.explanation ??= value
      else last.remark ??= phrase('Notes under the questions were left out.')
      continue
    }
    if (
      last &&
      last.key === undefined &&
      [takeChoice, takeKey, takeMore].some((take) => take(last, piece, next))
    )
      continue
    const start = opening(piece)
    if (blocks.length + unlisted.length > MOST_ROWS_READ) throw tooManyRows()
    unlisted.push({
      line: piece.line,
      number: start?.number,
      isLabelled: start !== undefined,
      prompt: [start?.text ?? piece.whole],
      pictures: [...piece.pictures],
      choices: [],
    })
  }
  return [...blocks, ...unlisted]
}
