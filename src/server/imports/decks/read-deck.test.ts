import fc from 'fast-check'
import Papa from 'papaparse'
import { describe, expect, test } from 'vitest'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { BLANK_ITEM, ITEM_KINDS } from '@/lib/decks/deck'
import { deckToCsv, deckToJson } from '@/lib/decks/export'
import type { CardOptions } from '@/lib/decks/reading'
import { itemsIn, read, zipOf } from '../testing/files'
import { workbookOf } from '../testing/workbook'

const grid = (...rows: string[]) => rows.map((row) => row.split('~'))
const BLOOKET =
  'Question #~Question Text~Answer 1~Answer 2~Answer 3\n(Optional)~Answer 4\n(Optional)~Time Limit (sec)~Correct Answer(s)'
const oldOffice = (stream: string) =>
  Buffer.concat([Buffer.from('d0cf11e0', 'hex'), Buffer.from(stream, 'utf16le')])
const blooket = (...rows: string[]) => [Papa.unparse(grid(BLOOKET)), ...rows].join('\n')

describe.each([
  {
    format: 'kahoot',
    head: grid(
      '~Quiz template',
      '~~',
      '~Question - max 120 characters~Answer 1 - max 75 characters~Answer 2 - max 75 characters~Answer 3 - max 75 characters~Time limit (sec) – 5, 10 or 20 secs~Correct answer(s) - choose at least one',
    ),
    body: grid('1~Café; "noir",\nor <b>?~=1+1 ~~0~20~3', '2~Even?~2~3~4~~1,3', '3~No key~a~b~~20~', '4'),
    items: ['choice~Café; "noir",\nor <b>?~0~=1+1~20', 'choice~Even?~2+4~3'],
  },
  {
    format: 'blooket',
    head: grid('Blooket\nImport Template', BLOOKET),
    body: grid('1~Größer?~2~1~~~15~1', '2~Six?~6~six~~~~~~typing', '3~Only a question', '4~~~~~~~'),
    items: ['choice~Größer?~2~1~15', 'typed~Six?~6+six'],
  },
  {
    format: 'gimkit',
    head: grid(
      'Gimkit Spreadsheet Import Template',
      ' Question~Correct Answer~Incorrect Answer 1~Incorrect Answer 2 (Optional)',
    ),
    body: grid('1 + 1, né?~2~1~3', 'No key~~a~b'),
    items: ['choice~1 + 1, né?~2~1+3'],
  },
  {
    format: 'quizizz',
    head: grid(
      'Question Text~Question Type~Option 1~Option 2~Option 3~Correct Answer~Time in seconds',
      'Text of the question\n(required)~Question Type',
    ),
    body: grid(
      'Odd?~Checkbox~1~2~3~1,3~10',
      'Año?~Fill-in-the-Blank~year~~~~',
      'Like it?~Open-Ended~yes~no~~1~',
    ),
    items: ['all~Odd?~1+3~2~10', 'typed~Año?~year~~30'],
  },
  {
    format: 'list',
    head: grid('Term~Definition'),
    body: grid('été~summer, or been', 'dit "oui"~said;\nyes', 'seul~', '0~zéro'),
    items: ['card~été~summer, or been', 'card~dit "oui"~said;\nyes', 'card~0~zéro'],
  },
  {
    format: 'anki',
    head: grid('#html: true', '#guid column:1', '#tags column:4'),
    body: grid(
      'g1~<b>né</b>[sound:a.mp3]~born<br>a &amp; b~verb',
      'g2~sun~<img src="s.jpg">~noun',
      'g3~{{c1::Rome}} is in {{c2::Italy::land}}~~',
    ),
    items: ['card~né~born\na & b', 'card~[…] is in Italy~Rome', 'card~Rome is in [land]~Italy'],
  },
])('$format', ({ format, head, body, items }) => {
  const rows = [...head, ...body]
  const csv = (data = rows, config = {}) => Papa.unparse(data, config)
  test.each<[string, string | Uint8Array]>([
    ['commas', csv()],
    ['semicolons, all quoted', csv(rows, { delimiter: ';', quotes: true })],
    ['tabs in UTF-16', Buffer.from(`\ufeff${csv(rows, { delimiter: '\t' })}`, 'utf16le')],
    ['Windows-1252', Buffer.from(csv().replace('–', '\x96'), 'latin1')],
    ['a byte-order mark and blank rows', `\ufeff${csv(rows.flatMap((row) => [row, [''], ['', '']]))}`],
    [
      'a title and capitals',
      csv([['Week 3'], ...head.map((row) => row.map((cell) => cell.toUpperCase())), ...body]),
    ],
    ['a workbook', workbookOf(rows)],
  ])('saved with %s gives the same deck and one problem', async (_, file) => {
    expect(await itemsIn(file)).toEqual(items)
    expect(await read(file)).toMatchObject({ format, problems: [{ row: expect.any(Number) }] })
  })
})

