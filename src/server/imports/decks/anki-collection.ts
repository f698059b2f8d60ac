import type Sqlite from 'better-sqlite3'
import * as z from 'zod'
import { openSqliteFile } from '../../db/driver'
import { unpackingMeter } from '../files/zip'
import { unpackZstd } from '../files/zstd'
import { MOST_ROWS_READ, tooManyRows } from '../tables/table'

export interface NoteType {
  isCloze: boolean
  fields: string[]
  templates: { front: string; back: string }[]
}

export interface AnkiCard {
  noteId: string
  type: NoteType | undefined
  values: string[]
  /** Which template it is of, or which gap less one. */
  ordinal: number
}

export interface Collection {
  cards: AnkiCard[]
  findPicture(name: string): Uint8Array | undefined
}

/** The newest first. Beside a newer one, the oldest only holds a card that says to update Anki. */
const COLLECTIONS = ['collection.anki21b', 'collection.anki21', 'collection.anki2']
const CLOZE = 1
const MOST_PARTS = 20_000

/** The numbers and the strings of a Protocol Buffers message, by field. */
function protobufFields(bytes: Buffer, wanted: number): (number | Buffer)[] {
  let at = 0
  const varint = (): number => {
    for (let [value, scale] = [0, 1]; ; scale *= 128) {
      const byte = bytes.readUInt8(at++)
      value += (byte & 127) * scale
      if (byte < 128) return value
    }
  }
  const found: (number | Buffer)[] = []
  while (at < bytes.length) {
    const tag = varint()
    const length = tag % 8 === 0 ? undefined : tag % 8 === 2 ? varint() : tag % 8 === 1 ? 8 : 4
    const value = length === undefined ? varint() : bytes.subarray(at, (at += length))
    if (Math.floor(tag / 8) === wanted) found.push(value)
  }
  return found
}

const protobufText = (bytes: Buffer, field: number): string => String(protobufFields(bytes, field)[0] ?? '')

const id = z.coerce.string()
const blob = z.instanceof(Buffer)
const oldNoteTypes = z.record(
  z.string(),
  z.object({
    type: z.number().default(0),
    flds: z.array(z.object({ name: z.string() })),
    tmpls: z.array(z.object({ qfmt: z.string(), afmt: z.string() })),
  }),
)

function rowsOf<Shape extends z.ZodRawShape>(
  database: Sqlite.Database,
  sql: string,
  shape: Shape,
): z.infer<z.ZodObject<Shape>>[] {
  return z.array(z.object(shape)).parse(database.prepare(`${sql} limit ${MOST_PARTS + MOST_ROWS_READ}`).all())
}

/** Since Anki 2.1.28 they have tables of their own. Before, they were JSON. */
function readNoteTypes(database: Sqlite.Database, tables: string[]): Map<string, NoteType> {
  if (!tables.includes('notetypes')) {
    const [{ models = '' } = {}] = rowsOf(database, 'select models from col', { models: z.string() })
    return new Map(
      Object.entries(oldNoteTypes.parse(JSON.parse(models))).map(([typeId, { type, flds, tmpls }]) => [
        typeId,
        {
          isCloze: type === CLOZE,
          fields: flds.map(({ name }) => name),
          templates: tmpls.map(({ qfmt, afmt }) => ({ front: qfmt, back: afmt })),
        },
      ]),
    )
  }
  const types = new Map<string, NoteType>()
  for (const { id: typeId, config } of rowsOf(database, 'select id, config from notetypes', {
    id,
    config: blob,
  }))
    types.set(typeId, { isCloze: protobufFields(config, 1)[0] === CLOZE, fields: [], templates: [] })
  for (const { ntid, name } of rowsOf(database, 'select ntid, name from fields order by ntid, ord', {
    ntid: id,
    name: z.string(),
  }))
    types.get(ntid)?.fields.push(name)
  for (const { ntid, config } of rowsOf(database, 'select ntid, config from templates order by ntid, ord', {
    ntid: id,
    config: blob,
  }))
    types.get(ntid)?.templates.push({ front: protobufText(config, 1), back: protobufText(config, 2) })
  return types
}

function open(file: Buffer): Sqlite.Database {
  // A database in memory cannot be in write-ahead mode, nor have a collation that only Anki knows.
  const bytes = Buffer.from(file).fill(1, 18, 20)
  for (const { index } of file.toString('latin1').matchAll(/collate unicase/gi))
    bytes.write('collate nocase ', index)
  return openSqliteFile(bytes, { readonly: true })
}

/** Reading a view or a computed column would run the file's own SQL, which a thread cannot be stopped in. */
function plainTables(database: Sqlite.Database): string[] {
  const schema = rowsOf(database, "select name, sql from sqlite_master where type in ('table', 'view')", {
    name: z.string(),
    sql: z.string(),
  })
  const columnsOf = database.prepare('select hidden from pragma_table_xinfo(?)').pluck()
  if (schema.some(({ name, sql }) => !/^create table/i.test(sql) || columnsOf.all(name).some(Boolean)))
    throw new Error('It has more than tables.')
  return schema.map(({ name }) => name)
}

function readCards(database: Sqlite.Database): AnkiCard[] {
  const types = readNoteTypes(database, plainTables(database))
  const cards = rowsOf(database, 'select nid, ord from cards order by nid, ord', { nid: id, ord: z.int() })
  if (cards.length > MOST_ROWS_READ) throw tooManyRows()
  const notes = new Map(
    rowsOf(database, 'select id, mid, flds from notes', { id, mid: id, flds: z.coerce.string() }).map(
      (note) => [note.id, { type: types.get(note.mid), values: note.flds.split('\x1f') }],
    ),
  )
  return cards.map(({ nid, ord }) => ({
    type: undefined,
    values: [],
    ...notes.get(nid),
    noteId: nid,
    ordinal: ord,
  }))
}

/** The zip's name for each file: an old list is JSON, and in a new one the position is the name. */
function readMediaList(list: Buffer): Map<string, string> {
  const named =
    list.indexOf('{') === 0
      ? Object.entries(z.record(z.string(), z.string()).parse(JSON.parse(String(list))))
      : protobufFields(list, 1).map((entry, at) => [String(at), protobufText(blob.parse(entry), 1)] as const)
  return new Map(named.map(([part, name]) => [name.normalize(), part]))
}

/** The cards and pictures of an .apkg or .colpkg file, of any version. */
export function readCollection(parts: Map<string, Buffer>): Collection {
  const count = unpackingMeter()
  const unpacked = new Map<string | undefined, Buffer>()
  const partAt = (name: string | undefined): Buffer | undefined => {
    const packed = parts.get(name ?? '')
    if (packed && !unpacked.has(name)) unpacked.set(name, unpackZstd(packed, count))
    return unpacked.get(name)
  }
  const media = readMediaList(partAt('media') ?? Buffer.alloc(0))
  const database = open(blob.parse(partAt(COLLECTIONS.find((name) => parts.has(name)))))
  try {
    return { cards: readCards(database), findPicture: (name) => partAt(media.get(name.normalize())) }
  } finally {
    database.close()
  }
}
