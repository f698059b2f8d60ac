import { refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { openRoute } from '@/server/http/route'

export const GET = openRoute<{ id: string }>(async ({ services, params }) => {
  const picture = await services.deckPictures.find(params.id)
  if (!picture) return refusal('not-found', phrase('There is no such picture.'))
  return new Response(Buffer.from(picture.base64, 'base64'), {
    headers: {
      'content-type': picture.type,
      'content-security-policy': "default-src 'none'; sandbox",
      'cache-control': 'private, max-age=31536000, immutable',
    },
  })
})
