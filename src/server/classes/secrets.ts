import { randomInt } from 'node:crypto'
import { CODE_WORDS, drawCodeNumber } from '@/lib/arcade/room/code'
import { PASSWORD_PICTURES, PICTURES_IN_PASSWORD, type PasswordPicture } from '@/lib/classes/picture-password'
import { randomId } from '@/lib/random-id'

/** 132 bits. */
const CARD_LENGTH = 22

function drawDistinct<Item>(items: readonly Item[], count: number): Item[] {
  const left = [...items]
  return Array.from({ length: count }).flatMap(() => left.splice(randomInt(left.length), 1))
}

export function drawClassCode(): string {
  return [...drawDistinct(CODE_WORDS, 2), drawCodeNumber(100, randomInt)].join('-')
}

/** A pupil's two ways in. */
export function drawKeys(): { card: string; pictures: PasswordPicture[] } {
  return { card: randomId(CARD_LENGTH), pictures: drawDistinct(PASSWORD_PICTURES, PICTURES_IN_PASSWORD) }
}
