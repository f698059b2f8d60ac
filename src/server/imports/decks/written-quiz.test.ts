import { expect, test } from 'vitest'
import { DRAWING, itemsIn, paragraph, PNG, read, run, wordParts, wordTable, zipOf } from '../testing/files'

const BIRDS = ['choice~Which flies?~owl~emu', 'choice~Which runs?~emu~owl']
const word = (...body: string[]) => zipOf(wordParts(...body))

test.each([
  '1. Which flies?\na. emu\n*b. owl\n\n2. Which runs?\na. emu *\nb. owl',
  'Which flies?\nA) emu\nB) owl (correct)\nWhich runs?\nA) ✓ emu\nB) owl',
  '### 1. Which flies?\n- a) emu\n- **b) owl**\n\n**2. Which runs?**\na) emu\nb) owl\n**Answer:** A\nExplanation: Legs.',
  'Frage 1: Which flies?\na) emu\nb) owl\nRichtige Antwort: b\nQuestion 2\nWhich runs?\na) emu\nb) owl\nRéponse : a) emu',
  '1. Which flies?\nа) emu\nб) owl\nОтвет: б\n2. Which runs?\na) emu\nb) owl\nFreagra: a',
  '1) Which flies? a) emu b) owl\n2) Which runs?\nA. emu\tB. owl\n\nAnswer key\n1. B\n2. A',
  '1. Which flies?\n1. emu\n2. owl\n2. Which runs?\n1. emu\n2. owl\nRespuestas: 1-b, 2-a',
  'Birds\n\nQ1. Which flies?\n(a) emu\n(b) owl\nAns. (b)\n\n---\n\n2.Which runs?\nA.emu\nB.owl\n*Answer: A) emu*',
  'Which flies?\n- [ ] emu\n- [x] owl\n\nWhich runs?\n☒ emu\n☐ owl',
])('%j gives both questions', async (file) => {
  expect(await itemsIn(file)).toEqual(BIRDS)
  expect((await read(file)).problems).toEqual([])
})

test.each<[string, string[], RegExp?]>([
  ['1. Which flies?\na. emu\nb. owl\nAnswer: ____', [], /no right answer/],
  ['1. Which flies?\n* a. emu\n* b. owl', [], /no right answer/],
  ['1. Which flies?\na. emu\nb. owl\nLevel: A', [], /no right answer/],
  ['1. Which flies?\n*a. emu\nb. owl\nAnswer: b', [BIRDS[0]!], /another choice is starred/],
  ['1. Which flies?\ne. emu\nf. owl\nAnswer: f', [], /cannot be told apart/],
  ['1. Who?\nA. Susan B. Anthony\nB. Nobody\nAnswer: A', ['choice~Who?~Susan B. Anthony~Nobody']],
  ['1. Sum?\na) 2 * 3\nb) *\nc) Both a) and b)\nAnswer: c', ['choice~Sum?~Both a) and b)~2 * 3+*']],
  ['1. Select all birds\n*a) emu\nb) cat\n*c) owl', ['all~Select all birds~emu+owl~cat']],
  [
    '1. Ice is hot.\nAnswer: false\n2. Capital of Peru?\nAnswer: Lima',
    ['choice~Ice is hot.~False~True', 'card~Capital of Peru?~Lima'],
  ],
  ['1. Which?\na) a long\nanswer\nb) short\nAnswer: a', ['choice~Which?~a long answer~short']],
  ['Words\n- sol - sun\n- mar - sea', ['card~sol~sun', 'card~mar~sea'], /only one side/],
])('%j', async (file, items, problem) => {
  expect(await itemsIn(file)).toEqual(items)
  expect((await read(file)).problems[0]?.message).toEqual(problem && expect.stringMatching(problem))
})

