import { filled } from '@/lib/decks/deck'

const SAVE = 'Save it as .xlsx, .docx or .csv, or paste its text.'

/** An old Office file names its streams in UTF-16. */
const OLD_OFFICE: [stream: string, advice: string][] = [
  ['EncryptedPackage', 'That file has a password. Open it, and save a copy without one.'],
  ['WordDocument', 'That is an old Word document (.doc). Open it, choose Save As, and save it as .docx.'],
  ['PowerPoint Document', 'That is a PowerPoint file. Copy its questions, and paste them.'],
  ['', 'That is an old Excel workbook (.xls). Open it, choose Save As, and save it as .xlsx or .csv.'],
]

const OTHER_KINDS: [signature: RegExp, advice: string][] = [
  [
    /^%PDF-/,
    'That file is a PDF. Bring the document that it was made from, or copy its text and paste that.',
  ],
  [/^\{\\rtf/, 'That file is rich text. Save it as .docx, or paste its text.'],
  [/^SQLite format 3/, 'That file is a database. From Anki, export a package (.apkg) and bring that.'],
  [
    /^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)(?![^>\n]*>? *[,;|\t])/i,
    `That file is a web page or XML. ${SAVE}`,
  ],
  [/^(\xef\xbb\xbf)?\s*(\[\s*)?(\{\s*"|\[\s*")/, `That file is JSON. ${SAVE}`],
]

const OTHER_ZIPS: [part: RegExp, advice: string][] = [
  [
    /^Index\/Document\.iwa$/,
    'That is a Numbers or Pages file. Export it to Excel or Word, or paste its text.',
  ],
  [/^ppt\//, 'That is a PowerPoint file. Copy its questions, and paste them.'],
  [/^xl\/workbook\.bin$/, 'That is a binary Excel workbook (.xlsb). Save it as .xlsx or .csv.'],
  [/^content\.xml$/, 'That is an OpenDocument text or presentation. Save it as .docx, or paste its text.'],
  [
    /^imsmanifest\.xml$/,
    'That is a QTI or course package, which is not read. Export the questions as GIFT, Moodle XML or a spreadsheet.',
  ],
]

const SITES: [host: RegExp, bring: string][] = [
  [/quizlet\./, 'In Quizlet, open your set, choose Export, and paste the text that it gives.'],
  [/ankiweb\./, 'Download the deck, and bring its .apkg file.'],
  [/google\.|sharepoint\.|1drv\.|onedrive\./, 'Open it, download it as .xlsx or .docx, and bring that file.'],
  [/./, 'Open it, and bring the file that it exports, or copy its text and paste that.'],
]
const LINK = /(?:^|\s|URL=)((?:https?:\/\/|www\.)\S+|[\w.-]+\.(?:com|org|net|it|io)\/\S+)/i
const WORDS_ROUND_A_LINK = 200
const LENGTH_SEARCHED = 10_000

export const NOT_TEXT = `That file is neither text nor a workbook. ${SAVE}`

/** What to do with a file of a kind that is not read, if its first bytes say that it is one. */
export function adviceOnKind(bytes: Uint8Array): string | undefined {
  const start = Buffer.from(bytes.subarray(0, 64)).toString('latin1')
  if (start.startsWith('\xd0\xcf\x11\xe0'))
    return OLD_OFFICE.find(([stream]) => Buffer.from(bytes).includes(Buffer.from(stream, 'utf16le')))?.[1]
  return OTHER_KINDS.find(([signature]) => signature.test(start))?.[1]
}

export function adviceOnZip(names: string[]): string {
  const [, advice] = OTHER_ZIPS.find(([part]) => names.some((name) => part.test(name))) ?? []
  return (
    advice ??
    'That is a zip file, but not an Excel workbook or a Word document. Unpack it, and bring the file that is inside.'
  )
}

/** What to bring instead, if the text is only links, or one link with the few words that a Share button adds. */
export function adviceOnLink(text: string): string | undefined {
  const lines = filled(text.slice(0, LENGTH_SEARCHED).split(/[\r\n]/))
  const links = lines.flatMap((line) => LINK.exec(line)?.[1] ?? [])
  const [link] = links
  const rest = lines.join('\n').replace(link ?? '', '')
  const isShared =
    links.length === 1 && lines.length <= 2 && rest.length < WORDS_ROUND_A_LINK && !rest.includes('\t')
  if (!link || !(isShared || String(links) === String(lines))) return undefined
  return `That is a link, and links are not read. ${SITES.find(([host]) => host.test(link))?.[1]}`
}
