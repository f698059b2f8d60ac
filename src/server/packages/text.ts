import { GateFailure } from '@/lib/packages/gates'

/** Windows' editors begin a file with a mark, and some write UTF-16. */
export function textOf(path: string, file: Buffer): string {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[file.toString('hex', 0, 2)] ?? 'utf-8'
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(file).replace(/\r\n?/g, '\n')
  } catch {
    throw new GateFailure('interface', `${path} is not in UTF-8. Save it again as that.`)
  }
}
