import { createReadStream } from 'node:fs'
import { buffer } from 'node:stream/consumers'
import { LIMITS } from '@/lib/arcade/protocol/limits'

/** A file of options. JSON is read as the YAML that it also is. */
export async function readConfig(file: string): Promise<Record<string, unknown>> {
  const refuse = (why: string): never => {
    throw new Error(`--config: ${file} ${why}`)
  }
  const bytes = await buffer(createReadStream(file, { end: LIMITS.cardConfigBytes })).catch(() =>
    refuse('is not a file that can be read.'),
  )
  if (bytes.length > LIMITS.cardConfigBytes) refuse(`is over ${LIMITS.cardConfigBytes / 1000} kB.`)
  const [{ parse }, { decodeText }] = await Promise.all([
    import('yaml'),
    import('@/server/imports/tables/encoding'),
  ])
  const text = decodeText(bytes)?.replace(/\r\n?/g, '\n').replaceAll('\u00a0', ' ') ?? refuse('is not text.')
  let options: unknown
  try {
    // A value stays the text that was typed, as a flag's does, so that 1e3 or 0x10 is refused and not misread.
    options = parse(text, { schema: 'failsafe', customTags: ['null'], logLevel: 'error' })
  } catch (error) {
    refuse(`is neither YAML nor JSON. ${(error as Error).message.replace(/:?\n[^]*/, '.')}`)
  }
  if (!options || typeof options !== 'object' || Array.isArray(options))
    refuse('has to name its options, as in "range: 0-9".')
  return { ...(options as object) }
}
