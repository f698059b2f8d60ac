import type { Bead } from './beads'

/** In each list the first is the default. */
export const COLOR_SCHEMES = ['place-value', 'heaven-earth', 'alternating', 'monochrome'] as const
export const COLOR_PALETTES = ['default', 'colorblind'] as const

export interface Coloring {
  colorScheme: (typeof COLOR_SCHEMES)[number]
  colorPalette: (typeof COLOR_PALETTES)[number]
}

const PALETTES = {
  default: ['#2E86AB', '#A23B72', '#F18F01', '#6A994E', '#BC4B51'],
  colorblind: ['#0173B2', '#DE8F05', '#CC78BC', '#029E73', '#D55E00'],
} as const

/** The colour of an active bead, or without a bead, of the column's numeral. */
export function colorOf({ colorScheme, colorPalette }: Coloring, place: number, bead?: Bead): string {
  const palette = PALETTES[colorPalette]
  switch (colorScheme) {
    case 'place-value':
      return palette[place % palette.length] ?? palette[0]
    case 'alternating':
      return palette[place % 2 === 0 ? 0 : 1]
    case 'heaven-earth':
      return palette[bead === 'heaven' ? 2 : 0]
    case 'monochrome':
      return 'currentColor'
  }
}
