import { strToU8, zipSync } from 'fflate'
import type { CardOptions } from '@/lib/decks/reading'
import { openSqliteFile } from '../../db/driver'
import { readDeck } from '../decks/read-deck'

export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==',
  'base64',
)

export const read = (file: string | Uint8Array, options?: CardOptions) => readDeck(Buffer.from(file), options)

/** Each item as `kind~prompt~right+right~wrong+wrong~seconds`. */
export const itemsIn = async (file: string | Uint8Array, options?: CardOptions) =>
  (await read(file, options)).items.map(({ kind, prompt, answers, wrong, seconds }) =>
    [kind, prompt, answers.join('+'), wrong.join('+'), seconds ?? ''].join('~').replace(/~+$/, ''),
  )

export type Parts = Record<string, string | Uint8Array>

export const zipOf = (parts: Parts) =>
  zipSync(
    Object.fromEntries(
      Object.entries(parts).map(([name, part]) => [name, typeof part === 'string' ? strToU8(part) : part]),
    ),
  )

export const run = (text: string, properties = '') =>
  `<w:r><w:rPr>${properties}</w:rPr><w:t>${text}</w:t></w:r>`

/** A paragraph, at a level of the document's one list if that is given. */
export function paragraph(content: string, level?: number) {
  const listed =
    level === undefined ? '' : `<w:numPr><w:ilvl w:val="${level}"/><w:numId w:val="1"/></w:numPr>`
  return `<w:p><w:pPr>${listed}</w:pPr>${content.startsWith('<') ? content : run(content)}</w:p>`
}

export const wordTable = (...rows: string[][]) =>
  `<w:tbl>${rows.map((cells) => `<w:tr>${cells.map((cell) => `<w:tc>${paragraph(cell)}</w:tc>`).join('')}</w:tr>`).join('')}</w:tbl>`

export const DRAWING = '<w:r><w:drawing><a:blip r:embed="p"/></w:drawing></w:r>'

export const wordParts = (...body: string[]): Parts => ({
  'word/document.xml': `<w:document><w:body>${body.join('')}</w:body></w:document>`,
  'word/numbering.xml': `<w:numbering><w:abstractNum w:abstractNumId="0">
    <w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:lvlText w:val="%1."/></w:lvl>
    <w:lvl w:ilvl="1"><w:start w:val="1"/><w:numFmt w:val="lowerLetter"/><w:lvlText w:val="%2)"/></w:lvl>
    <w:lvl w:ilvl="2"><w:numFmt w:val="bullet"/><w:lvlText w:val="o"/></w:lvl>
    </w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num></w:numbering>`,
  'word/styles.xml': '<w:styles><w:style w:styleId="Strong"><w:rPr><w:b/></w:rPr></w:style></w:styles>',
  'word/_rels/document.xml.rels':
    '<Relationships><Relationship Id="p" Type="x/image" Target="media/1.png"/></Relationships>',
  'word/media/1.png': PNG,
})

export const odsParts = (rows: string): Parts => ({
  mimetype: 'application/vnd.oasis.opendocument.spreadsheet',
  'content.xml': `<office:document-content>
    <style:style style:name="up"><style:text-properties style:text-position="super 58%"/></style:style>
    <style:style style:name="bold"><style:text-properties fo:font-weight="bold"/></style:style>
    <table:table>${rows}</table:table></office:document-content>`,
})

/** A Zstandard frame of blocks that are stored as they are. */
function zstd(bytes: Uint8Array) {
  const blocks = [Buffer.from('28b52ffd0058', 'hex')]
  for (let at = 0, size = 100_000; at === 0 || at < bytes.length; at += size) {
    const [block, header] = [bytes.subarray(at, at + size), Buffer.alloc(3)]
    header.writeUIntLE(block.length * 8 + Number(at + size >= bytes.length), 0, 3)
    blocks.push(header, Buffer.from(block))
  }
  return Buffer.concat(blocks)
}

/** A field of Protocol Buffers, of up to 16,383 bytes. */
function field(number: number, value: string | Buffer) {
  const { length } = Buffer.from(value)
  return Buffer.concat([Buffer.from([number * 8 + 2, (length & 127) | 128, length >> 7]), Buffer.from(value)])
}

