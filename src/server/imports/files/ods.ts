import type { Table } from '../tables/table'
import { emphasesOf, emphasesWhere, isColourful, positioned, type Emphasis, type Run } from './looks'
import { Sheets, type Cell } from './sheet'
import { childAt, childrenOf, parseXml, type Element } from './xml'

type Styles = Map<string | undefined, { emphases: Emphasis[]; position?: string }>

const MOST_SPACES = 20
const SIGNS = new Map([
  ['tab', '\t'],
  ['line-break', '\n'],
])

function addStyle(style: Element, styles: Styles): void {
  const text = childAt(style, 'text-properties')?.attributes ?? {}
  const emphases = emphasesWhere({
    bold: text['font-weight'] === 'bold',
    underlined: (text['text-underline-style'] ?? 'none') !== 'none',
    coloured: isColourful(text.color),
    highlighted: isColourful(childAt(style, 'table-cell-properties')?.attributes['background-color']),
  })
  styles.set(style.attributes.name, { emphases, position: text['text-position'] })
}

function runsOf(node: Element | string, styles: Styles): Run[] {
  if (typeof node === 'string') return [{ text: node, emphases: [] }]
  const sign =
    node.name === 's'
      ? ' '.repeat(Math.min(Number(node.attributes.c ?? 1), MOST_SPACES))
      : SIGNS.get(node.name)
  if (sign) return runsOf(sign, styles)
  const { emphases = [], position } = styles.get(node.attributes['style-name']) ?? {}
  return node.children
    .flatMap((child) => runsOf(child, styles))
    .map((run) => ({
      text: positioned(run.text, position),
      emphases: [...new Set([...emphases, ...run.emphases])],
    }))
}

/** Its paragraphs are the cell as it is shown. A comment's lie deeper. */
function readCell(cell: Element, columnStyle: string | undefined, styles: Styles): Cell {
  const {
    'style-name': style = columnStyle,
    'date-value': date,
    'value-type': type,
    value = '',
  } = cell.attributes
  const paragraphs = childrenOf(cell, 'p').map((paragraph) => runsOf(paragraph, styles))
  const text = paragraphs.map((runs) => runs.map((run) => run.text).join('')).join('\n') || value
  return {
    text: value ? text.replace(/ +/g, ' ').trim() : text,
    emphases: [...new Set([...(styles.get(style)?.emphases ?? []), ...emphasesOf(paragraphs.flat())])],
    year: date === undefined ? undefined : parseInt(date),
    isError: type === 'error',
  }
}

const repeats = ({ attributes }: Element, what: 'rows' | 'columns'): number =>
  Math.max(1, Number(attributes[`number-${what}-repeated`] ?? 1))

/** An OpenDocument spreadsheet's sheets. */
export function readOds(content: Buffer | undefined): Table[] {
  const sheets = new Sheets()
  const styles: Styles = new Map()
  let columns: { end: number; style?: string }[] = []
  let number = 1

  const readRow = (row: Element): void => {
    const end = number + repeats(row, 'rows')
    let column = 0
    for (const element of childrenOf(row)) {
      const [first, last] = [column, (column += repeats(element, 'columns'))]
      const cell = readCell(element, columns.find((each) => first < each.end)?.style, styles)
      // Empty cells repeat to the sheet's edge, and a merged cell hides those that it covers.
      if (!cell.text.trim() || element.name !== 'table-cell') continue
      for (let down = number; down < end; down++)
        for (let at = first; at < last; at++) sheets.put(down, at, cell)
    }
    number = end
  }

  parseXml(content, (element) => {
    if (element.name === 'style') addStyle(element, styles)
    if (element.name === 'table-row') readRow(element)
    if (element.name === 'table-column') {
      const end = (columns.at(-1)?.end ?? 0) + repeats(element, 'columns')
      columns.push({ end, style: element.attributes['default-cell-style-name'] })
    }
    if (element.name === 'table') {
      sheets.endSheet()
      ;[columns, number] = [[], 1]
    }
    return element.name === 'table-row'
  })
  return sheets.tables
}
