import { LIMITS } from '@/lib/arcade/protocol/limits'
import { phrase } from '@/lib/language/phrase'
import { tooManyRows, unreadable, type Row, type Table } from '../tables/table'
import { emphasesOf, emphasesWhere, isColourful, positioned, type Picture, type Run } from './looks'
import { equationToTex } from './word-equation'
import { labeller, valueAt } from './word-numbering'
import { childAt, childrenOf, findAll, parseXml, relationsOf, textOf, type Element } from './xml'

/** A paragraph, or a line of one. */
export interface Line {
  runs: Run[]
  pictures: Picture[]
  isHeading?: boolean
  tableRow?: number
}

export interface WordDocument {
  /** Those of its tables too. */
  lines: Line[]
  tables: Table[]
}

/** Tracked deletions, and the copy of a drawing that is there for older programs. */
const UNSEEN = /^(del|moveFrom|Fallback|pPr|rt)$/
const SIGNS = new Map(Object.entries({ tab: '\t', ptab: '\t', br: '\n', cr: '\n', noBreakHyphen: '-' }))
/** Of the Symbol and Wingdings fonts, those that a school's quiz tends to have. */
// prettier-ignore
const SYMBOLS = new Map(Object.entries({
  Symbol: { b4: '×', b8: '÷', b0: '°', b1: '±', a3: '≤', b3: '≥', b9: '≠', 70: 'π', d6: '√', '2d': '−', ae: '→', b7: '•' },
  Wingdings: { fc: '✓', fe: '☑', fd: '☒', a8: '☐', '6f': '☐', 71: '☐', e0: '→' },
}).flatMap(([font, signs]) => Object.entries(signs).map(([code, sign]) => [`${font} ${code}`, sign])))
const MOST_BASE_STYLES = 10
const MOST_COLUMNS = 63

export const textOfLine = ({ runs }: Line): string => runs.map(({ text }) => text).join('')

export const tooManyLines = (): Error =>
  unreadable(
    phrase('That has more than {documentLines} lines. Keep only those that you need.', {
      documentLines: LIMITS.documentLines.toLocaleString('en'),
    }),
  )

const isShaded = (properties: Element | undefined): boolean =>
  isColourful(childAt(properties, 'shd')?.attributes.fill)

class Reader {
  readonly document: WordDocument = { lines: [], tables: [] }
  readonly #styles: Map<string | undefined, Element>
  readonly #label: ReturnType<typeof labeller>
  readonly #pictures: Map<string | undefined, Buffer | undefined>
  #rowCount = 0

