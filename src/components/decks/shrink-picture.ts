import { LIMITS } from '@/lib/arcade/protocol/limits'
import { t } from '@/lib/language/words'

/** The longer side, in pixels. The first that is small enough is used. */
const SIDES = [1000, 800, 600, 400]
const WANTED_BYTES = 100_000
const QUALITY = 0.8

async function drawn(image: ImageBitmap, side: number, type: string): Promise<Blob | null> {
  const scale = Math.min(1, side / Math.max(image.width, image.height))
  const [width, height] = [Math.ceil(image.width * scale), Math.ceil(image.height * scale)]
  const canvas = Object.assign(document.createElement('canvas'), { width, height })
  const context = canvas.getContext('2d')
  if (!context) return null
  // Black lines on nothing would vanish in the dark theme.
  context.fillStyle = 'white'
  context.fillRect(0, 0, width, height)
  context.imageSmoothingQuality = 'high'
  context.drawImage(image, 0, 0, width, height)
  // `toBlob` waits for the browser to be idle, which can take many seconds.
  return (await fetch(canvas.toDataURL(type, QUALITY))).blob()
}

/** Small enough for a class to load at once, and without a photo's place and date. A small GIF keeps its movement. */
export async function shrinkPicture(file: File): Promise<Blob> {
  const image = await createImageBitmap(file).catch(() => {
    throw new Error(t('That cannot be opened as a picture. Use a PNG, JPEG, WebP or GIF.'))
  })
  if (file.type === 'image/gif' && file.size <= LIMITS.deckPictureBytes) return file
  let shrunk: Blob | null = null
  for (const side of SIDES) {
    shrunk = await drawn(image, side, 'image/webp')
    // Safari cannot write WebP.
    if (shrunk?.type !== 'image/webp') shrunk = await drawn(image, side, 'image/jpeg')
    if (shrunk && shrunk.size <= WANTED_BYTES) break
  }
  return shrunk ?? file
}
