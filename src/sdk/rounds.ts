// The rules of games in which everybody answers the same questions. Apart from `rules`, so that other games do not load it.
export { defineRounds } from '@/lib/arcade/rounds/define-rounds'
export { alternativesIn, gist } from '@/lib/questions/marking'
export type { NewQuestion, RoundsMaterial } from '@/lib/questions/question'
export { wasAsked } from '@/lib/arcade/rounds/state'
export type { Pace, RoundsState } from '@/lib/arcade/rounds/state'
export { choicesOf, referenceIn } from '@/lib/decks/choices'
export { filled, flawOf, pictureAddress } from '@/lib/decks/deck'
export type { Deck, DeckItem } from '@/lib/decks/deck'
