import { expect } from 'vitest'
import { Random } from '@/lib/arcade/game/random'
import { questionSchema, type NewQuestion } from '@/lib/questions/question'
import { drawQuestions } from '@/lib/questions/sources/draw'
import type { Drawn } from '@/lib/questions/sources/shelf'
import { TOPICS } from '@/lib/questions/topics/registry'
import { makePdf } from '@/server/print/make-pdf'
import { pdfTest, readPdf } from '@/server/print/testing/read-pdf'
import { questionSheetSchema } from './question-sheet'

async function sheetOf(written: NewQuestion[], settings = {}) {
  const set = { title: 'Week 3', questions: written.map((question) => questionSchema.parse(question)) }
  const { bytes, ...rest } = await makePdf({
    kind: 'question-sheet',
    set,
    settings: questionSheetSchema.parse(settings),
  })
  return { pdf: readPdf(bytes), ...rest }
}

const choices = (...texts: string[]) => texts.map((text) => ({ text }))

pdfTest('a sheet asks every kind of question, and only its key answers them', async () => {
  const questions: NewQuestion[] = [
    {
      kind: 'number',
      prompt: 'How long?',
      accepted: ['42'],
      marking: { unit: 'cm' },
      explanation: { text: 'Six sevens.' },
    },
    { prompt: 'Which flies?', choices: choices('emu', 'owl'), right: [1] },
    {
      kind: 'match',
      prompt: 'Pair',
      stems: ['Peru', 'Mali'],
      choices: choices('Bamako', 'Lima'),
      right: [1, 0],
    },
    { kind: 'typed', prompt: 'Spell the word.', dictation: 'friend', accepted: ['friend'] },
  ]
  const { pdf, notes } = await sheetOf(questions, { cols: 1, hasExplanations: true })
  expect(pdf.text(1)).toMatch(
    /Week 3.*Name.*1\..*How long.*cm.*2\..*A\) emu.*B\) owl.*Peru.*Mali.*A\) Bamako.*Spell/s,
  )
  expect(pdf.text(1)).not.toMatch(/42|sevens|friend/)
  expect(pdf.text(2)).toMatch(
    /Answer key.*42 cm.*Six sevens.*B\) owl.*Peru → B\) Lima.*Mali → A\) Bamako.*friend/s,
  )
  expect(notes).toEqual([expect.stringContaining('Read them out')])
  expect((await sheetOf(questions, { hasKey: false })).pageCount).toBe(1)
})

pdfTest(
  'every level of every topic, and the longest question, print whole and inside the margins',
  async () => {
    const random = new Random('paper')
    const questions = [...TOPICS].flatMap(([topic, { levels }]) =>
      levels.flatMap(
        (_, at) =>
          (drawQuestions({ kind: 'topic', topic, level: at + 1 }, { random }, { count: 1 }) as Drawn)
            .questions,
      ),
    )
    const long = 'word '.repeat(400)
    const { pdf, notes, pageCount } = await sheetOf(
      [...questions, { prompt: long, choices: choices(long, 'last'), right: [1] }],
      { hasExplanations: true },
    )
    expect(notes).toEqual([expect.stringContaining('Read them out')])
    const words = Array.from({ length: pageCount }, (_, at) => pdf.words(at + 1)).flat()
    expect(words.filter(({ left, right, bottom }) => left < 35 || right > 577 || bottom > 758)).toEqual([])
    expect(words.filter(({ text }) => text === 'word').length).toBeGreaterThanOrEqual(800)
  },
)