  constructor(parts: Map<string, Buffer>, main: string) {
    const relations = relationsOf(parts, main)
    const partOf = (kind: string): Element =>
      parseXml(parts.get(relations.find(({ type }) => type === kind)?.path ?? `word/${kind}.xml`))
    this.#styles = new Map(
      findAll(partOf('styles'), 'style').map((style) => [style.attributes.styleId ?? '', style]),
    )
    this.#label = labeller(partOf('numbering'))
    this.#pictures = new Map(relations.map(({ id, path }) => [id, parts.get(path)]))
  }

  readBlocks(parent: Element | undefined): void {
    for (const block of childrenOf(parent)) {
      if (block.name === 'p') this.#readParagraph(block)
      else if (block.name === 'tbl') this.#readTable(block)
      else if (!UNSEEN.test(block.name)) this.readBlocks(block)
    }
  }

  /** A style's properties, then those of the styles that it is based on. */
  #inherited(id: string | undefined, name: string, depth = 0): Element[] {
    const style = depth < MOST_BASE_STYLES ? this.#styles.get(id) : undefined
    return style
      ? [...childrenOf(style, name), ...this.#inherited(valueAt(style, 'basedOn'), name, depth + 1)]
      : []
  }

  #readRun(run: Element, paragraph: Element | undefined): Run {
    const layers = [
      ...childrenOf(run, 'rPr'),
      ...this.#inherited(valueAt(run, 'rPr', 'rStyle'), 'rPr'),
      ...this.#inherited(valueAt(paragraph, 'pStyle'), 'rPr'),
    ]
    const setting = (name: string): Element | undefined =>
      layers.flatMap((layer) => childrenOf(layer, name))[0]
    const isOn = (name: string): boolean =>
      setting(name) !== undefined && !/^(0|false|off|none|white)$/.test(setting(name)?.attributes.val ?? '')
    const pieces = childrenOf(run).map((piece) => {
      const { font, char = '' } = piece.attributes
      if (piece.name === 'sym') return SYMBOLS.get(`${font} ${char.slice(-2).toLowerCase()}`) ?? '\ufffd'
      return piece.name === 't' ? textOf(piece).replaceAll('\n', ' ') : (SIGNS.get(piece.name) ?? '')
    })
    const text = pieces.join('')
    // LibreOffice moves a small figure up or down, where Word calls it a superscript or a subscript.
    const shift = setting('sz') && /^[-+−]?\d{1,2}$/.test(text) ? setting('position') : undefined
    return {
      text: isOn('vanish') ? '' : positioned(text, (setting('vertAlign') ?? shift)?.attributes.val),
      emphases: emphasesWhere({
        bold: isOn('b'),
        underlined: isOn('u'),
        highlighted: isOn('highlight') || [paragraph, ...layers].some(isShaded),
        coloured: isColourful(setting('color')?.attributes.val),
      }),
    }
  }

  #labelOf(properties: Element | undefined): string {
    const layers = [properties, ...this.#inherited(valueAt(properties, 'pStyle'), 'pPr')]
    const [list, level = 0] = ['numId', 'ilvl'].map((name) =>
      layers.map((layer) => valueAt(layer, 'numPr', name)).find(Boolean),
    )
    return list ? this.#label(list, Number(level)) : ''
  }

  #addLine(): Line {
    const line: Line = { runs: [], pictures: [] }
    if (this.document.lines.push(line) > LIMITS.documentLines) throw tooManyLines()
    return line
  }

  #readParagraph(paragraph: Element): void {
    const properties = childAt(paragraph, 'pPr')
    const label = this.#labelOf(properties)
    let line = this.#addLine()
    const write = ({ text, emphases }: Run): void =>
      text
        .split('\n')
        .forEach((piece, at) => (line = at > 0 ? this.#addLine() : line).runs.push({ text: piece, emphases }))
    const visit = (element: Element): void => {
      const { name, attributes } = element
      if (name === 'txbxContent') return this.readBlocks(element)
      if (name === 'oMath') return write({ text: `\\(${equationToTex(element)}\\)`, emphases: [] })
      if (name === 'r') write(this.#readRun(element, properties))
      if (name === 'blip' || name === 'imagedata')
        line.pictures.push(this.#pictures.get(attributes.embed ?? attributes.id) ?? null)
      if (!UNSEEN.test(name)) childrenOf(element).forEach(visit)
    }
    if (label) write({ text: `${label} `, emphases: [] })
    visit(paragraph)
    line.isHeading = /^((sub)?title|heading)/i.test(
      valueAt(this.#styles.get(valueAt(properties, 'pStyle')), 'name') ?? '',
    )
  }

  #readTable(table: Element): void {
    const { lines, tables } = this.document
    const rows = findAll(table, 'tr').flatMap((element): Row[] => {
      if (childAt(element, 'trPr', 'del')) return []
      const row: Required<Row> = { number: ++this.#rowCount, cells: [], looks: [] }
      for (const cell of findAll(element, 'tc')) {
        const start = lines.length
        this.readBlocks(cell)
        const own = lines.slice(start)
        for (const line of own) line.tableRow ??= row.number
        if (isShaded(childAt(cell, 'tcPr')))
          for (const run of own.flatMap(({ runs }) => runs))
            run.emphases = [...new Set([...run.emphases, 'highlighted' as const])]
        row.looks[row.cells.length] = {
          emphases: emphasesOf(own.flatMap(({ runs }) => runs)),
          pictures: own.flatMap(({ pictures }) => pictures),
        }
        const span = Math.min(Number(valueAt(cell, 'tcPr', 'gridSpan')) || 1, MOST_COLUMNS)
        row.cells.push(own.map(textOfLine).join('\n').trim(), ...Array<string>(span - 1).fill(''))
      }
      return row.cells.some(Boolean) || row.looks.some(({ pictures }) => pictures?.length) ? [row] : []
    })
    if (this.#rowCount > LIMITS.importRows) throw tooManyRows()
    // A table that goes on after a heading or a page break is the same table.
    const last = tables.at(-1)
    if (last && last.rows[0]?.cells.length === rows[0]?.cells.length) last.rows.push(...rows)
    else if (rows.length > 0) tables.push({ separator: null, rows })
  }
}

/** A Word document as it reads on the page, with the numbers and letters of its lists. */
export function readDocx(parts: Map<string, Buffer>, main: string): WordDocument {
  const reader = new Reader(parts, main)
  reader.readBlocks(childAt(parseXml(parts.get(main)), 'document', 'body'))
  return reader.document
}
