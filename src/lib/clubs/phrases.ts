import type { PictureName } from '@generated/pictures'
import { phrase } from '@/lib/language/phrase'

/** The picture is for those who cannot read yet. */
export const PHRASES = {
  hello: { picture: 'waving-hand', words: phrase('Hello!') },
  luck: { picture: 'four-leaf-clover', words: phrase('Good luck!') },
  move: { picture: 'clapping-hands', words: phrase('Good move!') },
  think: { picture: 'thinking-face', words: phrase('Let me think.') },
  look: { picture: 'eyes', words: phrase('Look at this!') },
  game: { picture: 'handshake', words: phrase('Good game!') },
  thanks: { picture: 'smiling-face-with-smiling-eyes', words: phrase('Thank you!') },
  play: { picture: 'game-die', words: phrase('Shall we play?') },
  yes: { picture: 'thumbs-up', words: phrase('Yes!') },
  later: { picture: 'alarm-clock', words: phrase('Maybe later.') },
} as const satisfies Record<string, { picture: PictureName; words: string }>

export type Phrase = keyof typeof PHRASES

// Object.keys forgets the type of its keys.
export const PHRASE_NAMES = Object.keys(PHRASES) as Phrase[]
