import { analyse } from 'chardet'

const SAMPLE_BYTES = 20_000
/** In Western text accents are the odd letter. In other scripts nearly every letter is a high byte. */
const HIGH_BYTES_IN_A_ROW = /[\x80-\xff]{4}|(?:[\x81-\x9f][\x40-\xfc]){3}/
/** What Polish, Czech or Mac letters turn into as Windows-1252: signs and controls, inside a word. */
const MISREAD_AS_WESTERN =
  /[a-z][\x81-\x84\x86-\x89\x8d-\x90\x9d\xa3\xa5\xb1\xb3\xb9\xbe\xbf]|[\xa3\xa5\xaf][a-z]/i

function tryDecoding(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    // Streaming, since without it some versions of Node read Windows-1252 as Latin-1.
    const decoder = new TextDecoder(encoding, { fatal: true })
    return decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch {
    return undefined
  }
}

function wideEncoding(sample: Uint8Array): string | undefined {
  if (sample[0] === 0xff && sample[1] === 0xfe) return 'utf-16le'
  if (sample[0] === 0xfe && sample[1] === 0xff) return 'utf-16be'
  const zerosAt = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length
  if (zerosAt(1) > sample.length / 4) return 'utf-16le'
  return zerosAt(0) > sample.length / 4 ? 'utf-16be' : undefined
}

/** A short list of names gives a detector little to go on, so Windows-1252 stands unless it reads badly. */
function legacyEncodings(sample: Uint8Array): string[] {
  const raw = Buffer.from(sample).toString('latin1')
  const detected = (): string[] => analyse(sample).map(({ name }) => name)
  if (HIGH_BYTES_IN_A_ROW.test(raw))
    return detected().filter((name) => !/^(UTF|ISO-8859-[129]$|windows-125[024])/.test(name))
  if (!MISREAD_AS_WESTERN.test(raw)) return []
  return [/[\xa1-\xff]/.test(raw) ? 'windows-1250' : 'macintosh']
}

/** The text of a file in whatever encoding it has, without a byte-order mark. Undefined if it is not text. */
export function decodeText(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES)
  const wide = wideEncoding(sample)
  let text = tryDecoding(bytes, wide ?? 'utf-8')
  if (text === undefined && !wide)
    for (const encoding of [...legacyEncodings(sample), 'windows-1252']) text ??= tryDecoding(bytes, encoding)
  // Old programs end a file with Ctrl+Z.
  text = text?.replace(/\x1a\s*$/, '')
  return text === undefined || /[\0-\x08\x0e-\x1f]/.test(text) ? undefined : text
}
