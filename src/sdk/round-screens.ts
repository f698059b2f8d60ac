// The screens of a game that `defineRounds` made.
export { DeckPicker } from '@/components/rounds/DeckPicker'
export { NoVoice } from '@/components/questions/NoVoice'
export { RoundsProvider } from '@/components/rounds/Provider'
export { RoundFinale } from '@/components/rounds/RoundFinale'
export { RoundResults } from '@/components/rounds/RoundResults'
export { RoundScreen } from '@/components/rounds/RoundScreen'
