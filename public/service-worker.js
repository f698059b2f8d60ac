// Keeps the pages and files of hot-seat play, so that a game which was opened once opens with no network.
const CACHE = 'abacade'
const MOST_KEPT = 1500
/** A network that neither answers nor fails is given this long before the kept copy is used. */
const PATIENCE_MS = 4000

const PAGE = /^\/(arcade(\/(?!room$)[\w-]+)?)?$/
const LIST = /^\/api\/(players|games)$/
/** Named by their content, so a kept copy is never out of date. */
const BUILT = /^\/_next\/static\//
const UNHASHED = /^\/(pictures\/|languages\/|icon)/
const CHANGES_PLAYERS = /^\/api\/(players|account|auth|pupil)/

async function refresh(path) {
  const [cache, response] = await Promise.all([caches.open(CACHE), fetch(path)])
  // A refusal too, or the players of somebody who has signed out would stay.
  if (response.status >= 500) throw new Error('The arcade is not answering.')
  await (response.ok ? cache.put(path, response.clone()) : cache.delete(path))
  return response
}

async function freshOrKept(path) {
  const [kept, fresh] = [await caches.match(path, { ignoreVary: true }), refresh(path)]
  if (!kept) return fresh
  return Promise.race([
    fresh.catch(() => kept),
    new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, kept)),
  ])
}

const keptOrFresh = async (path) => (await caches.match(path, { ignoreVary: true })) ?? refresh(path)

/** A worker takes its address from its response, if that has one, and its settings are after the # in the request's. */
const unaddressed = (response) => new Response(response.body, response)

async function keepPage(path) {
  const html = await (await refresh(path)).text()
  await Promise.allSettled([...new Set(html.match(/\/(_next\/static|languages)\/[^"\\]+/g))].map(refresh))
}

/** The oldest go first, which are those of earlier versions. */
async function trim() {
  const cache = await caches.open(CACHE)
  for (const request of (await cache.keys()).slice(0, -MOST_KEPT)) await cache.delete(request)
}

async function keep(page, files) {
  const pictures = await (await refresh('/pictures/index.json')).json()
  await Promise.allSettled([
    ...[...new Set(['/', page])].filter((path) => PAGE.test(path)).map(keepPage),
    ...['/api/players', '/api/games', ...files.filter((path) => BUILT.test(path))].map(refresh),
    ...pictures.map((name) => keptOrFresh(`/pictures/${name}`)),
  ])
  await trim()
}

addEventListener('install', () => skipWaiting())
addEventListener('activate', (event) => event.waitUntil(clients.claim()))
addEventListener('message', (event) => {
  const { page, files } = event.data
  event.waitUntil(
    keep(page, files).then(
      () => event.ports[0]?.postMessage('kept'),
      () => {},
    ),
  )
})

addEventListener('fetch', (event) => {
  const { destination, method, mode, url } = event.request
  const { origin, pathname: path, search } = new URL(url)
  if (origin !== location.origin) return
  if (method !== 'GET') {
    if (mode === 'navigate' || !CHANGES_PLAYERS.test(path)) return
    const changing = fetch(event.request)
    event.respondWith(changing)
    event.waitUntil(changing.then(() => refresh('/api/players')).catch(() => {}))
  } else if (BUILT.test(path) && !search)
    event.respondWith(destination === 'worker' ? keptOrFresh(path).then(unaddressed) : keptOrFresh(path))
  else if ((LIST.test(path) && !search) || UNHASHED.test(path) || (mode === 'navigate' && PAGE.test(path)))
    event.respondWith(freshOrKept(path))
})
