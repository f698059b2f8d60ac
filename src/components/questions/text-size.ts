import { plainText } from '@/lib/notation/plain'

/** Each size of the font has to be prepared afresh, which a slow tablet feels, so there are few. */
const STEP = 1.2

/** A font size in `em` that falls from `most` to `least` as a text grows past `comfortable` characters. */
export function sizeFor(length: number, comfortable: number, most: number, least: number): string {
  const shrinking = Math.sqrt(Math.max(1, length / comfortable))
  const steps = Math.round(Math.log(shrinking) / Math.log(STEP))
  return `${Math.max(least, most / STEP ** steps).toFixed(2)}em`
}

/** Notation takes less room than its source. */
export const lengthOf = (text: string): number => plainText(text).length
