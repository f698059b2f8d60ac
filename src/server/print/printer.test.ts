import { expect, test } from 'vitest'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { parseFlashcards } from '@/lib/cards/flashcard-settings'
import { fetchPdf, type Progress } from '@/lib/print/fetch-pdf'
import { questionSchema } from '@/lib/questions/question'
import { questionSheetSchema } from '@/lib/worksheets/question-sheet'
import { testArcade } from '../testing/test-arcade'
import { makePdf } from './make-pdf'
import { pdfTest, readPdf } from './testing/read-pdf'

pdfTest('one response carries the progress, the notes and the file', async () => {
  const { url, cookie } = await (await testArcade()).guest()
  const told: Progress[] = []
  const { bytes, notes } = await fetchPdf(
    `${url}/api/print/flashcards`,
    { shuffle: true },
    { cookie, onProgress: (progress) => told.push(progress) },
  )
  expect(told.at(-1)).toEqual({ done: 4, total: 4 })
  expect(notes).toEqual([expect.stringMatching(/^Shuffled with seed \d+\.$/)])
  expect(readPdf(bytes).check()).toContain('File is linearized')
})

test.each(['output', 'config'])('the route takes no path as %s', async (key) => {
  const { url, cookie } = await (await testArcade()).guest()
  await expect(fetchPdf(`${url}/api/print/flashcards`, { [key]: 'cards.pdf' }, { cookie })).rejects.toThrow(
    `There is no option called "${key}".`,
  )
})

test('the queue is bounded, for each user and in all, and abandoned jobs leave it', async () => {
  const { printer } = (await testArcade()).services
  const parsed = parseFlashcards({ range: '0-999' })
  if (!parsed.ok) throw new Error(parsed.message)
  const taken: Response[] = []
  const isTaken = (userId: string) => {
    const reply = printer.print({ kind: 'flashcards', settings: parsed.value }, userId)
    if (reply instanceof Response) taken.push(reply)
    return reply instanceof Response
  }
  const abandon = () => Promise.all(taken.splice(0).map(({ body }) => body!.cancel()))

  for (let asked = 0; asked < 30; asked++) isTaken('ana')
  expect(taken).toHaveLength(LIMITS.waitingPdfsPerUser)
  for (let asked = 0; asked < 30; asked++) isTaken(`user ${asked}`)
  expect(taken).toHaveLength(LIMITS.waitingPdfs)
  await abandon()
  await expect.poll(() => isTaken('ana')).toBe(true)
  await abandon()
})

pdfTest('every language of the arcade can be read back from a PDF', async () => {
  const prompts = [
    'ねこが三びきいます。',
    '小明有十二个苹果。',
    'Їжак і ґудзик',
    'Größe, œuf, ¿cuántos?',
    'تفاحة',
  ]
  const questions = prompts.map((prompt) => questionSchema.parse({ prompt, kind: 'typed', accepted: ['1'] }))
  const settings = questionSheetSchema.parse({ cols: 1 })
  const { bytes, notes } = await makePdf({
    kind: 'question-sheet',
    set: { title: 'Mixed', questions },
    settings,
  })
  expect(notes).toEqual([])
  const text = readPdf(bytes).text(1)
  expect(prompts.filter((prompt) => !text.includes(prompt))).toEqual([])
})

test.each([
  ['Noto Sans JP', true],
  ['Noto Sans SC 119', true],
  ['Noto Sans SC 999', false],
  ['Noto Sans JP ../package', false],
])('whether the font file "%s" is served is %s', async (name, isServed) => {
  const { printer } = (await testArcade()).services
  expect((await printer.font(name)) instanceof Response).toBe(isServed)
})
