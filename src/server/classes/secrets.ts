import { randomInt } from 'node:crypto'
import { PASSWORD_PICTURES, PICTURES_IN_PASSWORD, type PasswordPicture } from '@/lib/classes/picture-password'
import { randomId } from '@/lib/random-id'
import { drawFitNumber, FIT_CODE_WORDS } from '../rude-words'

/** 132 bits. */
const CARD_LENGTH = 22

function drawDistinct<Item>(items: readonly Item[], count: number): Item[] {
  const left = [...items]
  return Array.from({ length: count }).flatMap(() => left.splice(randomInt(left.length), 1))
}

export function drawClassCode(): string {
  return [...drawDistinct(FIT_CODE_WORDS, 2), drawFitNumber(100, randomInt)].join('-')
}

/** A pupil's two ways in. */
export function drawKeys(): { card: string; pictures: PasswordPicture[] } {
  return { card: randomId(CARD_LENGTH), pictures: drawDistinct(PASSWORD_PICTURES, PICTURES_IN_PASSWORD) }
}
