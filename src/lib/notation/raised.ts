const PLAIN = '0123456789+-'

/** Raises or lowers a number, so that x² does not become x2. Anything else gets a typist's mark. */
const shifted =
  (signs: string, mark: string) =>
  (text: string): string =>
    text.replace(/\S+/, (word) =>
      /^[\d+−-]+$/.test(word)
        ? word.replace(/./g, (sign) => signs.charAt(PLAIN.indexOf(sign.replace('−', '-'))))
        : mark + word,
    )

export const lowered: (text: string) => string = shifted('₀₁₂₃₄₅₆₇₈₉₊₋', '_')

export const raised = (text: string): string =>
  /^(st|nd|rd|th|er?|re|ème|[ºª°®™])\s*$/.test(text) ? text : shifted('⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻', '^')(text)
