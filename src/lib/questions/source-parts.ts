// Apart from the schema, which a page loads only for a game that takes a source.
import type { SingleSource, Source } from './source'

export function partsOf(source: Source | null | undefined): SingleSource[] {
  if (source?.kind !== 'mix') return source ? [source] : []
  // A saved game's settings can hold anything.
  return Array.isArray(source.sources) ? source.sources.filter(Boolean) : []
}

export function decksIn(source: Source | null | undefined): string[] {
  return partsOf(source).flatMap((part) => (part.kind === 'deck' ? part.id : []))
}
