let segmenter: Intl.Segmenter | undefined

/** Letters as a reader counts them, each with its accents and its place. */
export function graphemesOf(text: string): Iterable<{ segment: string; index: number }> {
  if ('Segmenter' in Intl) return (segmenter ??= new Intl.Segmenter('en')).segment(text)
  // Firefox before 125. This splits a flag in two, which costs nothing that is printed.
  return Array.from(text.matchAll(/.\p{M}*/gsu), ({ 0: segment, index }) => ({ segment, index }))
}
