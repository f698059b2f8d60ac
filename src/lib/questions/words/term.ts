import type { Language, WordOptions } from './options'

export const TIERS = ['easy', 'intermediate', 'hard'] as const

export interface Word {
  shown: string
  /** The shown spelling and its synonyms, as they are compared. */
  spellings: [string, ...string[]]
  gloss: string | null
}

/** One meaning. */
export interface Term {
  id: string
  part: Exclude<WordOptions['part'], 'any'>
  tier: (typeof TIERS)[number]
  words: Record<Language, Word>
  /** The ids of terms that could pass for this one. */
  close: string[]
}

const fold = (text: string): string => text.trim().toLowerCase()

/** Reads "shown, synonym (gloss)". */
export function readWord(cell: string): Word {
  const [list = '', gloss = null] = cell.split(/ \(|\)$/)
  const [shown = '', ...synonyms] = list.split(', ')
  return { shown, spellings: [fold(shown), ...synonyms.map(fold)], gloss }
}
