import { execFile } from 'node:child_process'
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { phrase } from '@/lib/language/phrase'
import type { Pdf } from '@/lib/print/fetch-pdf'

const MOST_MS = 30_000
const NOT_LINEARIZED = phrase('The PDF is not linearized, which takes the program qpdf. It prints the same.')

/** Arranges a PDF so that its first page shows before the rest has arrived. */
export async function linearize({ bytes, notes }: Pdf): Promise<Pdf> {
  let folder: string | undefined
  try {
    folder = await mkdtemp(join(tmpdir(), 'abacade-pdf-'))
    const [plain, arranged] = [join(folder, 'plain.pdf'), join(folder, 'arranged.pdf')]
    await writeFile(plain, bytes)
    await promisify(execFile)('qpdf', ['--linearize', plain, arranged], { timeout: MOST_MS })
    return { bytes: await readFile(arranged), notes }
  } catch {
    return { bytes, notes: [...notes, NOT_LINEARIZED] }
  } finally {
    if (folder) await rm(folder, { recursive: true, force: true })
  }
}
