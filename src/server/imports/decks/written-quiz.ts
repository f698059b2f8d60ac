import type { DeckReading } from '@/lib/decks/reading'
import { MOST_ROWS_READ, positionOfLetter, tooManyRows } from '../tables/table'
import { readKey } from './answer-key'
import { toReading, type Entry } from './entries'

const CHOICE = /^\(?([a-h])[.):]\s+(.*)/i
const KEY = /^(?:(?:correct |right )?answer|ans) ?:(.*)/i
const QUESTION_MARK = /^(?:(?:q|question) ?\d* ?[.):]|\d+[.)])\s+/i

interface Block {
  line: number
  prompt: string[]
  choices: string[]
  key?: string
}

/** A question runs to its answer, or to where the next one plainly starts. */
function toBlocks(lines: string[]): Block[] {
  const blocks: Block[] = []
  for (const [index, line] of lines.entries()) {
    if (!line) continue
    const last = blocks.at(-1)
    const open = last?.key === undefined ? last : undefined
    const [, key] = KEY.exec(line) ?? []
    const [, letter, choice = ''] = CHOICE.exec(line) ?? []
    if (open && key !== undefined) open.key = key.trim()
    else if (open && letter && positionOfLetter(letter) === open.choices.length + 1) open.choices.push(choice)
    else if (open?.choices.length === 0 && lines[index - 1] && !QUESTION_MARK.test(line))
      open.prompt.push(line)
    else blocks.push({ line: index + 1, prompt: [line.replace(QUESTION_MARK, '')], choices: [] })
    if (blocks.length > MOST_ROWS_READ) throw tooManyRows()
  }
  return blocks
}

function toEntry({ line: row, prompt: lines, choices, key }: Block): Entry {
  const prompt = lines.join('\n')
  // In "Q:" and "A:", the A is the answer and not a choice.
  if (choices.length + Number(key !== undefined) === 1)
    return { row, item: { kind: 'card', prompt, answers: [key ?? choices[0]] } }
  const read = readKey(key ?? '', choices, false)
  if ('problem' in read) return { row, problem: read.problem }
  return { row, item: { prompt, answers: read.answers, wrong: read.wrong } }
}

/** Questions as a document has them, each above its lettered choices and an "Answer:" line; or undefined. */
export function readWrittenQuiz(text: string): DeckReading | undefined {
  const lines = text.split('\n').map((line) => line.trim())
  const top = lines.slice(0, 200)
  const isWritten = top.some(
    (line, at) =>
      (KEY.test(line) && CHOICE.test(top[at - 1] || top[at - 2] || '')) ||
      (/^(q|question) ?\d* ?:/i.test(line) && /^(a|answer) ?:/i.test(top[at + 1] ?? '')),
  )
  return isWritten ? toReading('written', toBlocks(lines).map(toEntry), { unit: 'Line' }) : undefined
}
