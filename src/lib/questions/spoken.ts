/** Voices skip these signs, or give them their typographer's names. */
const SIGNS: Record<string, string> = {
  '×': 'times',
  '÷': 'divided by',
  '−': 'minus',
  '□': 'what',
  '=': 'equals',
}

/** A text as it is read aloud. */
export function spoken(text: string): string {
  return text.replace(/[×÷−□=]/g, (sign) => ` ${SIGNS[sign]} `)
}
