export interface Size {
  width: number
  height: number
}

/** Points in each unit. */
export const POINTS = { in: 72, cm: 72 / 2.54, mm: 72 / 25.4, pt: 1 } as const

export const PAPER_SIZES = ['us-letter', 'a4'] as const
export type PaperSize = (typeof PAPER_SIZES)[number]

export const ORIENTATIONS = ['portrait', 'landscape'] as const
export type Orientation = (typeof ORIENTATIONS)[number]

const UPRIGHT: Record<PaperSize, Size> = {
  'us-letter': { width: 612, height: 792 },
  a4: { width: 595.28, height: 841.89 },
}

/** As the Unicode locale data has them. */
const LETTER_REGIONS = 'BZ CA CL CO CR GT MX NI PA PH PR SV US VE'.split(' ')

export function pageSize(paper: PaperSize, orientation: Orientation): Size {
  const { width, height } = UPRIGHT[paper]
  return orientation === 'portrait' ? { width, height } : { width: height, height: width }
}

/** The paper that printers hold where a locale, such as `en-GB`, is used. */
export function paperFor(locale: string): PaperSize {
  try {
    return LETTER_REGIONS.includes(new Intl.Locale(locale).maximize().region ?? '') ? 'us-letter' : 'a4'
  } catch {
    return 'a4'
  }
}
