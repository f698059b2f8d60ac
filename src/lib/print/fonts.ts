/** Each bundled font's file, within its package. */
export const FONT_FILES = {
  'DejaVu Sans': 'dejavu-fonts-ttf/ttf/DejaVuSans.ttf',
  'DejaVu Sans Bold': 'dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf',
  'DejaVu Serif': 'dejavu-fonts-ttf/ttf/DejaVuSerif.ttf',
  'Noto Sans': '@expo-google-fonts/noto-sans/400Regular/NotoSans_400Regular.ttf',
} as const

export type FontName = keyof typeof FONT_FILES

export const FONT_NAMES = Object.keys(FONT_FILES) as [FontName, ...FontName[]]

export const DEFAULT_FONT: FontName = 'DejaVu Sans'

/**
 * Fonts that are too large to fetch whole, by their packages. `Noto Sans JP` names the file that says which
 * letters each slice has, and `Noto Sans JP 12` names a slice.
 */
export const SLICED_FONTS = {
  'Noto Sans SC': '@fontsource-variable/noto-sans-sc',
  'Noto Sans JP': '@fontsource-variable/noto-sans-jp',
} as const

export type SlicedFont = keyof typeof SLICED_FONTS
