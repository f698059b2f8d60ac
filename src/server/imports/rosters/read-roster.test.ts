import { strToU8, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { paragraph, wordParts, wordTable, zipOf } from '../testing/files'
import { sheetRow, workbook } from '../testing/workbook'
import { readRoster } from './read-roster'

const read = (file: string | Uint8Array) => readRoster(typeof file === 'string' ? Buffer.from(file) : file)
const namesIn = async (file: string | Uint8Array) => (await read(file)).pupils.map(({ name }) => name)

test.each<[string, string, string[]]>([
  ['one name a line', "Ana\r\n\r\n  Zoë O'Neil \n李明\n=1+1", ['Ana', "Zoë O'Neil", '李明', '=1+1']],
  ['names on one line', 'Ana, Ben, Cy', ['Ana', 'Ben', 'Cy']],
  ['names that run over lines', 'Ana, Ben, Cy, Dee\nEve and Fay', ['Ana', 'Ben', 'Cy', 'Dee', 'Eve', 'Fay']],
  ["a mail's recipients", '"Silva, Ana" <a@b.example>; Ben Li <b@b.example>', ['Ana Silva', 'Ben Li']],
  ['a suffix', 'King, Max, Jr.\nBen Li, Jr.', ['Max King', 'Ben Li']],
  ['remarks', 'Ana (mum: Maria)\nBen - no nuts\nSam (B)', ['Ana', 'Ben', 'Sam (B)']],
  ['a teacher and a total', 'Mrs. Reed\n3B\nAna\nTotal: 1 pupil', ['Ana']],
  ["a school system's headers", 'Legal Surname,Preferred Forename\nSilva,Ana', ['Ana S.']],
  ["parents' columns", 'Parent First,Student First,Student Last\nRui,Ana,Silva', ['Ana S.']],
  ['list numbers and addresses', '1. Ana Silva <ana@school.example>\n2) Ben\n3.', ['Ana Silva', 'Ben']],
  ['"Last, First"', 'Silva, Ana\nde la Cruz, Ben\nCy', ['Ana Silva', 'Ben de la Cruz', 'Cy']],
  ['"Last, First" under a header', 'Name,Mark\n"Silva, Ana",3\nOkoro, Ben,4', ['Ana Silva', 'Ben Okoro']],
  ['"Last, First" between semicolons', 'Silva, Ana;7\nOkoro, Ben;8', ['Ana Silva', 'Ben Okoro']],
  [
    'a title, blank rows and semicolons',
    'Pupils;;\n;;\nLast Name;First Name;Email\nSilva;Ana;a@b.example',
    ['Ana S.'],
  ],
  ['a title and no header', 'Class 3B\n\nAna\nBen', ['Ana', 'Ben']],
  ['two pupils with one name', 'Ana\nAna', ['Ana', 'Ana']],
  [
    'family names that start alike',
    'First name\tSurname\nAna\tSilva\nAna\tSmith\nBen\tSmith',
    ['Ana Si.', 'Ana Sm.', 'Ben S.'],
  ],
  [
    'a grade export',
    'Last Name,First Name,Quiz\nDate,,1 May\nPoints,,10\nClass average,,7\nSilva,Ana,7',
    ['Ana S.'],
  ],
  ['a name in two cases', 'First name,Surname\nANA,Silva\nAna,Smith', ['ANA Si.', 'Ana Sm.']],
  ['a list copied from a chat', '```csv\nAna\nBen\n```', ['Ana', 'Ben']],
  ['a pupil called Child', 'Silva, Ana\nChild, Emma\nLi, Ben', ['Ana Silva', 'Emma Child', 'Ben Li']],
  ['Child at its top', 'Child, Mark\nLi, Ben', ['Mark Child', 'Ben Li']],
  ['Child alone', 'Child, Emma', ['Emma Child']],
  ['Child in columns', 'Emma\tChild\t7\nBen\tLi\t8', ['Emma C.', 'Ben L.']],
  ['other words for names', 'List, Ida\nLast, Tom\nDate, Kimi', ['Ida List', 'Tom Last', 'Kimi Date']],
  ['Child for a header', 'Child,Parent\nEmma,Maria', ['Emma']],
  ['Child beside marks', 'Child,Mark\nEmma,7', ['Emma']],
  ["Canvas's Test Student", 'Student,ID\n  Points Possible,\n"Li, Ben",1\n"Student, Test",2', ['Ben Li']],
  ['a Test Student and no header', 'Li, Ben\nStudent, Test', ['Ben Li']],
  ['a Test Student in two columns', 'LastName,FirstName\nLi,Ben\nStudent,Test', ['Ben L.']],
  ['a German header', 'Name;Vorname\nMüller;Jörg', ['Jörg M.']],
  ['a name that is too long', 'Maximiliana Alexandrina Featherstonehaugh', ['Maximiliana F.']],
  [
    'other columns and no header',
    'asilva,Ana Silva,tulip\n20417,Ben Okoro,Maria Okoro',
    ['Ana Silva', 'Ben Okoro'],
  ],
])('a list with %s gives the right pupils', async (_, text, names) => {
  expect(await namesIn(text)).toEqual(names)
})

test.each<[string, Buffer, string[]]>([
  ['UTF-8 with a mark', Buffer.from('\ufeffName\nZoë'), ['Zoë']],
  ['UTF-16', Buffer.from('\ufeffName\nZoë', 'utf16le'), ['Zoë']],
  ['UTF-16 without a mark', Buffer.from('Name\nZoë', 'utf16le').swap16(), ['Zoë']],
  ['Windows-1252', Buffer.from('Zo\xeb O\x92Neil\n\x8aimon', 'latin1'), ['Zoë O’Neil', 'Šimon']],
  ['Windows-1252 with a power', Buffer.from('Nu\xf1o\nR\xb3', 'latin1'), ['Nuño', 'R³']],
  ['Mac Roman', Buffer.from('J\x9arg\nJ\x9frgen', 'latin1'), ['Jörg', 'Jürgen']],
  ['Windows-1254', Buffer.from('Ay\xfee\nI\xfe\xfdl', 'latin1'), ['Ayşe', 'Işıl']],
  ['Windows-1250', Buffer.from('Micha\xb3\n\xa3ucja', 'latin1'), ['Michał', 'Łucja']],
  [
    'Windows-1251',
    Buffer.from('c0edede00acde0f2e0ebfcff0ac0ebe5eaf1e0ede4f00acde8eaeeebe0e9', 'hex'),
    ['Анна', 'Наталья', 'Александр', 'Николай'],
  ],
])('%s is recognised', async (_, bytes, names) => {
  expect(await namesIn(bytes)).toEqual(names)
})

test('OneRoster gives its enabled pupils, and nothing but their names', async () => {
  const reading = await read(
    [
      'password,role,familyName,sourcedId,givenName,enabledUser,status,email',
      'tulip,student,Silva,9001,Ana,true,active,ana@school.example',
      'tulip,teacher,Reed,9002,Tess,true,active,tess@school.example',
      'tulip,student,Okoro,9003,Ben,FALSE,active,ben@school.example',
      'tulip,student,Lund,9004,Cy,true,tobedeleted,cy@school.example',
      'tulip,student,,9005,,true,active,dee@school.example',
    ].join('\n'),
  )
  expect(reading).toEqual({
    pupils: [{ name: 'Ana S.' }],
    leftOut: 3,
    otherSheets: 0,
    problems: [
      { row: 4, message: 'This pupil is not enabled.' },
      { row: 5, message: 'This pupil is marked to be deleted.' },
      { row: 6, message: 'It has an email address, but no name.' },
    ],
  })
})

test('two columns without a header are not guessed at in silence', async () => {
  expect(await read('Ana\tSilva\nBen\tOkoro')).toMatchObject({
    pupils: [{ name: 'Ana S.' }, { name: 'Ben O.' }],
    problems: [{ row: 1, message: expect.stringContaining('no header') }],
  })
})

test('names above a header do not vanish in silence', async () => {
  expect((await read('Ana Silva\nStudents\nBen Li')).problems).toMatchObject([{ row: 1 }])
})

test.each([
  ['a list', [paragraph('Class 3B'), paragraph('Ana Silva', 0), paragraph('Ben Li', 0)]],
  ['a table', [paragraph('Class 3B'), wordTable(['No.', 'Name'], ['1', 'Ana Silva'], ['2', 'Ben Li'])]],
])('a Word document with %s gives its pupils', async (_, body) => {
  expect(await namesIn(zipOf(wordParts(...body)))).toEqual(['Ana Silva', 'Ben Li'])
})

test('a row that may be several pupils says so', async () => {
  expect((await read('Li, Ben\nAna, Cy, Dee')).problems).toMatchObject([{ row: 2 }])
})

test('a workbook is read by cell address, and its problems have its row numbers', async () => {
  const rows = [
    sheetRow(1, { A: 'Spring term' }),
    sheetRow(3, { B: 'Email', D: 'Student name (as on the register)' }),
    sheetRow(4, { D: 'Silva, Ana' }),
    sheetRow(7, { B: 'ben@school.example' }),
  ]
  expect(await read(workbook(rows.join('')))).toMatchObject({
    pupils: [{ name: 'Ana Silva' }],
    problems: [{ row: 7 }],
  })
})

test.each<[string, () => string | Uint8Array, RegExp]>([
  ['an empty file', () => ' \n', /empty/],
  ['a header alone', () => 'Name,Email', /No names/],
  ['a file without a column of names', () => 'username,password\nasilva,tulip', /Row 1 is a header/],
  ['an open quotation mark', () => 'Ana\n"tulip\nCy', /Row 2 has a quotation mark/],
  ['a PDF', () => '%PDF-1.7 tulip', /is a PDF/],
  ['a picture', () => Buffer.from('89504e470d0a1a0a0000000d', 'hex'), /neither text nor/],
  ['another kind of zip', () => zipSync({ 'users.csv': strToU8('tulip') }), /not an Excel workbook/],
  ['half a workbook', () => workbook(sheetRow(1, { A: 'tulip' })).subarray(0, 200), /damaged/],
  ['too many bytes', () => 'a'.repeat(LIMITS.importBytes + 1), /too big/],
  ['too many rows', () => 'a\n'.repeat(LIMITS.importRows + 1), /more than 20,000 rows/],
  ['a workbook that unpacks too far', () => workbook(' '.repeat(LIMITS.unpackedBytes)), /unpacks to more/],
  ['a cell in the far corner', () => workbook(sheetRow(1_000_000, { XFD: 'tulip' })), /spreads over/],
])('%s is refused with the cause, and is not quoted', async (_, make, cause) => {
  const { message } = await read(make()).catch((error) => error)
  expect(message).toMatch(cause)
  expect(message).not.toContain('tulip')
})