test.each<[string, string, string[], CardOptions?]>([
  ['a long separator', 'a/b////c, d\ne////f/g', ['a/b~c, d', 'e~f/g']],
  [
    'quotation marks in Quizlet',
    '"Hi"\ta greeting\n"open\tno end\ninch\t1"',
    ['"Hi"~a greeting', '"open~no end', 'inch~1"'],
  ],
  ['commas in answers', 'dog,a pet, furry\ncat,a pet', ['dog~a pet, furry', 'cat~a pet']],
  [
    'dashes',
    'well-known - famous, noted\nx-ray - a scan - of bones',
    ['well-known~famous, noted', 'x-ray~a scan - of bones'],
  ],
  ['arrows', 'a=>1\nb=>2', ['a~1', 'b~2']],
  ['cards on one line', 'a,1;b,2;', ['a~1', 'b~2']],
  ['markup', '<html>\tthe root\n<b>\t=1+1', ['<html>~the root', '<b>~=1+1']],
  ['numbered rows', '1,sol,sun\n2,mar,sea\n3,,', ['sol~sun', 'mar~sea']],
  ['the answer first', 'Answer;Question\n4;2+2', ['2+2~4']],
  ['opposites', 'up,down\nfront,back', ['up~down', 'front~back']],
  ["Anki's own separator", '#separator:Pipe\n#html:false\na,b|<c> &amp;', ['a,b~<c> &amp;']],
  ['typed separators', 'a=x\ny\n\nb=z', ['a~x\ny', 'b~z'], { betweenSides: '=', betweenCards: '\n\n' }],
  ['sums and commas', '5 - 3,2\n7 - 1,6', ['5 - 3~2', '7 - 1~6']],
  ['sums and equals signs', '5 - 3 = 2\n7 - 1 = 6', ['5 - 3~2', '7 - 1~6']],
  ['equals signs in its questions', '2 + 2 = ?,4\n3 + 3 = ?,6', ['2 + 2 = ?~4', '3 + 3 = ?~6']],
  ['decimal commas', 'half = 0,5\nfifth = 0,2', ['half~0,5', 'fifth~0,2']],
  ['dashes of two lengths', 'sol - sun\nmar – sea', ['sol~sun', 'mar~sea']],
  ['a stray control character', `${'sol'.padEnd(60)}\tsu\x02n`, ['sol~sun']],
  ['list numbers', '1. sol - sun\n2. mar - sea', ['sol~sun', 'mar~sea']],
  ['languages for a header', 'Español;Wortart;Deutsch\nsol;Nomen;Sonne', ['sol~Sonne']],
  ['languages for cards', 'English,inglés\nFrench,francés', ['English~inglés', 'French~francés']],
  ['Markdown', '```\n| Term | Definition |\n|---|:-:|\n| or | a \\| b |\n```', ['or~a | b']],
  ['answers of several lines', 'a\tx\ny\n\nb\tz\n\n', ['a~x\ny', 'b~z']],
  ['semicolons in answers', 'a\tx; y\nb\tz\nalone', ['a~x; y', 'b~z']],
  ['Q and A', 'Q: 2+2?\nA: 4\n\nQ: 3+3?\nAnswer: 6', ['2+2?~4', '3+3?~6']],
  ["Anki's sounds and no settings", 'x<sup>2</sup>\tH<sub>2</sub>O[sound:a.mp3]', ['x²~H₂O']],
  ['links for answers', 'Maps\thttps://example.org/maps', ['Maps~https://example.org/maps']],
  ['chosen columns', 'a\tb\tc\td', ['d~a'], { promptColumn: 3, answerColumn: 0 }],
])('a list with %s', async (_, file, cards, options) => {
  expect(await itemsIn(file, options)).toEqual(cards.map((card) => `card~${card}`))
})

test.each(['', '0', '3', '5', '"1,5"', '-1', 'B', '1.5', 'all'])(
  'the key %j is a problem, and the next row is kept',
  async (key) => {
    const { items, problems } = await read(blooket(`1,Bad,a,b,,d,20,${key}`, '2,Good,a,b,,d,20,4'))
    expect(items).toMatchObject([{ prompt: 'Good', answers: ['d'] }])
    expect(problems).toMatchObject([{ row: 2 }])
  },
)

