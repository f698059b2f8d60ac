import { describe, expect, test } from 'vitest'
import { ankiCollection, ankiParts, itemsIn, PNG, read, zipOf, type AnkiNote } from '../testing/files'

const exported = (notes: string, isHtml = true) => `#separator:tab\n#html:${isHtml}\n${notes}`

test.each<[string, string, string[]]>([
  ['cards', exported('Sol?\t"Sol?\n\n<hr id=answer>\n\nSun"'), ['Sol?~Sun']],
  ['cards without settings', 'Sol?\t<style>b {}</style>Sol? <hr id="answer"> Sun', ['Sol?~Sun']],
  ['cards without HTML', exported('Sol?\tSol? Sun\nMar?\tMar? Sea', false), ['Sol?~Sun', 'Mar?~Sea']],
  ['a note whose back starts as its front', exported('go\tgo away\nsol\tsun'), ['go~go away', 'sol~sun']],
  [
    'cloze cards',
    exported('Owls <span class=cloze>[...]</span>\tOwls <span class=cloze>hoot</span><br>At night'),
    ['Owls [...]~hoot'],
  ],
  [
    'nested gaps',
    exported('A {{c1::red {{c2::fox::animal}}::what}} ran\t'),
    ['A [what] ran~red fox', 'A red [animal] ran~fox'],
  ],
  ['shared gaps', exported('{{c1,2::a}} {{c2::b}}\t'), ['[…] b~a', '[…] […]~a, b']],
  [
    'simple maths',
    exported(
      '\\(2\\times x^{2}\\)\t\\(1\\frac{1}{4}\\)\n[$]\\sqrt{9}[/$]\t\\[\\frac{a+1}{2}b\\]\n$5 or $3\t$5',
    ),
    ['2× x²~1 1/4', '√9~((a+1)/2)b', '$5 or $3~$5'],
  ],
])('a text export of %s', async (_, file, cards) => {
  expect(await itemsIn(file)).toEqual(cards.map((card) => `card~${card}`))
  expect((await read(file)).problems).toEqual([])
})

test.each([
  ['A {{c1::fox ran\t', /not all closed/],
  [`${'{{c1::'.repeat(101)}a${'}}'.repeat(101)}\t`, /nest more than 100/],
  ['{{c1::image-occlusion:rect:left=.1}}\t', /hides parts of a picture/],
  ['Area\t\\(\\nothing x\\)', /TeX/],
])('%s is a problem', async (note, message) => {
  expect((await read(exported(note))).problems).toMatchObject([
    { row: 3, message: expect.stringMatching(message) },
  ])
})

describe.each(['anki2', 'anki21', 'anki21b'] as const)('a package with a collection.%s', (version) => {
  const notes: AnkiNote[] = [
    ['reversed', ['<b>sol</b>[sound:a.mp3]', 'sun'], [0, 1]],
    ['cloze', ['{{c1::Rome}} is in {{c2::Italy}}', 'More'], [0, 1]],
    ['capitals', ['Peru', 'High up', 'Lima'], [0]],
    ['reversed', ['<img src="a%20cat.png">', 'gato'], [0, 1]],
    ['reversed', ['Who? <img src="gone.png">', 'Me'], [0]],
  ]
  const file = () => zipOf(ankiParts(notes, version))

  test('gives each of its cards, with their pictures', async () => {
    const cards = [
      'sol~sun',
      'sun~sol',
      '[…] is in Italy~Rome',
      'Rome is in […]~Italy',
      'Capital of Peru?~Lima',
      '~gato',
      'Who?~Me',
    ]
    expect(await itemsIn(file())).toEqual(cards.map((card) => `card~${card}`))
    const { items, pictures, problems, remarks } = await read(file())
    expect(pictures).toEqual({ [items[5]!.picture!]: PNG.toString('base64') })
    expect(problems).toMatchObject([
      { about: 'gato', message: expect.stringContaining('answer is a picture') },
      { about: 'Who?', isKept: true },
    ])
    expect(remarks).toEqual([expect.stringContaining('only "Capital"')])
  })

  test('gives the fields that the teacher picks', async () => {
    const capitals = zipOf(ankiParts([notes[2]!], version))
    expect(await itemsIn(capitals, { promptColumn: 2, answerColumn: 1 })).toEqual(['card~Lima~High up'])
  })
})

test.each<[string, () => Uint8Array, RegExp]>([
  [
    'a view in place of a table',
    () => ankiCollection([], false, 'drop table cards; create view cards as select 1 as nid, 0 as ord'),
    /damaged/,
  ],
  ['a frame that asks for a gigabyte', () => Buffer.from('28b52ffd00a0010000', 'hex'), /damaged/],
  // Each block repeats one byte 131,072 times.
  [
    'a frame that unpacks too far',
    () => Buffer.from(`28b52ffd0038${'02001000'.repeat(800)}010000`, 'hex'),
    /unpacks to more/,
  ],
])('a package with %s is refused', async (_, make, cause) => {
  await expect(read(zipOf({ 'collection.anki21b': make() }))).rejects.toThrow(cause)
})
