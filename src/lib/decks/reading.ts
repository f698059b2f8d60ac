import type { DeckFile } from './deck'

export const FORMATS = {
  kahoot: 'Kahoot',
  blooket: 'Blooket',
  gimkit: 'Gimkit',
  quizizz: 'Quizizz',
  quizlet: 'Quizlet',
  anki: 'Anki',
  table: 'Table of questions',
  written: 'Written-out questions',
  list: 'Two-column list',
  abacade: 'Abacade',
} as const
export type Format = keyof typeof FORMATS

export interface Problem {
  row: number
  message: string
  /** The row is in the deck all the same. */
  isKept?: boolean
}

/** A teacher's corrections to how a list of cards is read. Columns count from 0. */
export interface CardOptions {
  betweenSides?: string
  betweenCards?: string
  promptColumn?: number
  answerColumn?: number
}

/** What a file gave. Its title is empty unless the file has one. */
export interface DeckReading extends DeckFile {
  format: Format
  /** What a problem's number counts. */
  unit: 'Row' | 'Line' | 'Card' | 'Question'
  problems: Problem[]
  /** About the file as a whole. */
  remarks: string[]
  /** For a list of cards: an example from each column, and the two that were read. */
  columns?: { examples: string[]; prompt: number; answer: number }
}

export function describeProblem({ unit }: DeckReading, { row, message, isKept }: Problem): string {
  return `${unit} ${row} was ${isKept ? 'kept' : 'left out'}. ${message}`
}
