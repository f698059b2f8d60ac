import { wordedMaths } from '@/lib/language/words'

/** A question, what is shown of one, or a recorded answer. */
interface Origin {
  isBuiltIn?: boolean
  about?: { subject: string }
  subject?: string
}

/** The arcade wrote it. A deck's or a game's text is its author's, and a word list's is what is being learnt. */
export function isBuiltIn({ isBuiltIn = false, about, subject = about?.subject }: Origin): boolean {
  return subject === undefined
    ? isBuiltIn
    : subject === 'deck:starter' || !/^(deck|words|game):/.test(subject)
}

/** The arcade named its source, as it does a word list. */
export function hasBuiltInTitle(origin: Origin): boolean {
  return isBuiltIn(origin) || Boolean((origin.about ?? origin).subject?.startsWith('words:'))
}

/** A text of a question, in the device's language if the arcade wrote it, and otherwise as it was written. */
export function shownText(text: string, origin: Origin): string {
  return isBuiltIn(origin) ? wordedMaths(text) : text
}
