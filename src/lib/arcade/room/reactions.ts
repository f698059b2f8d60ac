import type { PictureName } from '@generated/pictures'

/** Kind ones only, and no free text. */
export const REACTION_NAMES = ['clap', 'wow', 'heart', 'think', 'party', 'hand'] as const
export type Reaction = (typeof REACTION_NAMES)[number]

export const REACTIONS: Record<Reaction, { picture: PictureName; label: string }> = {
  clap: { picture: 'clapping-hands', label: 'Well done' },
  wow: { picture: 'star-struck', label: 'Wow' },
  heart: { picture: 'red-heart', label: 'Love it' },
  think: { picture: 'thinking-face', label: 'Hmm' },
  party: { picture: 'party-popper', label: 'Hooray' },
  hand: { picture: 'raised-hand', label: 'Hand up' },
}
