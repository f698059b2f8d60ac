import { headerKey, type Row } from '../tables/table'
import { isCapitalised, tidy } from './names'

/** For each column, the headers that it goes by, the surest first. */
const HEADERS = {
  given: [
    /^(student|pupil|child|legal)?s?(first|given|fore|christian)names?$/,
    /^preferred(first|given|fore)names?$/,
    /^(student|pupil|child)?(first|given)$|^(fname|vorname|prenom|nombres?|nome|voornaam)$/,
  ],
  family: [
    /^(student|pupil|child|legal)?s?(last|family|sur)names?$/,
    /^preferred(last|family|sur)names?$/,
    /^(student|pupil|child)?(last|family)$|^(lname|nachname|familienname|nomdefamille|(primer)?apellidos?|cognome|achternaam)$/,
  ],
  whole: [
    /^(student|pupil|child|learner|display|full)s?(full)?names?$|^nameof(the)?(student|pupil|child)$/,
    /^(names?|nom|naam|姓名|氏名|(preferred|nick)name|knownas|nombrecompleto)$/,
    /^(lastfirst|lastnamefirstname|surnameforename|apellidosynombre|nom(et)?prenom|namevorname)$/,
    /^(students?|pupils?|child|children|learners?|schuler(in)?|eleves?|alumnos?)$/,
  ],
  id: [/^sourcedid$/],
  role: [/^role$/],
  status: [/^status$/],
  enabled: [/^enableduser$/],
}
const PRIVATE_HEADER =
  /^(student)?(e?mail(address)?|username|login|password|sourcedid|id|phone|dateofbirth|dob)$/
const ROWS_SEARCHED = 30

export type Columns = Partial<Record<keyof typeof HEADERS, number>>

export interface Header {
  row: Row
  columns: Columns
}

function columnsOf({ cells }: Row): Columns {
  const keys = cells.map(headerKey)
  const found = Object.entries(HEADERS).flatMap(([column, patterns]) => {
    const places = patterns.map((pattern) => keys.findIndex((key) => pattern.test(key)))
    const place = places.find((index) => index >= 0)
    return place === undefined ? [] : [[column, place] as const]
  })
  return Object.fromEntries(found)
}

export function hasNames({ given, whole }: Columns): boolean {
  return given !== undefined || whole !== undefined
}

/** Headers that are somebody's family name too. */
const ALSO_A_NAME =
  /^(child|children|student|pupil|learner|schuler|first|last|given|family|nome|nombre|date|points|list|class|school|room|miss)$/
/** Headers of columns that hold capitalised words, as a column of names does. */
const OF_WORDS =
  /parent|mother|father|guardian|carer|contact|teacher|tutor|partner|buddy|name|^(class|house|group|team|table|form|gender|sex|level|language|school|town|city|country|notes?|comments?|klasse|gruppe|clase|curso|grupo|classe|list|register|roster)$/
const NEIGHBOURS = 10

/** "Child, Emma" among rows such as "Silva, Ana" is a pupil, though one of her names is a header's word. */
export function isPerson(row: Row, rows: Row[]): boolean {
  const namesIn = ({ cells }: Row): number[] =>
    cells.flatMap((cell, at) => (isCapitalised(tidy(cell)) ? at : []))
  const columns = namesIn(row)
  const keys = columns.map((at) => headerKey(tidy(row.cells[at] ?? '')))
  const other = keys.find((key) => !ALSO_A_NAME.test(key))
  if (keys.length !== 2 || !keys.some((key) => ALSO_A_NAME.test(key)) || other === undefined) return false
  if (
    OF_WORDS.test(other) ||
    PRIVATE_HEADER.test(other) ||
    Object.values(HEADERS)
      .flat()
      .some((pattern) => pattern.test(other))
  )
    return false
  const near = rows
    .slice(0, ROWS_SEARCHED)
    .filter((each) => each !== row)
    .slice(-NEIGHBOURS)
  return near.filter((each) => String(namesIn(each)) === String(columns)).length * 2 >= near.length
}

/** The row that names the most columns, which a title such as "Pupils" above it does not. */
export function findHeader(rows: Row[]): Header | undefined {
  const top = rows.slice(0, ROWS_SEARCHED).map((row) => ({ row, columns: columnsOf(row) }))
  const privateCount = ({ row }: Header): number =>
    row.cells.filter((cell) => PRIVATE_HEADER.test(headerKey(cell))).length
  const weight = (header: Header): number => Object.keys(header.columns).length + privateCount(header)
  // Under a row of data, "Student" is somebody's role.
  const firstData = top.findIndex(
    ({ row }) =>
      row.cells.filter((cell) => cell.trim()).length > 1 && row.cells.some((cell) => cell.includes('@')),
  )
  const candidates = top
    .slice(0, firstData < 0 ? undefined : firstData)
    .filter(({ row }) => !isPerson(row, rows))
    .filter(({ row }) => !row.cells.includes('student') || row.number === rows[0]?.number)
  const [named] = candidates.filter(({ columns }) => hasNames(columns)).sort((a, b) => weight(b) - weight(a))
  return named ?? candidates.find((header) => privateCount(header) > 0 || header.columns.family !== undefined)
}
