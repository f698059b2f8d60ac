import { expect, test } from 'vitest'
import { itemsIn, PNG, read } from '../testing/files'

test.each<[string, string, object?]>([
  [
    '// A note\n$CATEGORY: top/Birds\n\n::One::Which flies?\n{\n~emu #No\n\n=owl#Yes\n####Look up\n}',
    'choice~Which flies?~owl~emu',
  ],
  ['An owl {~barks =hoots} at night.', 'choice~An owl _____ at night.~hoots~barks'],
  ['Ice is hot.{FALSE#No#Yes}', 'choice~Ice is hot.~False~True'],
  ['Even? {~%50%2 ~%-100%3 ~%50%4}', 'all~Even?~2+4~3'],
  ['Two and two make {=four =%100%4 =%0%*}.', 'typed~Two and two make _____.~four+4'],
  ['Pi? {#3.14:0.005}.', 'number~Pi?~3.14', { tolerance: '0.005' }],
  ['Between? {#0.1..0.2}', 'number~Between?~0.15', { tolerance: '0.05' }],
  ['Six sevens? {=42}', 'number~Six sevens?~42'],
  ['Simplify 2/4. {=1/2}', 'number~Simplify 2/4.~1/2', { form: 'simplest' }],
  ['Write 0.5 as a fraction. {=1/2}', 'typed~Write 0.5 as a fraction.~1/2'],
  ['Pair. {=a -> 1 =b -> 2 ####By place}', 'match~Pair.~1+2', { stems: ['a', 'b'], explanation: 'By place' }],
  ['Flies? {=owl#Correct! It has wings. ~emu#No}', 'choice~Flies?~owl~emu', { explanation: 'It has wings.' }],
  ['Ice is hot.{F#It melts.#Yes}', 'choice~Ice is hot.~False~True', { explanation: 'It melts.' }],
  ['::a\\:b::Is 1\\=1 \\{here\\}\\nor\\\\? {=\\~yes\\# ~no}', 'choice~Is 1=1 {here}\nor\\?~~yes#~no'],
  ['::T::[html]<p>Is x<sup>2</sup> &lt; y?</p>{=<p>a</p> ~[plain]<b>}', 'choice~Is x² < y?~a~<b>'],
  ['Which? {emu =owl ~cat}', 'choice~Which?~owl~emu+cat'],
  ['Is a<b? {=yes ~no}', 'choice~Is a<b?~yes~no'],
  ['Which holds? {\n=1 + 1 = 2\n~1 + 1 = 3\n}', 'choice~Which holds?~1 + 1 = 2~1 + 1 = 3'],
])('GIFT: %s', async (file, item, more = {}) => {
  expect(await itemsIn(file)).toEqual([item])
  expect(await read(file)).toMatchObject({ format: 'gift', items: [more], problems: [] })
})

test('GIFT lists by line what a deck cannot hold, and needs no empty lines', async () => {
  const { items, problems } = await read(
    [
      'Pair. {=a -> 1 =b -> 1}',
      'Discuss. {}',
      'Near? {=x ~%50%y}',
      '{=a} and {=b}',
      '',
      'Read this.',
      '',
      'Open {=a',
    ].join('\n'),
  )
  expect(items).toMatchObject([{ prompt: 'Near?', answers: ['x'], wrong: ['y'] }])
  expect(problems.map(({ row, message }) => `${row} ${message}`)).toEqual(
    [
      /^1 .*twice/,
      /^2 .*essay/,
      /^3 .*part of the marks/,
      /^4 .*braces/,
      /^6 .*description/,
      /^8 .*not between/,
    ].map((pattern) => expect.stringMatching(pattern)),
  )
})

test('a list about braces is not GIFT', async () => {
  expect(await itemsIn('set\t{T}\nlist\t[1]')).toEqual(['card~set~{T}', 'card~list~[1]'])
})

const answer = (fraction: number, text: string, more = '') =>
  `<answer fraction="${fraction}" format="html"><text><![CDATA[${text}]]></text>${more}<feedback><text>Hm</text></feedback></answer>`
