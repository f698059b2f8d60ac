import { LIMITS } from '@/lib/arcade/protocol/limits'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import type { DeckItem } from '@/lib/decks/deck'
import { pictureType } from '../../decks/picture-type'
import type { Picture } from '../files/looks'

/** The rest of a deck's size is left for its text. */
const MOST_BASE64 = LIMITS.importBytes * 0.8

export interface Pictured {
  pictures?: Picture[]
  hasPictureInAnswer?: boolean
}

interface Taken {
  id?: string
  problem?: string
}

/** The pictures of one reading. Each is held once, however many questions show it. */
export class Pictures {
  readonly #taken = new Map<Picture, Taken>([
    [null, { problem: 'Its picture is not in the file. Add it in the editor.' }],
  ])
  readonly #base64 = new Map<string, string>()
  #size = 0

  /** The one picture that a question can show, and what was lost. */
  take({ pictures = [], hasPictureInAnswer }: Pictured): Taken {
    const [first, ...others] = new Set(pictures)
    const { id, problem } = first === undefined ? ({} as Taken) : this.#add(first)
    const notes = [
      problem,
      others.length > 0 && 'A question can show one picture, and it has more.',
      hasPictureInAnswer && 'An answer cannot show a picture.',
    ]
    return { id, problem: notes.filter(Boolean).join(' ') }
  }

  usedBy(items: DeckItem[]): Record<string, string> {
    const used = new Set(items.map(({ picture }) => picture))
    return Object.fromEntries([...this.#base64].filter(([id]) => used.has(id)))
  }

  #add(picture: Picture): Taken {
    const taken = this.#taken.get(picture) ?? this.#store(Buffer.from(picture ?? []))
    this.#taken.set(picture, taken)
    return taken
  }

  #store(bytes: Buffer): Taken {
    const type = pictureType(bytes)
    if (isRefusal(type))
      return { problem: `${type.message} Add it in the editor, which makes pictures smaller.` }
    const [id, base64] = [`picture-${this.#base64.size + 1}`, bytes.toString('base64')]
    if (this.#size + base64.length > MOST_BASE64)
      return { problem: 'The deck has no room left for its picture.' }
    this.#size += base64.length
    this.#base64.set(id, base64)
    return { id }
  }
}
