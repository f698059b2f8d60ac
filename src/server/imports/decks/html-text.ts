import { Parser } from 'htmlparser2'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { filled } from '@/lib/decks/deck'
import { lowered, raised } from '@/lib/notation/raised'
import type { Picture } from '../files/looks'
import { tooDeep } from '../files/xml'

const BLOCK = /^(br|div|p|li|tr|h\d|hr|blockquote|pre)$/
const HIDDEN = /^(style|script|rp)$/
/** Tags that an editor leaves open pile up, so there is more room than in XML. */
const MOST_OPEN = LIMITS.importNesting * 10

const INLINE = new Map<string, (text: string) => string>([
  ['sup', raised],
  ['sub', lowered],
  ['rt', (text) => `(${text})`],
])

function unescaped(address: string): string {
  try {
    return decodeURIComponent(address)
  } catch {
    return address
  }
}

export interface Shown {
  text: string
  pictures: Picture[]
}

/** What a field of HTML says, as plain lines, and its pictures. `find` gives the file of a name. Nothing is fetched. */
export function readHtml(html: string, find?: (name: string) => Uint8Array | undefined): Shown {
  let text = ''
  let depth = 0
  const pictures: Picture[] = []
  let write: ((piece: string) => string) | undefined
  const meet = (name: string, opens: boolean): void => {
    if ((depth += opens ? 1 : -1) > MOST_OPEN) throw tooDeep()
    const way = HIDDEN.test(name) ? () => '' : INLINE.get(name)
    if (way) write = opens ? way : undefined
    if (BLOCK.test(name)) text += '\n'
    if (name === 'td' || name === 'th') text += ' '
  }
  new Parser({
    onopentag(name, { src }) {
      meet(name, true)
      if (name !== 'img' || !src) return
      const [, inline] = /^data:[^,]*;base64,(.*)/s.exec(src) ?? []
      pictures.push(inline ? Buffer.from(inline, 'base64') : (find?.(src) ?? find?.(unescaped(src)) ?? null))
    },
    onclosetag: (name) => meet(name, false),
    ontext: (piece) => void (text += write ? write(piece) : piece),
  }).end(html)
  return { text: filled(text.replace(/[^\S\n]+/g, ' ').split('\n')).join('\n'), pictures }
}
