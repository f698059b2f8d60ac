import { filled } from '@/lib/decks/deck'
import { phrase } from '@/lib/language/phrase'

const SAVE = phrase('Save it as .xlsx, .docx or .csv, or paste its text.')

/** An old Office file names its streams in UTF-16. */
const OLD_OFFICE: [stream: string, advice: string][] = [
  ['EncryptedPackage', phrase('That file has a password. Open it, and save a copy without one.')],
  [
    'WordDocument',
    phrase('That is an old Word document (.doc). Open it, choose Save As, and save it as .docx.'),
  ],
  ['PowerPoint Document', phrase('That is a PowerPoint file. Copy its questions, and paste them.')],
  [
    '',
    phrase('That is an old Excel workbook (.xls). Open it, choose Save As, and save it as .xlsx or .csv.'),
  ],
]

const OTHER_KINDS: [signature: RegExp, advice: string][] = [
  [
    /^%PDF-/,
    phrase('That file is a PDF. Bring the document that it was made from, or copy its text and paste that.'),
  ],
  [/^\{\\rtf/, phrase('That file is rich text. Save it as .docx, or paste its text.')],
  [
    /^SQLite format 3/,
    phrase('That file is a database. From Anki, export a package (.apkg) and bring that.'),
  ],
  [
    /^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)(?![^>\n]*>? *[,;|\t])/i,
    phrase('That file is a web page or XML. {save}', { save: SAVE }),
  ],
  [/^(\xef\xbb\xbf)?\s*(\[\s*)?(\{\s*"|\[\s*")/, phrase('That file is JSON. {save}', { save: SAVE })],
]

const OTHER_ZIPS: [part: RegExp, advice: string][] = [
  [
    /^Index\/Document\.iwa$/,
    phrase('That is a Numbers or Pages file. Export it to Excel or Word, or paste its text.'),
  ],
  [/^ppt\//, phrase('That is a PowerPoint file. Copy its questions, and paste them.')],
  [/^xl\/workbook\.bin$/, phrase('That is a binary Excel workbook (.xlsb). Save it as .xlsx or .csv.')],
  [
    /^content\.xml$/,
    phrase('That is an OpenDocument text or presentation. Save it as .docx, or paste its text.'),
  ],
  [
    /^imsmanifest\.xml$/,
    phrase(
      'That is a QTI or course package, which is not read. Export the questions as GIFT, Moodle XML or a spreadsheet.',
    ),
  ],
]

const SITES: [host: RegExp, bring: string][] = [
  [/quizlet\./, phrase('In Quizlet, open your set, choose Export, and paste the text that it gives.')],
  [/ankiweb\./, phrase('Download the deck, and bring its .apkg file.')],
  [
    /google\.|sharepoint\.|1drv\.|onedrive\./,
    phrase('Open it, download it as .xlsx or .docx, and bring that file.'),
  ],
  [/./, phrase('Open it, and bring the file that it exports, or copy its text and paste that.')],
]
const LINK = /(?:^|\s|URL=)((?:https?:\/\/|www\.)\S+|[\w.-]+\.(?:com|org|net|it|io)\/\S+)/i
const WORDS_ROUND_A_LINK = 200
const LENGTH_SEARCHED = 10_000

export const NOT_TEXT = phrase('That file is neither text nor a workbook. {save}', { save: SAVE })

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
    phrase(
      'That is a zip file, but not an Excel workbook or a Word document. Unpack it, and bring the file that is inside.',
    )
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
  return phrase('That is a link, and links are not read. {find}', {
    find: SITES.find(([host]) => host.test(link))?.[1],
  })
}
