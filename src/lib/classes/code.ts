import { bareCode, CODE_WORDS } from '@/lib/arcade/room/code'

const WORD = `(${CODE_WORDS.join('|')})`
const CLASS_CODE = new RegExp(`^${WORD}${WORD}(\\d{3})$`)

/** `frog moon 427` gives `FROG-MOON-427`. It has two words where a room's code has one. Null for anything else. */
export function normalizeClassCode(typed: string): string | null {
  return CLASS_CODE.exec(bareCode(typed))?.slice(1).join('-') ?? null
}