test.each([
  ['bold', '<w:b/>'],
  ['bold', '<w:rStyle w:val="Strong"/>'],
  ['underlined', '<w:u w:val="single"/>'],
  ['highlighted', '<w:highlight w:val="yellow"/>'],
  ['coloured', '<w:color w:val="00B050"/>'],
])("in Word's own numbering, a key can be %s", async (emphasis, properties) => {
  const plain = run('emu', '<w:b w:val="0"/><w:color w:val="222222"/>')
  const file = word(
    paragraph(
      run('Which ', '<w:b/>') +
        '<w:del><w:r><w:delText>swims</w:delText></w:r></w:del>' +
        `<w:ins>${run('flies?')}</w:ins>`,
      0,
    ),
    paragraph(plain, 1),
    paragraph(run('o', properties) + run('wl', properties) + run(' '), 1),
    paragraph('Which runs?', 0),
    paragraph(run('emu', properties), 2),
    paragraph('owl', 2),
  )
  expect(await itemsIn(file)).toEqual(BIRDS)
  expect(await read(file)).toMatchObject({ problems: [], remarks: [expect.stringContaining(emphasis)] })
})

test.each([
  [
    'a table with a header',
    [
      paragraph('Birds'),
      wordTable(
        ['Question', 'A', 'B', 'Answer'],
        ['Which flies?', 'emu', 'owl', 'B'],
        ['Which runs?', 'emu', 'owl', 'A'],
      ),
    ],
  ],
  [
    'a table with bold keys',
    [wordTable(['Which flies?', 'emu', run('owl', '<w:b/>')], ['Which runs?', run('emu', '<w:b/>'), 'owl'])],
  ],
  [
    'choices in tables, and the answers in another',
    [
      paragraph('Which flies?', 0),
      wordTable(['A', 'emu'], ['B', 'owl']),
      paragraph('Which runs?', 0),
      wordTable(['a) emu', 'b) owl']),
      paragraph('Answers'),
      wordTable(['1', 'B'], ['2', 'A']),
    ],
  ],
  [
    'line breaks',
    ['Which flies?|a) emu|b) owl|Answer: b', 'Which runs?|a) emu|b) owl|Answer: a'].map((text) =>
      paragraph(
        text
          .split('|')
          .map((line) => run(line))
          .join('<w:r><w:br/></w:r>'),
      ),
    ),
  ],
])('a Word document with %s', async (_, body) => {
  expect(await itemsIn(word(...body))).toEqual(BIRDS)
})

test('an explanation under a question is kept', async () => {
  const { items } = await read('1. Which runs?\na) emu\nb) owl\nAnswer: a\nExplanation: Long legs.')
  expect(items).toMatchObject([{ answers: ['emu'], explanation: 'Long legs.' }])
})

test("a Word document's pictures, powers and fractions are kept, and rival marks are not guessed between", async () => {
  const half =
    '<m:oMath><m:f><m:num><m:r><m:t>1</m:t></m:r></m:num><m:den><m:r><m:t>2</m:t></m:r></m:den></m:f></m:oMath>'
  const file = word(
    paragraph(
      run('2') +
        run('-1', '<w:vertAlign w:val="superscript"/>') +
        run('3', '<w:position w:val="-2"/><w:sz w:val="19"/>') +
        run('?'),
      0,
    ),
    ...[paragraph(DRAWING), paragraph(half, 1), paragraph('2', 1), paragraph('Answer: a')],
    ...[
      paragraph('Which?', 0),
      paragraph(run('x', '<w:b/>'), 1),
      paragraph(run('y', '<w:u w:val="single"/>'), 1),
    ],
  )
  expect(await read(file)).toMatchObject({
    items: [{ prompt: '2⁻¹₃?', answers: ['1/2'], picture: 'picture-1' }],
    pictures: { 'picture-1': PNG.toString('base64') },
    problems: [{ about: 'Which?', message: expect.stringContaining('cannot be told') }],
  })
})

test.each([
  ['lines', [paragraph('sol – sun', 2), paragraph('mar – sea', 2)]],
  ['a table', [paragraph('Week 3'), wordTable(['Spanish', 'English'], ['sol', 'sun'], ['mar', 'sea'])]],
])('a Word document with words in %s gives cards', async (_, body) => {
  expect(await itemsIn(word(...body))).toEqual(['card~sol~sun', 'card~mar~sea'])
})
