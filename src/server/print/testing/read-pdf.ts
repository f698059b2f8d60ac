import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished, test } from 'vitest'

const NO_TOOLS = 'PDFs are read back with poppler and qpdf. On Debian: apt install poppler-utils qpdf'
const hasTools = ['pdfinfo', 'qpdf'].every((tool) => !spawnSync(tool, ['--help']).error)

/** Skipped without the tools, except in CI, where it fails. */
export function pdfTest(name: string, body: () => Promise<void> | void) {
  test(name, async ({ skip }) => {
    if (!hasTools && !process.env.ABACADE_CI) {
      console.warn(NO_TOOLS)
      skip(NO_TOOLS)
    }
    await body()
  })
}

/** A folder that is removed when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'abacade-print-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** What programs other than the writer find in a PDF. Lengths are in points from the top left; pages count from 1. */
export function readPdf(bytes: Uint8Array) {
  const file = join(scratchFolder(), 'read.pdf')
  writeFileSync(file, bytes)
  const run = (tool: string, ...args: string[]) => execFileSync(tool, args, { maxBuffer: 1e9, stdio: 'pipe' })
  const rows = (tool: string, ...args: string[]) =>
    String(run(tool, ...args, file))
      .split('\n')
      .slice(2, -1)
  const only = (page: number) => ['-f', `${page}`, '-l', `${page}`]
  return {
    /** Throws if the file is damaged. */
    check: () => String(run('qpdf', '--check', file)),
    pageSizes: () =>
      [...String(run('pdfinfo', '-l', '99999', file)).matchAll(/^Page +\d+ size: +(\S+) x (\S+)/gm)].map(
        ([, width, height]) => ({ width: Number(width), height: Number(height) }),
      ),
    fonts: () =>
      rows('pdffonts').map((row) => ({
        name: row.split(' ')[0]!.replace(/^\w+\+/, ''),
        isEmbeddedSubset: /yes +yes +\w+ +\d+ +\d+$/.test(row),
      })),
    images: () => rows('pdfimages', '-list'),
    text: (page?: number) => String(run('pdftotext', '-layout', ...(page ? only(page) : []), file, '-')),
    words: (page: number) =>
      [
        ...String(run('pdftotext', '-bbox', ...only(page), file, '-')).matchAll(
          /<word xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)">(.*?)</g,
        ),
      ].map(([, left, top, right, bottom, text]) => ({
        text: text!,
        left: Number(left),
        top: Number(top),
        right: Number(right),
        bottom: Number(bottom),
      })),
    /** The page drawn with `scale` pixels to a point: 0 is black, 255 white. */
    picture(page: number, scale = 2) {
      const pgm = run('pdftoppm', '-gray', '-r', `${72 * scale}`, ...only(page), file)
      const [width, height] = String(pgm.subarray(0, 20)).split(/\s/).slice(1, 3).map(Number) as [
        number,
        number,
      ]
      return { width, height, scale, pixels: pgm.subarray(-width * height) }
    },
  }
}
