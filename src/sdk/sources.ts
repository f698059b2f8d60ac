// For a game's Supplier.ts alone: it holds every topic, which no page should load.
export { fromDeck } from '@/lib/questions/sources/deck'
export { checkSource, drawQuestions } from '@/lib/questions/sources/draw'
export { drawPool } from '@/lib/questions/sources/pool'
export type { Asking, Drawn, Pupil, Shelf } from '@/lib/questions/sources/shelf'
export { fromWords, keyOfWord } from '@/lib/questions/sources/words'
export type { Term } from '@/lib/questions/words/term'
export { TERMS } from '@/lib/questions/words/packs'
export { classSupplier } from '@/lib/arcade/class-games/supplier'
