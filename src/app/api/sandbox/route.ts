import { openRoute } from '@/server/http/route'

export const GET = openRoute(async ({ services, request }) => {
  const headers = {
    'content-type': 'application/wasm',
    'cache-control': 'no-cache',
    etag: `"${services.version}"`,
  }
  if (request.headers.get('if-none-match') === headers.etag)
    return new Response(null, { status: 304, headers })
  return new Response(await services.packages.quickJs(), { headers })
})
