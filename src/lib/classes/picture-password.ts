import type { PictureName } from '@generated/pictures'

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

export function pictureLabel(picture: PasswordPicture): string {
  return picture.replace(/^.*-/, '')
}
