/** A lone $ is money. */
const NOTATION = /(\\\((?:(?!\\\()[^])+?\\\)|\$\$[^$]+\$\$)/

export interface Stretch {
  /** As it was written, with its marks. */
  source: string
  /** What is between the marks, if it is notation. */
  tex?: string
}

export const hasNotation = (text: string): boolean => NOTATION.test(text)

/** A text's words and its notation, in turn. */
export function stretchesOf(text: string): Stretch[] {
  return text
    .split(NOTATION)
    .map((source, at) => (at % 2 === 1 ? { source, tex: source.slice(2, -2) } : { source }))
    .filter(({ source }) => source)
}
