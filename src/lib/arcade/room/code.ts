import { westernDigits } from '@/lib/language/digits'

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

/** Numbers that are rude or hateful, or that set a class off. Codes that were given out with them still open. */
const UNFIT = /67|69|88|187|420|666|911|1312|8008/

/** At least this share of the numbers of any length that a code can have is fit. */
export const FIT_SHARE = 0.75

/** The number of a code: it has as many digits as `lowest`, a power of ten. */
export function drawCodeNumber(lowest: number, randomInt: (min: number, below: number) => number): number {
  for (;;) {
    const number = randomInt(lowest, lowest * 10)
    if (!UNFIT.test(String(number))) return number
  }
}

/** Cyrillic capitals, and the Latin ones that they look like. */
const [CYRILLIC, LATIN] = ['АВСЕНІКМОРТХУ', 'ABCEHIKMOPTXY']

/** A typed code in capitals, without what people put between its parts. */
export function bareCode(typed: string): string {
  return westernDigits(typed.slice(0, 64))
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[І-Я]/g, (letter) => LATIN[CYRILLIC.indexOf(letter)] ?? letter)
    .replace(/[\s\p{Pd}\p{Cf}\u2212_.ー。・ـ]/gu, '')
}

/** `wolf 42`, `Wolf42` and `WOLF–42` all give `WOLF-42`. Null for what cannot be a code. */
export function normalizeCode(typed: string): string | null {
  const [, word, digits] = /^([A-Z]{3,5})(\d{2,8})$/.exec(bareCode(typed)) ?? []
  return word && digits ? `${word}-${digits}` : null
}
