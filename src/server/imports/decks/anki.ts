import { filled } from '@/lib/decks/deck'
import type { CardOptions } from '@/lib/decks/reading'
import type { Row } from '../tables/table'
import { likeliestSeparator } from './card-text'
import type { CardSource } from './cards'
import { htmlToText } from './html-text'
import { splitRows } from './records'

const LINES_SEARCHED = 30
const SETTING =
  /^[\s",;]*#\s*(separator|html|columns|if matches|(?:tags|deck|notetype|guid)(?: column)?)\s*:(.*)/i
const SEPARATORS: Record<string, string> = {
  tab: '\t',
  comma: ',',
  semicolon: ';',
  space: ' ',
  pipe: '|',
  colon: ':',
}
const MOST_COLUMNS = 50

interface Preamble {
  settings: Map<string, string>
  /** The number of its last line. */
  end: number
}

function findPreamble(lines: string[]): Preamble | undefined {
  const found = lines.slice(0, LINES_SEARCHED).map((line) => SETTING.exec(line))
  const settings = new Map(
    found.flatMap((match) => (match ? [[String(match[1]).toLowerCase(), String(match[2])] as const] : [])),
  )
  return settings.size > 0 ? { settings, end: found.findLastIndex(Boolean) + 1 } : undefined
}

/** Without what a spreadsheet adds after it. */
const wordOf = (value = ''): string => /^\s*(\w*)/.exec(value)?.[1]?.toLowerCase() ?? ''

function toSource({ settings, end }: Preamble, rows: Row[], unit: CardSource['unit']): CardSource {
  const labels = [...settings].flatMap(([name, value]) =>
    name.endsWith(' column') ? Number(wordOf(value)) - 1 : [],
  )
  const isHtml = wordOf(settings.get('html')) === 'true'
  const isNote = ({ number, cells }: Row): boolean => {
    const isAlone = filled(cells).length < 2
    const isMarked = /^[\s"]*#/.test(cells.join(''))
    return number > end ? !(isAlone && isMarked) : !isAlone && !isMarked
  }
  return {
    format: 'anki',
    unit,
    rows: rows.filter(isNote),
    content: Array.from({ length: MOST_COLUMNS }, (_, column) => column)
      .filter((column) => !labels.includes(column))
      .slice(0, 2),
    toText(cell) {
      const silent = cell.replace(/\[sound:[^\]]{0,500}\]/g, '')
      return isHtml ? htmlToText(silent) : silent.trim()
    },
  }
}

/** An older export has no settings, and can be told from a list only by its sounds. */
const olderPreamble = (text: string): Preamble | undefined =>
  /\[sound:[^\]\n]{1,500}\.\w+\]/.test(text) ? { settings: new Map([['html', 'true']]), end: 0 } : undefined

/** Anki's export, if the text has its marks. */
export function ankiText(text: string, { betweenSides }: CardOptions): CardSource | undefined {
  const lines = text.split('\n', LINES_SEARCHED * 2)
  const preamble = findPreamble(lines) ?? olderPreamble(text)
  if (!preamble) return undefined
  const value = preamble.settings.get('separator') ?? ''
  const named = SEPARATORS[wordOf(value)] ?? (value.trim()[0] || value[0])
  const notes = lines.slice(preamble.end)
  // A spreadsheet saves it with another separator, and leaves that line as it was.
  const isTrue = named && notes.filter((line) => line.includes(named)).length * 4 > filled(notes).length
  const separator = betweenSides ?? (isTrue ? named : likeliestSeparator(notes.join('\n')))
  const rows = splitRows(text, { separator }).map(({ line, cells }) => ({ number: line, cells }))
  return toSource(preamble, rows, 'Line')
}

export function ankiSheet(rows: Row[]): CardSource | undefined {
  const preamble = findPreamble(rows.slice(0, LINES_SEARCHED).map(({ cells }) => cells.join('\t')))
  return preamble && toSource({ ...preamble, end: rows[preamble.end - 1]?.number ?? 0 }, rows, 'Row')
}
