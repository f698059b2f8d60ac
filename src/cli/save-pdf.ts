import { realpath, rename, rm, stat, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import type { Progress } from '@/lib/print/fetch-pdf'
import { randomId } from '@/lib/random-id'
import { makeFolder } from '@/server/db/make-folder'
import type { PrintJob } from '@/server/print/make-pdf'

const CLEAR_LINE = '\r\x1b[K'
const CAUSES: Record<string, string> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program has it open',
  ENOTDIR: 'part of that path is not a folder',
  EEXIST: 'part of that path is not a folder',
  ENOENT: 'its folder cannot be made',
  ENOSPC: 'the disk is full',
}

function showProgress({ done, total }: Progress): void {
  if (process.stderr.isTTY)
    process.stderr.write(CLEAR_LINE + (done < total ? `Page ${done + 1} of ${total}` : ''))
}

/** The file appears whole or not at all, and an older one stays until then. Notes go to standard error. */
export async function savePdf(
  job: PrintJob,
  file: string,
  optionName = '--output',
): Promise<{ pageCount: number }> {
  // Loaded only now, so that other commands start without it.
  const { makePdf } = await import('@/server/print/make-pdf')
  const { bytes, notes, pageCount } = await makePdf(job, showProgress)
  const target = await realpath(file).catch(() => file)
  const unfinished = `${target}.${randomId(6)}.part`
  try {
    // Renaming would put the PDF in the place of a pipe or a device.
    const existing = await stat(target).catch(() => null)
    if (existing?.isFile() === false) throw new Error('that is not an ordinary file')
    makeFolder(dirname(target))
    await writeFile(unfinished, bytes)
    await rename(unfinished, target)
  } catch (cause) {
    await rm(unfinished).catch(() => {})
    const { code = '', message } = cause as NodeJS.ErrnoException
    throw new Error(`${optionName}: ${file} cannot be written (${CAUSES[code] ?? message}).`, { cause })
  }
  for (const note of notes) console.error(note)
  return { pageCount }
}
