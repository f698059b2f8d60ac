import { expect, test } from 'vitest'
import type { CardOptions } from '@/lib/decks/reading'
import { itemsIn, odsParts, read, zipOf } from '../testing/files'
import { sheetRow, workbook, workbookOf } from '../testing/workbook'

const BIRDS = ['choice~Which flies?~owl~emu', 'choice~Which runs?~emu~owl']
const KEYED = 'Which flies?,emu,owl,2\nWhich runs?,emu,owl,1'
const savedAs = (csv: string) => [
  csv,
  csv.replaceAll(',', ';'),
  csv.replaceAll(',', '\t'),
  workbookOf(csv.split('\n').map((line) => line.split(','))),
]

test.each([
  ...[
    'Frage,Antwort A,Antwort B,Lösung',
    'Pregunta,Opción 1,Opción 2,Respuesta correcta',
    'Énoncé,Proposition 1,Proposition 2,Bonne réponse',
    'Domanda,Risposta 1,Risposta 2,Risposta esatta',
    'Questão,Alternativa A,Alternativa B,Gabarito',
    'Vraag,Optie,Optie,Juiste antwoord',
    'Pytanie,A,B,Poprawna odpowiedź',
    'Вопрос,Вариант 1,Вариант 2,Ответ',
    'Text,Option A,Option B,Correct',
    'Question,Red,Blue,Answer',
    'Cwestiwn,Un,Dau,Ateb',
  ].map((header) => `${header}\n${KEYED}`),
  KEYED,
  '1,Birds,Which flies?,emu,owl,B,It has wings\n2,Birds,Which runs?,emu,owl,A,It has legs',
  'Question,A,B,Answer\nWhich flies?,emu,owl,Option B\nWhich runs?,emu,owl,Opción 1',
  'Question,Choices,Answer\nWhich flies?,emu|owl,owl\nWhich runs?,a) emu b) owl,A',
  'Question,Answer\nWhich flies? a) emu b) owl,b\nWhich runs? a) emu b) owl,a',
  'Which flies?,owl,emu,owl\nWhich runs?,emu,emu,owl',
  'Which flies?,emu,*owl\nWhich runs?,emu*,owl',
  'Frage,Richtige Antwort,Falsche Antwort 1\nWhich flies?,owl,emu\nWhich runs?,emu,owl',
  'Question,Answer,Option 1,Option 2\nWhich flies?,owl,emu,\nWhich runs?,emu,owl,',
])('%j gives both questions, however it is saved', async (csv) => {
  for (const file of savedAs(csv)) {
    expect(await itemsIn(file)).toEqual(BIRDS)
    expect((await read(file)).problems).toEqual([])
  }
})

test.each<[string, string, string[], RegExp]>([
  ['no header', 'Which flies?,emu,owl,20,2', [`${BIRDS[0]}~20`], /worked out/],
  ['an odd time', 'Which flies?,emu,owl,12.0,2', [`${BIRDS[0]}~12`], /worked out/],
  [
    'fewer choices in a row',
    'Which flies?,emu,owl,2\nWhich digs?,emu,owl,mole,3',
    [BIRDS[0]!, 'choice~Which digs?~mole~emu+owl'],
    /last cell/,
  ],
  [
    'keys from 0',
    'Question,A,B,Answer\nQ,x,y,0\nR,x,y,1\nS,x,y,0',
    ['choice~Q~x~y', 'choice~R~y~x', 'choice~S~x~y'],
    /counted from 0/,
  ],
  [
    'a comma in a question',
    'Question,A,B,Answer\nSo, which?,x,y,A\nThis,or,x,b,A',
    ['choice~So, which?~x~y'],
    /more cells/,
  ],
  ['no key', 'Question,Answer 1,Answer 2\nQ,x,y', [], /Which column holds/],
  [
    'keys past its choices',
    'Question,A,B,Answer\nQ,x,y,Option 3\nR,x,y,Option 4',
    [],
    /not one of its choices/,
  ],
  ['a row without choices', 'Question,A,B,Answer\nQ,,,Lima', ['typed~Q~Lima'], /typed/],
  ['words and their chapter', 'sol,sun,noun,1\nir,go,verb,2', [], /Which columns/],
  ['ragged words', 'sol,sun,It shines.,,noun\nwet,nass, feucht,It rains.,adjective', [], /Which columns/],
  [
    'one wide row',
    'sol,sun\nmar,sea\nir,go,verb',
    ['card~sol~sun', 'card~mar~sea', 'card~ir~go,verb'],
    /more than two cells/,
  ],
])('a table with %s says how it was read', async (_, file, items, said) => {
  const { remarks, problems } = await read(file)
  expect(await itemsIn(file)).toEqual(items)
  expect([...remarks, ...problems.map(({ message }) => message)].join()).toMatch(said)
})

test('the rest of its column settles a key that is both a place and a text', async () => {
  const rows = ['Question,A,B,Answer', 'Q,2,1,1', ...['R', 'S', 'T'].map((prompt) => `${prompt},7,8,2`)]
  expect((await itemsIn(rows.join('\n')))[0]).toBe('choice~Q~2~1')
})