const back = (name: string) => `{{FrontSide}}\n\n<hr id=answer>\n\n{{${name}}}`
const NOTE_TYPES = {
  reversed: {
    type: 0,
    fields: ['Front', 'Back'],
    templates: [
      ['{{Front}}', back('Back')],
      ['{{Back}}', back('Front')],
    ],
  },
  cloze: {
    type: 1,
    fields: ['Text', 'Extra'],
    templates: [['{{cloze:Text}}', '{{cloze:Text}}<br>{{Extra}}']],
  },
  capitals: {
    type: 0,
    fields: ['Country', 'Note', 'Capital'],
    templates: [
      [
        '<script>x</script>Capital of {{Country}}?{{^Note}}!{{/Note}}{{type:Capital}}',
        '{{Note}} {{Capital}}',
      ],
    ],
  },
}

export type AnkiNote = [type: keyof typeof NOTE_TYPES, fields: string[], cards: number[]]

export function ankiCollection(notes: AnkiNote[], isNew: boolean, moreSql = '') {
  const database = openSqliteFile(':memory:')
  const insert = (table: string, ...values: unknown[]) =>
    database.prepare(`insert into ${table} values (${values.map(() => '?')})`).run(...values)
  const idOf = (name: string) => 1_700_000_000_000 + Object.keys(NOTE_TYPES).indexOf(name)
  database.exec(`create table col (models text); create table cards (nid integer, ord integer);
    create table notes (id integer primary key, mid integer, flds text)`)
  if (isNew)
    database.exec(`create table notetypes (id integer primary key, config blob);
      create table templates (ntid integer, ord integer, config blob, primary key (ntid, ord)) without rowid;
      create table fields (ntid integer, ord integer, name text COLLATE nocase , primary key (ntid, ord)) without rowid;
      create unique index names on fields (name, ntid)`)
  const models: Record<number, object> = {}
  for (const [name, { type, fields, templates }] of Object.entries(NOTE_TYPES)) {
    const tmpls = templates.map(([qfmt, afmt]) => ({ qfmt, afmt }))
    models[idOf(name)] = { type, flds: fields.map((each) => ({ name: each })), tmpls }
    if (!isNew) continue
    insert('notetypes', idOf(name), Buffer.concat([Buffer.from(type ? [8, 1] : []), field(3, '.card {}')]))
    fields.forEach((each, at) => insert('fields', idOf(name), at, each))
    tmpls.forEach(({ qfmt, afmt }, at) =>
      insert('templates', idOf(name), at, Buffer.concat([field(1, qfmt!), field(2, afmt!)])),
    )
  }
  insert('col', isNew ? '' : JSON.stringify(models))
  notes.forEach(([type, fields, cards], id) => {
    insert('notes', id, idOf(type), fields.join('\x1f'))
    for (const ordinal of cards) insert('cards', id, ordinal)
  })
  const bytes = database.exec(moreSql).serialize()
  database.close()
  // As Anki leaves it: in write-ahead mode, and with a collation of its own.
  if (isNew) bytes.fill(2, 18, 20).write('COLLATE unicase', bytes.indexOf('COLLATE nocase '))
  return bytes
}

/** It holds one picture, "a cat.png". */
export function ankiParts(notes: AnkiNote[], version: 'anki2' | 'anki21' | 'anki21b'): Parts {
  const stub = {
    'collection.anki2': ankiCollection([['reversed', ['Please update Anki', 'Now'], [0]]], false),
  }
  if (version !== 'anki21b')
    return {
      ...stub,
      [`collection.${version}`]: ankiCollection(notes, false),
      media: '{"0":"a.mp3","1":"a cat.png"}',
      1: PNG,
    }
  const media = Buffer.concat(['a.mp3', 'a cat.png'].map((name) => field(1, field(1, name))))
  return {
    ...stub,
    'collection.anki21b': zstd(ankiCollection(notes, true)),
    media: zstd(media),
    1: zstd(PNG),
  }
}
