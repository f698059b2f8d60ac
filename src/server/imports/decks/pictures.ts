import { LIMITS } from '@/lib/arcade/protocol/limits'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { picturesOf, type DeckItem } from '@/lib/decks/deck'
import { phrase } from '@/lib/language/phrase'
import { pictureType } from '../../decks/picture-type'
import type { Picture } from '../files/looks'

/** The rest of a deck's size is left for its text. */
const MOST_BASE64 = LIMITS.importBytes * 0.8

export interface Pictured {
  pictures?: Picture[]
  /** Where its choices are nothing but pictures. */
  choicePictures?: (Picture | undefined)[]
  hasPictureInAnswer?: boolean
}

interface Taken {
  id?: string
  problem?: string
}

/** The pictures of one reading. Each is held once, however many questions show it. */
export class Pictures {
  readonly #taken = new Map<Picture, Taken>([
    [null, { problem: phrase('Its picture is not in the file. Add it in the editor.') }],
  ])
  readonly #base64 = new Map<string, string>()
  #size = 0

  /** The one picture that a question can show, those of its choices, and what was lost. */
  take({
    pictures = [],
    choicePictures,
    hasPictureInAnswer,
  }: Pictured): Taken & Pick<DeckItem, 'choicePictures'> {
    const [first, ...others] = new Set(pictures)
    const { id, problem } = first === undefined ? ({} as Taken) : this.#add(first)
    const ofChoices = choicePictures?.map((picture) => (picture === undefined ? {} : this.#add(picture)))
    const notes = [
      problem ?? ofChoices?.find((taken) => taken.problem)?.problem,
      others.length > 0 && phrase('A question can show one picture, and it has more.'),
      hasPictureInAnswer && phrase('The pictures in its answers were left out.'),
    ]
    return {
      id,
      problem: notes.filter(Boolean).join(' '),
      choicePictures: ofChoices?.map((taken) => taken.id ?? null),
    }
  }

  usedBy(items: DeckItem[]): Record<string, string> {
    const used = new Set(items.flatMap(picturesOf))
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
      return {
        problem: phrase('{message} Add it in the editor, which makes pictures smaller.', {
          message: type.message,
        }),
      }
    const [id, base64] = [`picture-${this.#base64.size + 1}`, bytes.toString('base64')]
    if (this.#size + base64.length > MOST_BASE64)
      return { problem: phrase('The deck has no room left for its picture.') }
    this.#size += base64.length
    this.#base64.set(id, base64)
    return { id }
  }
}