const question = (type: string, text: string, rest = '', file = '') =>
  `<question type="${type}"><name><text>N</text></name><questiontext format="html"><text><![CDATA[${text}]]></text>${file}</questiontext>${rest}</question>`
const QUIZ = `<?xml version="1.0" encoding="UTF-8"?>\n<quiz>${[
  '<question type="category"><category><text>top</text></category></question>',
  question(
    'multichoice',
    '<p dir="ltr">Qué\nes?<img src="@@PLUGINFILE@@/a%20cat.png?time=1"></p>',
    `<single>true</single><shuffleanswers>false</shuffleanswers>${answer(0, '<p>dog</p>')}${answer(100, 'cat &amp; co')}`,
    `<file name="a cat.png" path="/" encoding="base64">${PNG.toString('base64')}</file>`,
  ),
  question(
    'multichoice',
    'Even?',
    `<single>false</single>${answer(50, '2')}${answer(-50, '3')}${answer(50, '4')}`,
  ),
  question('truefalse', 'Ice is hot', answer(0, 'true') + answer(100, 'false')),
  question('shortanswer', 'Cobalt?', `<usecase>1</usecase>${answer(100, 'Co')}${answer(0, '*')}`),
  question(
    'numerical',
    'Pi?',
    answer(100, '3.14', '<tolerance>0.01</tolerance>') +
      '<units><unit><multiplier>1</multiplier><unit_name>cm</unit_name></unit></units>',
  ),
  question(
    'matching',
    'Pair',
    ['a', 'b']
      .map((stem, at) => `<subquestion><text>${stem}</text><answer><text>${at}</text></answer></subquestion>`)
      .join(''),
  ),
  question(
    'ordering',
    'Sort',
    `<generalfeedback><text>By size</text></generalfeedback>${answer(1, 'ant')}${answer(2, 'cat')}`,
  ),
  question(
    'multichoice',
    'Which?',
    answer(0, 'none') + answer(100, `<img src="data:image/png;base64,${PNG.toString('base64')}">`),
  ),
  question('essay', 'Discuss'),
].join('\n')}</quiz>`

test.each([
  ['UTF-8', Buffer.from(QUIZ)],
  ['UTF-16 and CRLF', Buffer.from(`\ufeff${QUIZ.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['Latin-1', Buffer.from(QUIZ.replace('UTF-8', 'ISO-8859-1'), 'latin1')],
])("Moodle's XML in %s", async (_, file) => {
  expect(await itemsIn(file)).toEqual([
    'choice~Qué es?~cat & co~dog',
    'all~Even?~2+4~3',
    'choice~Ice is hot~False~True',
    'typed~Cobalt?~Co',
    'number~Pi?~3.14',
    'match~Pair~0+1',
    'order~Sort~ant+cat',
    'choice~Which?~Picture 1~none',
  ])
  expect(await read(file)).toMatchObject({
    items: [
      { keepsOrder: true, rightAt: [1], picture: 'picture-1' },
      {},
      {},
      { capitalsCount: true },
      { tolerance: '0.01', unit: 'cm', explanation: 'Hm' },
      { stems: ['a', 'b'] },
      { explanation: 'By size' },
      { choicePictures: [null, 'picture-2'] },
    ],
    pictures: { 'picture-1': PNG.toString('base64') },
    problems: [{ row: 9, message: expect.stringContaining('essay') }],
  })
})

test.each([
  [
    'entities',
    '<?xml version="1.0"?><!DOCTYPE quiz [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><quiz>&b;</quiz>',
    /XML entities/,
  ],
  ['deep nesting', `<quiz>${'<a>'.repeat(100)}${'</a>'.repeat(100)}</quiz>`, /100 levels/],
  ['its end missing', QUIZ.slice(0, -200), /damaged/],
])('XML with %s is refused', async (_, file, cause) => {
  await expect(read(file)).rejects.toThrow(cause)
})
