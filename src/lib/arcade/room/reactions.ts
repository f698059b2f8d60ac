import type { PictureName } from '@generated/pictures'
import { phrase } from '@/lib/language/phrase'

/** Kind ones only, and no free text. */
export const REACTION_NAMES = ['clap', 'wow', 'heart', 'think', 'party', 'hand'] as const
export type Reaction = (typeof REACTION_NAMES)[number]

export const REACTIONS: Record<Reaction, { picture: PictureName; label: string }> = {
  clap: { picture: 'clapping-hands', label: phrase('Well done') },
  wow: { picture: 'star-struck', label: phrase('Wow') },
  heart: { picture: 'red-heart', label: phrase('Love it') },
  think: { picture: 'thinking-face', label: phrase('Hmm') },
  party: { picture: 'party-popper', label: phrase('Hooray') },
  hand: { picture: 'raised-hand', label: phrase('Hand up') },
}
