import type { SlicedFont } from '@/lib/print/fonts'

const FONTS: Record<string, SlicedFont> = { ja: 'Noto Sans JP', zh: 'Noto Sans SC' }

/** A script that fetches the bundled font on a device that has none for the language. A real character is a full square. */
export function spareFontScript(language: string): string {
  const font = FONTS[language]
  if (!font) return ''
  return `{
  const pen = document.createElement('canvas').getContext('2d')
  pen.font = '100px sans-serif'
  if (Math.round(pen.measureText('字').width) !== 100)
    document.head.append(Object.assign(document.createElement('link'), { rel: 'stylesheet', href: '/api/print/fonts/${font}.css' }))
}`
}