test.each([
  ['a key stored as a decimal', blooket('1,Q,a,b,c,,20.0,2.0'), 'choice~Q~b~a+c~20', 0],
  ['a key without its quotation marks', blooket('1,Q,a,b,c,,,1,3'), 'choice~Q~a+c~b', 0],
  ['a key whose comma became a point', blooket('1,Q,a,b,c,,,1.3'), 'choice~Q~a+c~b', 1],
  ['an impossible time', blooket('1,Q,a,b,,,9999,1'), 'choice~Q~a~b', 1],
  ['a stray quotation mark', blooket('1,"Q,a,b,,,,1', '2,R,a,b,,,,"1,9"'), 'choice~"Q~a~b', 1],
  ['a question past the limit', blooket(`1,${'x'.repeat(2001)},a,b,,,,1`, '2,Q,a,b,,,,1'), 'choice~Q~a~b', 1],
  ['a letter for a key', 'Question,A,B,Answer\nQ,x,y,b', 'choice~Q~y~x', 0],
  ['a key that is a place and a text', 'Question,A,B,Answer\nQ,2,1,1\nR,x,y,x', 'choice~R~x~y', 1],
  ['a letter and its text for a key', 'Question,A,B,Answer\nQ,x,y,b) y\nR,x,y,b) x', 'choice~Q~y~x', 1],
  ['true or false without choices', 'Question,A,B,Answer\nQ,,,FALSE', 'choice~Q~False~True', 0],
  ['a written-out quiz', '1. No key\nA. x\nB. y\n2. Q\nA. x\nB. y\nANSWER: B', 'choice~Q~y~x', 1],
  ['a quiz row among cards', 'Q\ta\tb\tc\t3\nsol\tsun', 'card~sol~sun', 1],
])('%s', async (_, file, item, problems) => {
  expect(await itemsIn(file)).toEqual([item])
  expect((await read(file)).problems).toHaveLength(problems)
})

test('a problem has its row in a spreadsheet, and its line in a text', async () => {
  expect((await read(blooket('', '1,"Q\nR",a,b,,,,1', '2,S'))).problems).toMatchObject([{ row: 4 }])
  expect((await read('#separator:tab\na\t"b\nc"\nd\t')).problems).toMatchObject([{ row: 4 }])
})

test('an empty template says so', async () => {
  expect(await read(blooket('1,,,'))).toMatchObject({
    items: [],
    problems: [],
    remarks: ['No questions found.'],
  })
})

test.each<[string, () => string | Uint8Array, RegExp]>([
  ['too many bytes', () => 'a'.repeat(LIMITS.importBytes + 1), /10 MB/],
  ['too many rows', () => 'a,b\n'.repeat(LIMITS.importRows + 1), /20,000 rows/],
  ['a quiz without questions', () => 'Question #,Answer 1,Answer 2,Correct\n1,a,b,2', /Row 1 is a header/],
  ['a row wider than a spreadsheet', () => 'a,'.repeat(20_000), /16,384 cells/],
  ['an empty Anki package', () => zipOf({ 'collection.anki2': '' }), /damaged/],
  ['an old workbook', () => oldOffice('Workbook'), /\.xls\).*Save As.*\.xlsx/],
  ['an old document', () => oldOffice('WordDocument'), /\.doc\).*\.docx/],
  ['a file with a password', () => oldOffice('EncryptedPackage'), /password/],
  ['a package from Canvas', () => zipOf({ 'imsmanifest.xml': '' }), /QTI/],
  ['a link', () => ' https://example.org/quiz/42\n', /links are not read.*paste/],
  ['a shared link', () => 'Try my set: quizlet.com/1/birds', /links are not read.*Export/],
  ['a shortcut', () => '[InternetShortcut]\r\nURL=https://example.org/', /links are not read/],
  ['half an export', () => deckToJson({ title: 'T', items: [], pictures: {} }).slice(0, -5), /damaged/],
])('%s is refused with the cause', async (_, make, cause) => {
  await expect(read(make())).rejects.toThrow(cause)
})

