import type * as Real from './real'

/** In a browser, zod once the page has loaded it. Until then `#zod` makes stand-ins. */
export const loan: { zod?: typeof Real } = {}
