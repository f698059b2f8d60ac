import { extname } from 'node:path'

const TYPES = new Map(
  Object.entries({
    '.js': 'text/javascript; charset=utf-8',
    '.css': 'text/css; charset=utf-8',
    '.json': 'application/json',
    '.wasm': 'application/wasm',
    '.md': 'text/plain; charset=utf-8',
    '.svg': 'image/svg+xml',
    '.png': 'image/png',
    '.jpg': 'image/jpeg',
    '.jpeg': 'image/jpeg',
    '.gif': 'image/gif',
    '.webp': 'image/webp',
    '.mp3': 'audio/mpeg',
    '.m4a': 'audio/mp4',
    '.ogg': 'audio/ogg',
    '.wav': 'audio/wav',
    '.woff2': 'font/woff2',
    '.woff': 'font/woff',
    '.ttf': 'font/ttf',
  }),
)

/** The pictures, sounds and fonts that a screen may import. */
export const ASSET_ENDINGS: string[] = [...TYPES].flatMap(([ending, type]) =>
  /^(image|audio|font)/.test(type) ? ending : [],
)

/** No file of a package is ever served as a page. */
export const typeOf = (path: string): string =>
  TYPES.get(extname(path).toLowerCase()) ?? 'application/octet-stream'
