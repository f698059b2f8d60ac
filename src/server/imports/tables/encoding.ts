import { isUtf8 } from 'node:buffer'
import { analyse } from 'chardet'

const SAMPLE_BYTES = 20_000
/** In Western text accents are the odd letter. In other scripts nearly every letter is a high byte. */
const HIGH_BYTES_IN_A_ROW = /[\x80-\xff]{4}|(?:[\x81-\x9f][\x40-\xfc]){3}/
const LATIN_ENCODINGS = ['windows-1252', 'windows-1250', 'macintosh', 'windows-1254']
/** What a Latin text has when it is read in the wrong encoding. */
const ODDITIES = new RegExp(
  [
    /[\x80-\x9f‡†‰ƒˆ˜¯¸¤¦¨ˇ˘˛˝˙∂∏∫¬‹]/,
    // A sign in a word, though cm³ and m² are not.
    /[³¹£¥±¾§¶®©](?=\p{L})|(?<=\p{L}{3})[³¹]|(?<=\p{L})[£¥±¾¿§¶‚„]/u,
    // A capital in a word.
    /(?<=\p{Ll})(?![A-Z])\p{Lu}|(?<=\p{L})(?![A-Z])\p{Lu}(?=\p{Ll})/u,
    // A Mac's ö and ü, where a word needs its first vowel.
    /(?<=(?<!\p{L})[B-DF-HJ-NP-TV-XZ])[šź](?=[b-df-hj-np-tv-xz])/u,
    // Turkish ş, ı and ğ, where Icelandic, Romanian or Croatian would not have these.
    /(?<=\p{L})þ|ý(?=[þţðđ])|(?<=[þţ])ý/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
)
/** Less than this says too little about its language. */
const TELLING_BYTES = 300
/** Text from a PDF or a database can hold a stray control character. In a binary file a tenth of all are such. */
const MOST_CONTROLS = 0.02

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

/** A short list of names gives a detector little to go on, so Windows-1252 stands unless another reads better. */
function legacyEncodings(sample: Uint8Array): string[] {
  const detected = analyse(sample)
  if (HIGH_BYTES_IN_A_ROW.test(Buffer.from(sample).toString('latin1')))
    return detected
      .map(({ name }) => name)
      .filter((name) => !/^(UTF|ISO-8859-[129]$|windows-125[024])/.test(name))
  const oddities = (encoding: string): number =>
    [...(tryDecoding(sample, encoding) ?? '\x80').matchAll(ODDITIES)].length
  // Czech has no letter that looks out of place as Windows-1252.
  const isCzech = detected[0]?.lang === 'cs' && sample.length > TELLING_BYTES
  return [...(isCzech ? ['windows-1250'] : []), ...LATIN_ENCODINGS]
    .map((encoding) => ({ encoding, count: oddities(encoding) }))
    .sort((a, b) => a.count - b.count)
    .map(({ encoding }) => encoding)
}

/** A text file that is not Unicode does not say what it is. */
export const isEncodingGuessed = (bytes: Uint8Array): boolean =>
  !isUtf8(bytes) && !wideEncoding(bytes.subarray(0, SAMPLE_BYTES))

/** The text of a file in whatever encoding it has, without a byte-order mark. Undefined if it is not text. */
export function decodeText(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES)
  const wide = wideEncoding(sample)
  let text = tryDecoding(bytes, wide ?? 'utf-8')
  if (text === undefined && !wide)
    for (const encoding of [...legacyEncodings(sample), 'windows-1252']) text ??= tryDecoding(bytes, encoding)
  if (text === undefined) return undefined
  // Old programs end a file with Ctrl+Z.
  const clean = text.replace(/\x1a\s*$/, '')
  const readable = clean.replace(/[\0-\x08\x0e-\x1f]+/g, '')
  return clean.length - readable.length > clean.length * MOST_CONTROLS ? undefined : readable
}
