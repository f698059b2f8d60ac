import { dateFromSerial, dateToSerial, format, getFormatDateInfo } from 'numfmt'
import { positionOfLetter, type Table } from '../tables/table'
import { emphasesOf, emphasesWhere, isColourful, positioned, type Emphasis, type Run } from './looks'
import { Sheets, type Cell } from './sheet'
import { childAt, childrenOf, findAll, parseXml, relationsOf, textOf, type Element } from './xml'

const WORKBOOK = 'xl/workbook.xml'

/** Formats 14 and 22 follow the computer's settings, which the file does not hold, so they cannot be mistaken here. */
// prettier-ignore
const BUILT_IN: Record<string, string> = {
  1: '0', 2: '0.00', 3: '#,##0', 4: '#,##0.00', 9: '0%', 10: '0.00%', 11: '0.00E+00', 12: '# ?/?', 13: '# ??/??',
  14: 'yyyy-mm-dd', 15: 'd-mmm-yy', 16: 'd-mmm', 17: 'mmm-yy', 18: 'h:mm AM/PM', 19: 'h:mm:ss AM/PM', 20: 'h:mm',
  21: 'h:mm:ss', 22: 'yyyy-mm-dd h:mm', 37: '#,##0;(#,##0)', 38: '#,##0;(#,##0)', 39: '#,##0.00;(#,##0.00)',
  40: '#,##0.00;(#,##0.00)', 45: 'mm:ss', 46: '[h]:mm:ss', 47: 'mm:ss.0', 48: '##0.0E+0',
}
/** The other built-in dates, of East Asia. */
const LOCAL_DATE = /^(2[7-9]|3[0-6]|5[0-8])$/
const DAYS_TO_1904 = 1462
const LONGEST_FORMAT = 255
/** The first four of a theme's colours are for text and backgrounds. */
const FIRST_ACCENT = 4

interface Style {
  pattern?: string
  emphases: Emphasis[]
}

interface Workbook {
  strings: Run[][]
  styles: Style[]
  countsFrom1904: boolean
}

function isTinted(colour: Element | undefined): boolean {
  const { rgb, theme, indexed } = colour?.attributes ?? {}
  return isColourful(rgb) || Number(theme) >= FIRST_ACCENT || (Number(indexed) > 9 && Number(indexed) < 64)
}

function emphasesOfFont(font: Element | undefined, fill?: Element): Emphasis[] {
  const has = (name: string): boolean =>
    childrenOf(font, name).some(({ attributes: { val = '' } }) => !/^(0|false|none)$/.test(val))
  const pattern = childAt(fill, 'patternFill')
  return emphasesWhere({
    bold: has('b'),
    underlined: has('u'),
    coloured: isTinted(childAt(font, 'color')),
    highlighted: pattern?.attributes.patternType === 'solid' && isTinted(childAt(pattern, 'fgColor')),
  })
}

function readStyles(part: Buffer | undefined): Style[] {
  const sheet = childAt(parseXml(part), 'styleSheet')
  const [formats = [], fonts = [], fills = [], styles = []] = ['numFmts', 'fonts', 'fills', 'cellXfs'].map(
    (name) => childrenOf(childAt(sheet, name)),
  )
  const patterns = new Map(formats.map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]))
  return styles.map(({ attributes: { numFmtId = '', fontId, fillId } }) => ({
    pattern: (patterns.get(numFmtId) ?? BUILT_IN[LOCAL_DATE.test(numFmtId) ? 14 : Number(numFmtId)])?.slice(
      0,
      LONGEST_FORMAT,
    ),
    emphases: emphasesOfFont(fonts[Number(fontId)], fills[Number(fillId)]),
  }))
}

const unescaped = (text: string): string =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))

/** Without the guides to pronunciation that Japanese text carries. */
function runsOf(string: Element | undefined): Run[] {
  return [string, ...childrenOf(string, 'r')].map((run) => ({
    text: positioned(unescaped(textOf(childAt(run, 't'))), childAt(run, 'rPr', 'vertAlign')?.attributes.val),
    emphases: emphasesOfFont(childAt(run, 'rPr')),
  }))
}

