import { LIMITS } from '@/lib/arcade/protocol/limits'

/** The words of a pasted list, each once. Where lines or commas part them, one may have a space in it. */
export function wordsIn(pasted: string): string[] {
  const parts = pasted.trim().split(/[\n,;\t]/.test(pasted.trim()) ? /[\n,;\t]/ : /\s+/)
  const words = parts.map((part) => part.replace(/^\s*(\d+[.)]?|[-•*])(\s+|$)/, '').trim())
  return [...new Set(words.filter((word) => word && word.length <= LIMITS.spellingWordLength))]
}
