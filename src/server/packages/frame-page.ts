import type { PackageManifest } from '@/lib/packages/manifest'

/** The page around a package's screen. The names in it were checked at upload to be plain paths. */
export function framePage({ files: { screen, styles } }: PackageManifest): string {
  return [
    '<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Game</title>',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    styles ? `<link rel="stylesheet" href="./${styles}">` : '',
    `</head><body style="margin:0;background:none"><div id="screen"></div><script src="./${screen}"></script></body></html>`,
  ].join('')
}
