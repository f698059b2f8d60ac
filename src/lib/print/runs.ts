import bidiFactory from 'bidi-js'
import { graphemesOf } from '@/lib/graphemes'

/** A stretch of a line in one font and one direction. */
export interface Run {
  text: string
  /** A font's name, or a slice's. */
  font: string
}

const bidi = bidiFactory()

/** By its first letter outside any isolated stretch. */
export function runsRightToLeft(text: string): boolean {
  return bidi.getEmbeddingLevels(text).paragraphs[0]?.level === 1
}

/** Letters as a reader counts them, each with its accents. */
export function lettersOf(text: string): string[] {
  return Array.from(graphemesOf(text), ({ segment }) => segment)
}

/**
 * A line's runs from left to right. The font engine turns a right-to-left word round by itself, but knows
 * nothing of the spaces, digits and brackets between such words, so each of those is a run of its own.
 */
export function runsOf(line: string, fontFor: (letter: string) => string | undefined): Run[] {
  const embedding = bidi.getEmbeddingLevels(line)
  const runs: (Run & { start: number; flow: string })[] = []
  for (const { segment, index } of graphemesOf(line)) {
    const font = fontFor(segment)
    if (!font) continue
    const level = embedding.levels[index] ?? 0
    const type = bidi.getBidiCharTypeName(segment)
    const isAlone = !['R', 'AL'].includes(type) && (level % 2 === 1 || /\p{scx=Arabic}/u.test(segment))
    const text = (isAlone && bidi.getMirroredCharacter(segment)) || segment
    const flow = isAlone ? `at ${index}` : `level ${level}`
    const last = runs.at(-1)
    if (last?.font === font && last.flow === flow) last.text += text
    else runs.push({ text, font, flow, start: index })
  }
  const order = bidi.getReorderedIndices(line, embedding)
  return runs
    .sort((a, b) => order.indexOf(a.start) - order.indexOf(b.start))
    .map(({ text, font }) => ({ text, font }))
}
