import type { PictureName } from '@generated/pictures'

/** Kind ones only, and no free text. */
export const REACTIONS = {
  clap: { picture: 'clapping-hands', label: 'Well done' },
  wow: { picture: 'star-struck', label: 'Wow' },
  heart: { picture: 'red-heart', label: 'Love it' },
  think: { picture: 'thinking-face', label: 'Hmm' },
  party: { picture: 'party-popper', label: 'Hooray' },
  hand: { picture: 'raised-hand', label: 'Hand up' },
} as const satisfies Record<string, { picture: PictureName; label: string }>

export type Reaction = keyof typeof REACTIONS
