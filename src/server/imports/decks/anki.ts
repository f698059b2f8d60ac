import { filled } from '@/lib/decks/deck'
import type { CardOptions } from '@/lib/decks/reading'
import { phrase } from '@/lib/language/phrase'
import type { Row } from '../tables/table'
import { likeliestSeparator } from './card-text'
import type { CardSource } from './cards'
import { gapsFilledBy } from './cloze'
import { readHtml } from './html-text'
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

export const withoutSounds = (field: string): string =>
  field.replace(/\[sound:[^\]]{0,500}\]|\[anki:play:[^\]]{0,20}\]|\[\[type:[^\]]{0,200}\]\]/g, '')

const ANSWER_RULE = /<hr id=["']?answer["']? ?\/?>/i
const NO_PICTURES = phrase(
  'A text export holds no pictures. To bring them too, export an Anki Deck Package (.apkg) with its media.',
)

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
  const toText = (cell: string): string =>
    isHtml ? readHtml(withoutSounds(cell)).text : withoutSounds(cell).trim()
  const notes = rows.filter(isNote)
  const content = Array.from({ length: MOST_COLUMNS }, (_, column) => column)
    .filter((column) => !labels.includes(column))
    .slice(0, 2)
  // An export of cards has each back as it is drawn, with the front at its top.
  const [fronts = [], backs = []] = content.map((column) =>
    notes.slice(0, LINES_SEARCHED).map(({ cells }) => toText(cells[column] ?? '')),
  )
  const repeats = (back: string, front: string): boolean =>
    front !== '' && back.startsWith(front) && /^\s/.test(back.slice(front.length))
  const areDrawn = fronts.filter((front, at) => repeats(backs[at] ?? '', front)).length > fronts.length * 0.8
  return {
    format: 'anki',
    unit,
    rows: notes,
    content,
    remarks:
      isHtml && notes.some(({ cells }) => cells.some((cell) => /<img /i.test(cell))) ? [NO_PICTURES] : [],
    toText,
    answerOn(cell, front) {
      if (ANSWER_RULE.test(cell)) return toText(cell.split(ANSWER_RULE).at(-1) ?? '')
      const back = toText(cell)
      if (areDrawn && repeats(back, front)) return back.slice(front.length).trim()
      return ((front.includes('[...]') || /class=.?cloze/.test(cell)) && gapsFilledBy(front, back)) || back
    },
  }
}

/** An older export has no settings, and can be told from a list only by its sounds, or the rule on its cards. */
const olderPreamble = (text: string): Preamble | undefined =>
  /\[sound:[^\]\n]{1,500}\.\w+\]/.test(text) || ANSWER_RULE.test(text)
    ? { settings: new Map([['html', 'true']]), end: 0 }
    : undefined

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
  return toSource(preamble, rows, phrase('Line'))
}

export function ankiSheet(rows: Row[]): CardSource | undefined {
  const preamble = findPreamble(rows.slice(0, LINES_SEARCHED).map(({ cells }) => cells.join('\t')))
  return preamble && toSource({ ...preamble, end: rows[preamble.end - 1]?.number ?? 0 }, rows, phrase('Row'))
}
