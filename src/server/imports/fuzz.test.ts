import fc from 'fast-check'
import { unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { flawOf } from '@/lib/decks/deck'
import { deckFileSchema } from '@/lib/decks/schemas'
import { readRoster } from './rosters/read-roster'
import {
  ankiParts,
  DRAWING,
  odsParts,
  paragraph,
  read,
  run,
  wordParts,
  wordTable,
  zipOf,
  type Parts,
} from './testing/files'
import { workbook } from './testing/workbook'

const SIGNS = [
  ...'<>"{}\\~=#*,\t\n0-\0\xff',
  '{{c1::',
  '}}',
  '::',
  '&#0;',
  '</',
  '\\(',
  '99999999999',
  'constructor',
]
const NOTES = (): Parameters<typeof ankiParts>[0] => [
  ['reversed', ['<img src="a cat.png">', 'gato'], [0, 1]],
  ['cloze', ['{{c1::a {{c2::b}}}}', ''], [0, 1]],
]

const SAMPLES: Record<string, () => string | Parts> = {
  GIFT: () => '::T::[html]Q \\= <b>x</b>? {=a#y ~%50%b}\n\nN {#1..2}\n\nM {=a -> b =c -> d}\n\nT {T}',
  "Moodle's XML": () =>
    '<quiz><question type="numerical"><questiontext format="html"><text>Q &lt;img src="a"&gt;</text><file name="a">AA==</file></questiontext><answer fraction="100"><text>1</text><tolerance>2</tolerance></answer></question></quiz>',
  "Anki's text": () =>
    '#separator:tab\n#html:true\n{{c1::a {{c2::b::h}}}}\t\nQ\t"Q<hr id=answer>\\(\\frac{1}{x^2}\\)"',
  'a written quiz': () =>
    '1. Q?\na) x  *b) y\n2. R?\n- [x] x\n- [ ] y\n3. S?\na. **x**\nb. y\nAnswers\n1. B\n2-a',
  'a table without a header': () =>
    '1,Which one?,a b,c,d,20,1\n2,And which?,e,f,2\n3,"So, which?",g,h,i,20,3',
  'a workbook': () => ({
    ...unzipSync(workbook('<row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" s="0"><v>0.5</v></c></row>')),
    'xl/sharedStrings.xml': '<sst><si><t>Ana</t></si></sst>',
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[Red]# ?/?;d-mmm"/></numFmts><cellXfs><xf numFmtId="164"/></cellXfs></styleSheet>',
  }),
  'an OpenDocument spreadsheet': () =>
    odsParts(
      '<table-row number-rows-repeated="2"><table-cell number-columns-repeated="2"><p>a<s c="2"/>b</p></table-cell></table-row>',
    ),
  'a Word document': () =>
    wordParts(
      paragraph('Q?', 0),
      paragraph(DRAWING),
      paragraph(run('x', '<w:b/>'), 1),
      paragraph('y', 1),
      wordTable(['a', 'b']),
    ),
  'an old Anki package': () => ankiParts(NOTES(), 'anki2'),
  'a new Anki package': () => ankiParts(NOTES(), 'anki21b'),
}

const edit = fc.record({
  at: fc.nat().map((at) => at * 7919),
  cut: fc.nat(6),
  sign: fc.constantFrom(...SIGNS),
})
type Edit = typeof edit extends fc.Arbitrary<infer Value> ? Value : never

function edited(file: string | Uint8Array, edits: Edit[]): Buffer {
  return edits.reduce((bytes, { at, cut, sign }) => {
    // A database is mostly empty, and is ruined by any change of length.
    const filled = [...bytes.keys()].filter((index) => bytes[index] !== 0)
    const [place = 0, added] = [filled[at % filled.length], Buffer.from(sign, 'latin1')]
    return Buffer.concat([
      bytes.subarray(0, place),
      added,
      bytes.subarray(place + (bytes.includes(0) ? added.length : cut)),
    ])
  }, Buffer.from(file))
}

const refusedOr = <Reading>(reading: Promise<Reading>) =>
  reading.catch((error) => (isRefusal(error) ? undefined : Promise.reject(error)))

test.each(Object.keys(SAMPLES))(
  '%s with random damage gives a deck that can be saved, or a refusal',
  async (name) => {
    const sample = SAMPLES[name]!()
    const damaged = (edits: Edit[], pick: number): Uint8Array => {
      if (typeof sample === 'string') return edited(sample, edits)
      const names = Object.keys(sample)
      const part = names[pick % (names.length + 1)]
      return part ? zipOf({ ...sample, [part]: edited(sample[part]!, edits) }) : edited(zipOf(sample), edits)
    }
    let questions = 0
    const property = fc.asyncProperty(
      fc.array(edit, { minLength: 1, maxLength: 4 }),
      fc.nat(),
      async (edits, pick) => {
        const file = damaged(edits, pick)
        await refusedOr(readRoster(file))
        const reading = await refusedOr(read(file))
        if (!reading) return
        const { items, pictures } = deckFileSchema.parse(reading)
        expect(items.filter((item) => flawOf(item) || (item.picture && !pictures[item.picture]))).toEqual([])
        questions += items.length
      },
    )
    await fc.assert(property, { seed: 7, numRuns: 150 })
    expect(questions).toBeGreaterThan(0)
  },
)
