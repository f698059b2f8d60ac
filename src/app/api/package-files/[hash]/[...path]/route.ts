import { refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { FRAME_FILE, RELEASE_FILE } from '@/lib/packages/release'
import { SANDBOXED_HEADER } from '@/server/http/content-policy'
import { openRoute } from '@/server/http/route'
import { typeOf } from '@/server/packages/file-types'
import { framePage } from '@/server/packages/frame-page'

const NO_FILE = refusal('not-found', phrase('There is nothing at that address.'))

/** A frame has no origin of its own, so to it even these files are another site's. */
const answer = (body: BodyInit, type: string): Response =>
  new Response(body, {
    headers: {
      'content-type': type,
      'cache-control': 'private, max-age=31536000, immutable',
      'access-control-allow-origin': '*',
    },
  })

export const GET = openRoute<{ hash: string; path: string[] }>(
  async ({ services, params, request, makeRoom }) => {
    const { packages, identity } = services
    const path = params.path.join('/')
    // Spelt so that the gate did not know it, a picture with a script in it would run as the arcade.
    const row =
      request.headers.get(SANDBOXED_HEADER) === params.hash
        ? await packages.store.release(params.hash)
        : undefined
    if (!row) return NO_FILE
    const { release, bytes } = row
    if (path === RELEASE_FILE || path === release.manifest.files.rules) {
      const user = await identity.userOf(request.headers.get('cookie'))
      if (!(await packages.maySee(user?.id, row))) return NO_FILE
    }
    if (path === RELEASE_FILE) return release
    if (path === FRAME_FILE) return answer(framePage(release.manifest), 'text/html; charset=utf-8')
    await makeRoom(bytes)
    const base64 = await packages.store.file(params.hash, path)
    return base64 === undefined ? NO_FILE : answer(Buffer.from(base64, 'base64'), typeOf(path))
  },
)
