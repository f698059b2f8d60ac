import { westernDigits } from '@/lib/language/digits'

/** The key, with a digit of any script as 0 to 9. A French keyboard's top row gives digits without Shift too. */
export function typedKey({ key, code, shiftKey }: Pick<KeyboardEvent, 'key' | 'code' | 'shiftKey'>): string {
  const typed = westernDigits(key)
  return shiftKey || /^\d$/.test(typed) ? typed : (/^Digit(\d)$/.exec(code)?.[1] ?? typed)
}
