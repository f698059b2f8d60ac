import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { pdfTest, readPdf, scratchFolder } from '@/server/print/testing/read-pdf'
import { flashcardsCommand } from './flashcards'

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

function desk(config: string | Buffer = '{}') {
  const folder = scratchFolder()
  const [file, output] = [join(folder, 'cards.yaml'), join(folder, 'new/cards.pdf')]
  writeFileSync(file, config)
  vi.spyOn(console, 'log').mockImplementation(() => {})
  const run = (...flags: string[]) =>
    flashcardsCommand().parseAsync(['-c', file, '-o', output, ...flags], { from: 'user' })
  return { folder, output, run, read: () => readPdf(readFileSync(output)) }
}

pdfTest('a flag overrules the config file, which overrules the default', async () => {
  const yaml = 'range: [1, 2, 3]\r\npaper_size:\u00a0a4\r\nshuffle: on\r\nseed: 1\r\nlinearize: off\r\n'
  const { run, read } = desk(Buffer.from(`\ufeff${yaml}`, 'utf16le'))
  await run('--no-shuffle', '--cards-per-page', '9')
  expect(read().pageSizes()).toEqual(Array(2).fill({ width: 595.28, height: 841.89 }))
  expect(read().text(2)).toMatch(/^\s*3 +2 +1\s*$/)
  expect(read().check()).toContain('File is not linearized')
})

pdfTest('the sample configs print', async () => {
  for (const name of readdirSync('docs/flashcards')) {
    const { run, read } = desk(readFileSync(join('docs/flashcards', name)))
    await run('--range', '7')
    expect(read().text().trim()).toBe('7')
  }
})

test.each([
  ['{}', ['-r', '9-0'], /^--range: "9-0" runs backwards/],
  ['range: 100', ['--columns', '2'], /^--columns: 100 needs 3 rods/],
  ['gutter: 5', [], /^gutter in .*cards.yaml: It takes a length/],
  ['{\n\t"colour": "red"\n}', [], /cards.yaml .*no option called "colour"/],
  ['{}', ['--margins', '1in'], /^--margins: It takes four lengths/],
  ['{}', ['--margins', '5in,1in,5in,1in'], /^--margins and --gutter: /],
  ['range: 1\nrange: 2', [], /^--config: .* line 2/],
  ['', [], /^--config: .* has to name its options/],
  ['- 1', [], /^--config: .* has to name its options/],
  ['{}', ['-c', 'no-such-file.yaml'], /^--config: no-such-file.yaml is not a file/],
])('the config %j with %j is refused by name, and leaves no file', async (config, flags, message) => {
  const { folder, run } = desk(config)
  await expect(run(...flags)).rejects.toThrow(message)
  expect(readdirSync(folder)).toEqual(['cards.yaml'])
})

test('an output that is not an ordinary file is left as it is', async () => {
  const { folder, run } = desk('linearize: off')
  execFileSync('mkfifo', [join(folder, 'pipe')])
  await expect(run('-o', join(folder, 'pipe'))).rejects.toThrow(/^--output: .* not an ordinary file/)
  expect(statSync(join(folder, 'pipe')).isFIFO()).toBe(true)
  expect(readdirSync(folder)).toEqual(['cards.yaml', 'pipe'])
})

test.skipIf(process.platform !== 'linux')(
  'a folder that can never be made is refused, not waited for',
  async () => {
    const { run } = desk('linearize: off')
    await expect(run('-o', '/proc/no/cards.pdf')).rejects.toThrow(/^--output: .* cannot be written/)
  },
)

test('without qpdf the PDF is still written, with a note', async () => {
  const { folder, output, run } = desk()
  const told = vi.spyOn(console, 'error').mockImplementation(() => {})
  vi.stubEnv('PATH', folder)
  await run()
  expect(readFileSync(output, 'latin1')).toMatch(/^%PDF.*%%EOF\n$/s)
  expect(told.mock.calls).toEqual([[expect.stringContaining('not linearized')]])
})