test('an exported deck imports to the same deck', async () => {
  const pieces = [
    '=1+1',
    "'",
    '"',
    ',',
    ';',
    '\t',
    '\n',
    ' ',
    '-',
    '@',
    'é',
    '猫',
    '<b>',
    '0',
    '#html:true',
    'Question',
  ]
  const text = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 4 })
  const texts = fc.array(
    text.filter((written) => written.trim() !== ''),
    { maxLength: 4 },
  )
  const plainItem = fc.record({
    kind: fc.constantFrom(...ITEM_KINDS),
    prompt: text,
    answers: texts,
    wrong: texts,
    seconds: fc.option(fc.integer({ min: 1, max: 900 })),
    picture: fc.constant(null),
  })
  const on = fc.constant(true)
  const rules = fc.record(
    {
      unit: fc.constant('cm'),
      form: fc.constant('simplest' as const),
      explanation: fc.constantFrom('=So', "'Tis"),
      stems: fc.constantFrom(['-a'], ['a', 'b', 'c']),
      keepsOrder: on,
      capitalsCount: on,
      byValue: on,
      tolerance: fc.constantFrom('0.01', '1/2', '-1'),
    },
    { requiredKeys: [] },
  )
  const item = fc.tuple(plainItem, rules, fc.nat(4)).map(([plain, more, skipped]) => {
    const rightAt = plain.answers.map((_, at) => at + Math.min(skipped, plain.wrong.length))
    return { ...plain, ...more, ...(skipped > 0 && rightAt.length > 0 && { rightAt }) }
  })
  const property = fc.asyncProperty(text, fc.array(item, { maxLength: 4 }), async (title, items) => {
    for (const write of [deckToCsv, deckToJson]) {
      const reading = await read(write({ title, items, pictures: {} }))
      expect([reading.title, reading.items]).toEqual([title, items])
    }
  })
  await fc.assert(property, { seed: 7, numRuns: 200 })
})

test('a released deck file and spreadsheet open as they were', async () => {
  const item = { kind: 'typed', prompt: 'Half?', answers: ['0.5'], wrong: [], seconds: null, picture: null }
  const json = JSON.stringify({ format: 'Abacade deck', title: 'T', items: [item], pictures: {} })
  const csv = 'Abacade deck,T\nKind,Question,Seconds,Right 1,Wrong 1\ntyped,Half?,,0.5,'
  for (const file of [json, csv]) expect((await read(file)).items).toStrictEqual([item])
})

test('a spreadsheet keeps the sides of unfinished pairs in step', async () => {
  const item = {
    ...BLANK_ITEM,
    kind: 'match' as const,
    prompt: 'Pair',
    stems: ['a', '', '', 'd'],
    answers: ['', '', '3', '4'],
  }
  expect((await read(deckToCsv({ title: '', items: [item] }))).items).toMatchObject([
    { stems: ['a', '', 'd'], answers: ['', '3', '4'] },
  ])
})

test('polls, orders and explanations come from a template', async () => {
  const file = [
    'Question Text,Question Type,Option 1,Option 2,Option 3,Correct Answer,Time in seconds,Answer explanation',
    'Pet?,Poll,cat,dog,,,30,',
    'Sort,Reorder,cat,ant,whale,"2,1,3",30,By size',
    'Odd?,Multiple Choice,1,2,,1,30,Two is even.',
  ].join('\n')
  expect(await read(file)).toMatchObject({
    format: 'quizizz',
    problems: [],
    items: [
      { kind: 'poll', answers: ['cat', 'dog'] },
      { kind: 'order', answers: ['ant', 'cat', 'whale'], explanation: 'By size' },
      { kind: 'choice', explanation: 'Two is even.' },
    ],
  })
})

test('harder TeX is kept as notation', async () => {
  expect(await read('Area\t\\[\\int x\\]')).toMatchObject({
    items: [{ answers: ['\\(\\int x\\)'] }],
    problems: [],
  })
})

const WORDS = ['because', 'friend', "don't", 'well-known', 'ice cream', 'école']

test.each([
  WORDS.join('\n'),
  WORDS.join(', '),
  `${WORDS.join(',\n')}.`,
  WORDS.map((word, at) => `${at + 1}. ${word}`).join('\r\n'),
])('%j is a spelling test', async (text) => {
  expect(await read(text)).toMatchObject({
    format: 'spelling',
    problems: [],
    items: WORDS.map((word) => ({ kind: 'spelling', answers: [word] })),
  })
})

test.each([
  'gato, cat',
  'gato, cat\nperro, dog',
  'gato-cat\nperro-dog',
  'gato,cat;perro,dog',
  'Biggest,ant,cat,whale,C',
  'Biggest,ant,whale,whale',
  '1\n2\n3',
])('%j is not a spelling test', async (text) => {
  expect((await read(text)).format).not.toBe('spelling')
})
