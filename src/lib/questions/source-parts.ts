// Apart from the schema, which a page loads only for a game that takes a source.
import type { SingleSource, Source } from './source'

export function partsOf(source: Source | null | undefined): SingleSource[] {
  return source?.kind === 'mix' ? source.sources : source ? [source] : []
}

export function decksIn(source: Source | null | undefined): string[] {
  return partsOf(source).flatMap((part) => (part.kind === 'deck' ? part.id : []))
}
