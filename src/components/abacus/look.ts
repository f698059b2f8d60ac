'use client'
import { definePreference, usePreference } from '@/components/ui/preference'
import { COLOR_PALETTES, COLOR_SCHEMES, type Coloring } from '@/lib/soroban/colors'
import { BEAD_SHAPES, type BeadShape } from '@/lib/soroban/geometry'

/** How this device likes every abacus drawn. */
export interface AbacusLook extends Coloring {
  beadShape: BeadShape
  hideInactiveBeads: boolean
  coloredNumerals: boolean
}

export const lookPreferences = {
  beadShape: definePreference('abacus.beadShape', BEAD_SHAPES),
  colorScheme: definePreference('abacus.colorScheme', COLOR_SCHEMES),
  colorPalette: definePreference('abacus.colorPalette', COLOR_PALETTES),
  hideInactiveBeads: definePreference('abacus.hideInactiveBeads', [false, true]),
  coloredNumerals: definePreference('abacus.coloredNumerals', [false, true]),
}

export function useAbacusLook(): AbacusLook {
  return {
    beadShape: usePreference(lookPreferences.beadShape),
    colorScheme: usePreference(lookPreferences.colorScheme),
    colorPalette: usePreference(lookPreferences.colorPalette),
    hideInactiveBeads: usePreference(lookPreferences.hideInactiveBeads),
    coloredNumerals: usePreference(lookPreferences.coloredNumerals),
  }
}
