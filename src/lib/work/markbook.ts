import { percentage } from '@/lib/arcade/game/result'
import { wallDay } from '@/lib/classes/time-zone'
import type { Cell } from '@/lib/csv'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import { counts, countsAsRight, type Answer } from '@/lib/questions/record/answer'
import type { Markbook, MarkCell, QuestionSpread, ShownAnswer } from './views'

const STATE_WORDS: Record<MarkCell['state'], string> = {
  'not-started': phrase('Not started'),
  started: phrase('Started'),
  done: phrase('Done'),
  absent: phrase('Absent'),
  excused: phrase('Excused'),
}
const OUTCOME_WORDS = {
  won: phrase('Won'),
  lost: phrase('Lost'),
  drawn: phrase('Drew'),
  played: phrase('Done'),
}

const isMarked = (cell: MarkCell | null): cell is MarkCell => cell?.state === 'done' && cell.asked > 0

/** A percentage, or why there is none. Unfinished work has no mark yet. */
export function markOf(cell: MarkCell): number | string {
  if (isMarked(cell)) return percentage(cell.right, cell.asked)
  const { state, outcome }: MarkCell = cell
  return worded(state === 'done' && outcome ? OUTCOME_WORDS[outcome] : STATE_WORDS[state])
}

/** Of the answers in the cells that have a mark. Null if none has. */
export function overall(cells: (MarkCell | null)[]): number | null {
  const marked = cells.filter(isMarked)
  const total = (of: 'asked' | 'right'): number => marked.reduce((sum, cell) => sum + cell[of], 0)
  return marked.length > 0 ? percentage(total('right'), total('asked')) : null
}

export function markbookTable({ columns, rows, timeZone }: Markbook): Cell[][] {
  return [
    [
      t('Pupil'),
      t('Overall (% right)'),
      t('Late'),
      ...columns.map(({ title, at }) => `${title} (${wallDay(at, timeZone)})`),
    ],
    ...rows.map(({ name, cells }) => [
      name,
      overall(cells),
      cells.filter((cell) => cell?.isLate).length,
      ...cells.map((cell) => cell && markOf(cell)),
    ]),
  ]
}

export const shownAnswer = ({
  key,
  subject,
  prompt,
  answer,
  given,
  isRight,
  verdict,
  mistake,
}: Answer): ShownAnswer => ({
  key,
  subject,
  prompt,
  answer,
  given,
  isRight,
  verdict,
  mistake,
})

/** Adds answers to the spreads, which are by the question's key. */
export function spreadOut(spreads: Map<string, QuestionSpread>, answers: Answer[]): void {
  for (const each of answers) {
    const { key, subject, prompt, answer, given, isRight, mistake, verdict } = each
    const spread = spreads.get(key) ?? {
      key,
      subject,
      prompt,
      answer,
      asked: 0,
      right: 0,
      isVoid: false,
      givens: [],
    }
    spreads.set(key, spread)
    spread.asked++
    spread.right += Number(countsAsRight(each))
    spread.isVoid ||= !counts(each)
    const same = spread.givens.find((other) => other.given === given)
    if (same) same.count++
    else spread.givens.push({ given, isRight, mistake, count: 1, isAccepted: verdict === 'accepted' })
    spread.givens.sort((a, b) => b.count - a.count)
  }
}
