import type { PictureName } from '@generated/pictures'
import { phrase } from '@/lib/language/phrase'
import { worded } from '@/lib/language/words'

/** Unlike each other in outline, so that they can be told apart on a card printed in grey. None is an avatar. */
export const PASSWORD_PICTURES = [
  'red-apple',
  'banana',
  'carrot',
  'star',
  'crescent-moon',
  'umbrella',
  'balloon',
  'bicycle',
  'sailboat',
  'house',
  'key',
  'guitar',
] as const satisfies PictureName[]
export type PasswordPicture = (typeof PASSWORD_PICTURES)[number]

export const PICTURES_IN_PASSWORD = 3

const LABELS: Record<PasswordPicture, string> = {
  'red-apple': phrase('apple'),
  banana: phrase('banana'),
  carrot: phrase('carrot'),
  star: phrase('star'),
  'crescent-moon': phrase('moon'),
  umbrella: phrase('umbrella'),
  balloon: phrase('balloon'),
  bicycle: phrase('bicycle'),
  sailboat: phrase('sailboat'),
  house: phrase('house'),
  key: phrase('key'),
  guitar: phrase('guitar'),
}

export const pictureLabel = (picture: PasswordPicture): string => worded(LABELS[picture])