function shownNumber(
  value: number,
  pattern: string | undefined,
  { countsFrom1904 }: Workbook,
): Omit<Cell, 'emphases'> {
  const plain = String(Number(value.toPrecision(15)))
  if (!pattern || /^(general|@)$/i.test(pattern)) return { text: plain }
  try {
    const { day, month, year } = getFormatDateInfo(pattern)
    const isDate = day || month || year
    const serial = isDate && countsFrom1904 ? value + DAYS_TO_1904 : value
    // A fraction's format pads it with spaces.
    const text = format(pattern, serial, { nbsp: false }).replace(/ +/g, ' ').trim()
    return { text: text || plain, year: isDate ? dateFromSerial(serial)[0] : undefined }
  } catch {
    return { text: plain }
  }
}

function readCell(cell: Element, workbook: Workbook): Cell {
  const { t: type = 'n', s: style = 0 } = cell.attributes
  const { pattern, emphases = [] } = workbook.styles[Number(style)] ?? {}
  const value = textOf(childAt(cell, 'v'))
  if (type === 'inlineStr' || (type === 's' && value)) {
    const runs = type === 's' ? workbook.strings[Number(value)] : runsOf(childAt(cell, 'is'))
    if (!runs) throw new Error('Its text is missing.')
    return {
      text: runs.map(({ text }) => text).join(''),
      emphases: [...new Set([...emphases, ...emphasesOf(runs)])],
    }
  }
  if (type === 'b' && value) return { text: /^(1|true)$/.test(value) ? 'TRUE' : 'FALSE', emphases }
  const number =
    type === 'd'
      ? dateToSerial(value.match(/\d+/g)?.map(Number) ?? [])
      : type === 'n' && value
        ? Number(value)
        : NaN
  if (number === undefined || !Number.isFinite(number))
    return { text: unescaped(value), emphases, isError: type === 'e' }
  return { ...shownNumber(number, pattern ?? (type === 'd' ? BUILT_IN[14] : undefined), workbook), emphases }
}

function readSheet(part: Buffer, workbook: Workbook, sheets: Sheets): void {
  let number = 0
  parseXml(part, (row) => {
    if (row.name !== 'row') return false
    // A row or a cell without an address follows the one before it.
    number = Number(row.attributes.r ?? number + 1)
    let column = -1
    for (const cell of childrenOf(row, 'c')) {
      const letters = [...(/^[a-z]*/i.exec(cell.attributes.r ?? '')?.[0] ?? '')]
      column = (letters.reduce((sum, letter) => sum * 26 + positionOfLetter(letter), 0) || column + 2) - 1
      sheets.put(number, column, readCell(cell, workbook))
    }
    return true
  })
  sheets.endSheet()
}

/** An Excel workbook's sheets, with each cell as Excel shows it. */
export function readXlsx(parts: Map<string, Buffer>): Table[] {
  const book = parseXml(parts.get(WORKBOOK))
  const relations = relationsOf(parts, WORKBOOK)
  const partOf = (kind: string): Buffer | undefined =>
    parts.get(relations.find(({ type }) => type === kind)?.path ?? `xl/${kind}.xml`)
  const workbook: Workbook = {
    strings: [],
    styles: readStyles(partOf('styles')),
    countsFrom1904: /^(1|true)$/.test(findAll(book, 'workbookPr')[0]?.attributes.date1904 ?? ''),
  }
  parseXml(
    partOf('sharedStrings'),
    (string) => string.name === 'si' && workbook.strings.push(runsOf(string)) > 0,
  )
  const pathById = new Map(relations.map(({ id, path }) => [id, path]))
  const sheets = new Sheets()
  for (const path of new Set(
    findAll(book, 'sheet').map(({ attributes }) => pathById.get(attributes.id ?? '')),
  )) {
    const part = parts.get(path ?? '')
    if (!part) throw new Error('A sheet is missing.')
    readSheet(part, workbook, sheets)
  }
  return sheets.tables
}
