import { LIMITS } from '@/lib/arcade/protocol/limits'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'

/** Never SVG, which can hold a script. */
const SIGNATURES = {
  'image/png': /^\x89PNG\r\n\x1a\n\0\0\0\rIHDR/,
  'image/jpeg': /^\xff\xd8\xff/,
  'image/gif': /^GIF8[79]a/,
  'image/webp': /^RIFF[^]{4}WEBPVP8/,
}

/** What a picture's own bytes say that it is. */
export function pictureType(bytes: Buffer): string | Refusal {
  if (bytes.length > LIMITS.deckPictureBytes)
    return refusal(
      'too-large',
      phrase('A picture can be at most {deckPictureBytes} kB.', {
        deckPictureBytes: LIMITS.deckPictureBytes / 1000,
      }),
    )
  const start = bytes.toString('latin1', 0, 16)
  const [type] = Object.entries(SIGNATURES).find(([, signature]) => signature.test(start)) ?? []
  return type ?? refusal('malformed', phrase('A picture has to be a PNG, JPEG, WebP or GIF.'))
}
