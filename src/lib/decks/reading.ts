import { phrase } from '@/lib/language/phrase'
import type { DeckFile } from './deck'

export const FORMATS = {
  kahoot: 'Kahoot',
  blooket: 'Blooket',
  gimkit: 'Gimkit',
  quizizz: 'Quizizz',
  quizlet: 'Quizlet',
  anki: 'Anki',
  gift: phrase('Moodle GIFT'),
  moodle: phrase('Moodle XML'),
  table: phrase('Table of questions'),
  written: phrase('Written-out questions'),
  list: phrase('Two-column list'),
  spelling: phrase('Spelling test'),
  abacade: 'Abacade',
} as const
export type Format = keyof typeof FORMATS

export interface Problem {
  row: number
  message: string
  /** The row is in the deck all the same. */
  isKept?: boolean
  /** How its question starts, where the number is not enough to find it by. */
  about?: string
}

/** What a column of right answers can hold. With `extra`, the columns of choices hold only wrong ones. */
export const KEY_MEANINGS = ['place', 'from-zero', 'text', 'extra'] as const
export type KeyMeaning = (typeof KEY_MEANINGS)[number]

/** A teacher's corrections to how a list or a table is read. Columns count from 0. */
export interface CardOptions {
  betweenSides?: string
  betweenCards?: string
  promptColumn?: number
  answerColumn?: number
  /** With none, each row is a card. With some and no `answerColumn`, the right one is starred or bold. */
  choiceColumns?: number[]
  keyMeans?: KeyMeaning
  hasHeader?: boolean
}

/** How a list or a table was read. */
export interface Columns extends Pick<CardOptions, 'keyMeans' | 'hasHeader'> {
  /** One from each column. */
  examples: string[]
  prompt: number
  answer: number | null
  /** Not where rows can only be cards. */
  choices?: number[]
  /** Rows were left out until the teacher confirms or changes these. */
  isAsking?: boolean
  /** They are the fields of Anki's notes, which no separator parts. */
  areFields?: boolean
}

/** What a file gave. Its title is empty unless the file has one. */
export interface DeckReading extends DeckFile {
  format: Format
  /** What a problem's number counts. */
  unit: 'Row' | 'Line' | 'Card' | 'Question'
  problems: Problem[]
  /** About the file as a whole. */
  remarks: string[]
  columns?: Columns
}

export function describeProblem({ unit }: DeckReading, { row, message, isKept, about }: Problem): string {
  const values = { unit, row, aboutText: about }
  const kept = about
    ? phrase('{unit} {row}, "{aboutText}", was kept.', values)
    : phrase('{unit} {row} was kept.', values)
  const leftOut = about
    ? phrase('{unit} {row}, "{aboutText}", was left out.', values)
    : phrase('{unit} {row} was left out.', values)
  return `${isKept ? kept : leftOut} ${message}`
}
