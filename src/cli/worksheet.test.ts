import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { pdfTest, readPdf, scratchFolder } from '@/server/print/testing/read-pdf'
import { worksheetCommand } from './worksheet'

afterEach(() => void vi.restoreAllMocks())

function desk() {
  const folder = scratchFolder()
  const output = join(folder, 'sheet.pdf')
  const out = vi.spyOn(console, 'log').mockImplementation(() => {})
  const err = vi.spyOn(console, 'error').mockImplementation(() => {})
  const run = (flags: string) =>
    worksheetCommand().parseAsync([...flags.split(' '), '-o', output], { from: 'user' })
  return { folder, out, err, run, read: () => readPdf(readFileSync(output)) }
}

pdfTest('the pages, the key and the JSON have the same problems, and only the key has answers', async () => {
  const { run, read, out } = desk()
  await run('--operator mixed --digits 3 --pages 2 --preset assessment --answer-key --paper-size a4 --json')
  const { problems } = JSON.parse(out.mock.calls[0]![0])
  const pdf = read()
  expect(pdf.check()).toContain('No syntax or stream encoding errors')
  expect(pdf.pageSizes()).toEqual(Array(3).fill({ width: 841.89, height: 595.28 }))
  expect([pdf.images(), pdf.fonts().map((font) => font.isEmbeddedSubset)]).toEqual([[], [true, true]])

  const key = [...pdf.text(3).matchAll(/(\d+) ([+−]) (\d+) = (\d+)/g)].map(([, a, sign, b, answer]) => ({
    a: Number(a),
    b: Number(b),
    operator: sign === '+' ? '+' : '-',
    answer: Number(answer),
  }))
  expect([key.length, key]).toEqual([40, problems])
  const rows = [20, 25, 30, 35].flatMap((first) => {
    const row = key.slice(first, first + 5)
    return [row.map(({ a }) => a).join(''), row.map(({ b }) => b).join('')]
  })
  const [heading, ...lines] = pdf.text(2).split('\n')
  expect(heading).toMatch(/^Name: _+ .*Page 2 of 2$/)
  expect(lines.map((line) => line.replace(/\d+\.|\D/g, '')).filter(Boolean)).toEqual(rows)
})

pdfTest('a crowded page stays inside its margins, and a name that no font has is reported', async () => {
  const { run, read, err } = desk()
  await run(`--operator mixed --digits 1-5 --profile beginner --font-size 32 --name ก${'W'.repeat(59)}`)
  const { width, height, pixels } = read().picture(1, 1)
  const inside = (at: number, length: number) => at >= 35 && at <= length - 35
  const strays = pixels.filter(
    (grey, at) => grey < 255 && !(inside(at % width, width) && inside(at / width, height)),
  )
  expect(strays).toHaveLength(0)
  expect(err.mock.calls.join()).toMatch(/left out: ก\..*by hand: กW+ \(page 1\)/)
})

test.each([
  ['--pages 101', /^--pages: .* 1 to 100/],
  ['--pages 100 --problems-per-page 21', /^--pages and --problems-per-page: .*2100/],
  ['--digits 3-2', /^--digits: 3 to 2 runs backwards/],
  ['--digits 6', /^--digits: .* 1 to 5/],
  ['--p-any 0.25 --p-all 0.5', /^--p-all: .* --p-any/],
  ['--seed 4294967296', /^--seed: /],
  ['--digits 5 --cols 10', /^--problems-per-page and --cols: .* under 8 pt. \d columns would fit/],
  ['--digits 5 --problems-per-page 100', /^--problems-per-page and --cols: .* fewer problems/],
  ['--ten-frames often', /^--ten-frames: It takes always/],
  ['--mode manual --carry-boxes whenRegrouping', /^--carry-boxes: In manual mode/],
  ['--preset most', /^--preset: It takes full/],
  ['--addition-skill hard', /^--addition-skill: It takes sd-no-regroup/],
])('%s is refused by name, and leaves no file', async (flags, message) => {
  const { folder, run } = desk()
  await expect(run(flags)).rejects.toThrow(message)
  expect(readdirSync(folder)).toEqual([])
})
