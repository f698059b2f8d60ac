// The screens of a game that `defineRounds` made.
export { DeckPicker } from '@/components/rounds/DeckPicker'
export { RoundResults } from '@/components/rounds/RoundResults'
export { RoundScreen } from '@/components/rounds/RoundScreen'