test.each<[string, CardOptions, string[]]>([
  [
    'x,k,y,q\nemu,b,owl,Flies',
    { promptColumn: 3, answerColumn: 1, choiceColumns: [0, 2], hasHeader: true },
    ['choice~Flies~owl~emu'],
  ],
  [
    'Flies,owl,emu,cat',
    { answerColumn: 1, choiceColumns: [2, 3], keyMeans: 'extra' },
    ['choice~Flies~owl~emu+cat'],
  ],
  ['Question,A,B,Answer\nQ,2,1,1', { keyMeans: 'text' }, ['choice~Q~1~2']],
  ['Question,A,B,Answer\nQ,x,y,1', { answerColumn: 2, choiceColumns: [], hasHeader: true }, ['card~Q~y']],
  ['Question,Correct answer\nQ,x', { promptColumn: 1, answerColumn: 0 }, ['card~x~Q']],
  [
    'sol,sun,It shines.,,noun\nwet,nass,It rains.,adjective',
    { answerColumn: 1 },
    ['card~sol~sun', 'card~wet~nass'],
  ],
])('%j is read as the teacher says: %j', async (csv, options, items) => {
  for (const file of savedAs(csv)) expect(await itemsIn(file, options)).toEqual(items)
})

test.each([
  ['Half of one?', '0.5', true],
  ['Two 75p pens?', '£1.50', true],
  ['What is 1 × 5?', '5', true],
  ['Write 0.5 as a fraction', '1/2', undefined],
  ['Simplify two quarters', '1/2', undefined],
  ['Which agent?', '007', undefined],
  ['x times x?', 'x²', undefined],
])('%j with the answer %s is marked by value: %s', async (prompt, answer, byValue) => {
  expect((await read(`${prompt}\t${answer}`)).items[0]!.byValue).toBe(byValue)
})

test('choices that refer to others keep their written order', async () => {
  const { items } = await read('Question,A,B,C,Answer\nQ,4,7,Both A and B,B\nR,4,7,9,C')
  expect(items.map(({ keepsOrder, rightAt }) => [keepsOrder, rightAt])).toEqual([
    [true, [1]],
    [undefined, [2]],
  ])
})

function formatted(value: number | string, format: number | string, workbookPr = '') {
  const custom =
    typeof format === 'string' ? `<numFmts><numFmt numFmtId="164" formatCode='${format}'/></numFmts>` : ''
  const row = sheetRow(1, { A: 'Q' }).replace('</row>', `<c s="1"><v>${value}</v></c></row>`)
  const styles = `<styleSheet>${custom}<cellXfs><xf/><xf numFmtId="${custom ? 164 : format}"/></cellXfs></styleSheet>`
  return workbook(row, { 'xl/styles.xml': styles }, workbookPr)
}

test.each<[number | string, number | string, string, boolean?]>([
  [0.3958333333333333, 20, '9:30'],
  [0.25, 9, '25%'],
  [2 / 3, 12, '2/3'],
  [1.5, 13, '1 1/2'],
  [1.5, '"£"0.00', '£1.50'],
  [1234.5, '#,##0.00\\ [$€-407]', '1.234,50 €'],
  [7, '000', '007'],
  ['0.30000000000000004', 0, '0.3'],
  [123456789012, 'General', '123456789012'],
  [46026, 'm/d', '1/4'],
  [25404, 'd mmmm yyyy', '20 July 1969'],
  [46026, 16, '4-Jan', true],
  [46026, 14, '2026-01-04', true],
  [11689, 17, 'Jan-32', true],
])('a cell of %s in the format %s shows %s', async (value, format, shown, mayBeFraction = false) => {
  const { items, remarks } = await read(formatted(value, format))
  expect(items[0]!.answers).toEqual([shown])
  expect(remarks).toEqual(mayBeFraction ? [expect.stringMatching(/^Check B1.*fraction/)] : [])
})

test("a Mac's dates count from 1904", async () => {
  expect(await itemsIn(formatted(0, 14, '<workbookPr date1904="1"/>'))).toEqual(['card~Q~1904-01-01'])
})

test('a shared string keeps its powers, and loses its guide to pronunciation', async () => {
  const strings =
    '<sst><si><r><t>x</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>2</t></r><rPh><t>ex</t></rPh></si></sst>'
  const file = workbook('<row><c t="s"><v>0</v></c><c t="e"><v>#REF!</v></c></row>', {
    'xl/sharedStrings.xml': strings,
  })
  expect(await read(file)).toMatchObject({
    items: [{ prompt: 'x²' }],
    remarks: [expect.stringContaining('error')],
  })
})

test('an OpenDocument spreadsheet gives its cells as they are shown', async () => {
  const cell = (text: string, attributes = '') =>
    `<table:table-cell ${attributes}><text:p>${text}</text:p></table:table-cell>`
  const row = (cells: string, repeats = 1) =>
    `<table:table-row table:number-rows-repeated="${repeats}">${cells}<table:table-cell table:number-columns-repeated="16000"/></table:table-row>`
  const bold = 'table:style-name="bold"'
  const rows = [
    row(cell('Question') + cell('Option', 'table:number-columns-repeated="2"')),
    row('', 5),
    row(
      cell('x<text:span text:style-name="up">2</text:span><text:s/>is?') +
        cell('25%', `${bold} office:value="0.25"`) +
        cell('9:30'),
    ),
    row(cell('When?') + cell('04/01/26', 'office:date-value="2026-01-04"') + cell('now')),
    row('', 1_000_000),
  ]
  expect(await read(zipOf(odsParts(rows.join(''))))).toMatchObject({
    items: [{ prompt: 'x² is?', answers: ['25%'], wrong: ['9:30'] }],
    problems: [{ row: 8 }],
    remarks: [expect.stringContaining('bold'), expect.stringContaining('B8')],
  })
  await expect(read(zipOf(odsParts(row(cell('a'), 1e9))))).rejects.toThrow(/20,000 rows/)
})
