/** Short, easy to spell, and unlike each other when said aloud. */
export const CODE_WORDS = [
  'APPLE',
  'BAT',
  'BELL',
  'BIRD',
  'BOAT',
  'BOOK',
  'BUS',
  'CAKE',
  'CAMEL',
  'CLOUD',
  'CORN',
  'CRAB',
  'CUP',
  'DOG',
  'DRUM',
  'DUCK',
  'EGG',
  'FARM',
  'FISH',
  'FLAG',
  'FOX',
  'FROG',
  'GIFT',
  'GOLD',
  'GRAPE',
  'HAND',
  'HEN',
  'HILL',
  'HIPPO',
  'HORSE',
  'JAM',
  'KING',
  'KITE',
  'KOALA',
  'LAMP',
  'LEAF',
  'LEMON',
  'LION',
  'MANGO',
  'MAP',
  'MILK',
  'MOON',
  'MOUSE',
  'NEST',
  'OTTER',
  'OWL',
  'PANDA',
  'PIZZA',
  'PLUM',
  'POND',
  'RIVER',
  'ROBOT',
  'ROCK',
  'SHARK',
  'SHIP',
  'SNAIL',
  'SNOW',
  'STAR',
  'SWAN',
  'TENT',
  'TIGER',
  'TRAIN',
  'WOLF',
  'ZEBRA',
] as const

/** A typed code in capitals, without what people put between its parts. */
export function bareCode(typed: string): string {
  return typed
    .slice(0, 64)
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\s\p{Pd}\u2212_.]/gu, '')
}

/** `wolf 42`, `Wolf42` and `WOLF–42` all give `WOLF-42`. Null for what cannot be a code. */
export function normalizeCode(typed: string): string | null {
  const [, word, digits] = /^([A-Z]{3,5})(\d{2,8})$/.exec(bareCode(typed)) ?? []
  return word && digits ? `${word}-${digits}` : null
}
