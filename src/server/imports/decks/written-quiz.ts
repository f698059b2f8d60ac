import { LIMITS } from '@/lib/arcade/protocol/limits'
import { filled } from '@/lib/decks/deck'
import type { DeckReading } from '@/lib/decks/reading'
import { phrase } from '@/lib/language/phrase'
import { tooManyLines, type Line } from '../files/docx'
import { NO_KEY, placeOfLetter, readKey, type Key } from './answer-key'
import { toCard } from './cards'
import { fromKey, toReading, type Entry } from './entries'
import { readMarks, STARRED, tellingMarks, unstarred, type Marked } from './marked-key'
import { choicesUnder, looksAsked, toBlocks, type Block } from './written-blocks'
import { toLine, toPieces } from './written-lines'
import { trueOrFalse } from './words'

const LINES_SEARCHED = 500
const HOW_TO_MARK = phrase(
  'To mark a right answer, put a star before it, or a line such as "Answer: B" under the choices. Bold type is lost in pasting, so bring the Word file itself.',
)

const marked = ({ choices }: Block): Marked[] =>
  Array.from(choices, (choice) => choice ?? { text: '', marks: [] })

/** A key in words, beside which a star may say the same or something else. */
function withKey(key: string, written: Marked[]): Key {
  const byKey = readKey(
    key,
    written.map(({ text }) => text),
  )
  const byMarks = readMarks(written)
  if ('problem' in byKey || 'problem' in byMarks) return byKey
  if (byKey.choices.every(({ isRight }, at) => isRight === byMarks.choices[at]?.isRight))
    return { choices: byMarks.choices }
  const [mark] = tellingMarks(written.map(unstarred))
  return {
    ...byKey,
    doubt: phrase('Its answer is given as "{key}", but another choice is {mark}.', { key, mark }),
  }
}

function answersOf(block: Block, prompt: string): Omit<Entry, 'row'> {
  const [only, second] = choicesUnder(block)
  if (second || (only && block.key))
    return fromKey(block.key ? withKey(block.key, marked(block)) : readMarks(marked(block)))
  // In "Q:" and "A:", the A is the answer and not a choice.
  const answer = block.key ?? (only && /^a[:.]/i.test(only.whole) ? only.text : undefined)
  if (answer === undefined)
    return { problem: only ? phrase('It has only one choice.') : phrase('It has no choices and no answer.') }
  if (block.key && placeOfLetter(answer) && /\n|\b\p{L}[.)] /u.test(prompt))
    return {
      problem: phrase('Its choices cannot be told apart. Put each on a line of its own, lettered from A.'),
    }
  const pair = trueOrFalse(answer)
  return pair ? fromKey({ choices: pair }) : toCard(prompt, answer)
}

function toEntry(block: Block): Entry {
  const prompt = filled(block.prompt).join('\n')
  const { item, problem, remark = block.remark } = answersOf(block, prompt)
  const hasPictureInAnswer = choicesUnder(block).some(({ pictures }) => pictures.length > 0)
  const isLost = choicesUnder(block).some(({ text, pictures }) => !text && pictures.length > 0)
  const shared = { row: block.line, about: prompt, pictures: block.pictures, hasPictureInAnswer }
  if (isLost) return { ...shared, problem: phrase('Its choices are pictures. Add it in the editor.') }
  return { ...shared, item: item && { ...item, prompt }, explanation: block.explanation, problem, remark }
}

/** Whether only a quiz would be laid out so. A list of words can have letters, bullets and bold type too. */
function isTelling(block: Block, areInCells: boolean): boolean {
  const [first, second] = choicesUnder(block)
  if (!second) return looksAsked(block) && (block.key !== undefined || /^a:/i.test(first?.whole ?? ''))
  const isLettered = first?.label?.kind === 'letter'
  if (block.key !== undefined) return isLettered || looksAsked(block)
  const [mark] = tellingMarks(marked(block).map(unstarred))
  return isLettered
    ? mark === STARRED || (looksAsked(block) && !areInCells) || mark !== undefined
    : looksAsked(block) && mark !== undefined
}

/** Questions as a document has them, each above its choices; or undefined. */
export function readWrittenQuiz(source: string | Line[]): DeckReading | undefined {
  const linesUpTo = (most: number): Line[] =>
    typeof source === 'string' ? source.split('\n', most).map(toLine) : source.slice(0, most)
  const top = toPieces(linesUpTo(LINES_SEARCHED))
  // Such questions in a column, with their keys in the next, are a list of cards.
  const areInCells = top.some(({ whole }) => /^[^"]*"[,;\t]|[,;\t][a-h]$/i.test(whole))
  if (!toBlocks(top).some((block) => isTelling(block, areInCells))) return undefined
  const lines = linesUpTo(LIMITS.documentLines + 1)
  if (lines.length > LIMITS.documentLines) throw tooManyLines()
  const blocks = toBlocks(toPieces(lines))
  const first = blocks.findIndex((block) => looksAsked(block) || (block.key ?? block.choices[0]))
  const entries = blocks.slice(first).map(toEntry)
  const remarks: string[] = entries.some(({ problem }) => problem === NO_KEY.problem) ? [HOW_TO_MARK] : []
  if (first > 0) remarks.push(phrase('What stands above the first question was left out.'))
  return toReading('written', entries, { unit: phrase('Line'), remarks })
}
