'use client'
import { useEffect, useState } from 'react'
import { useGameSource } from '@/components/data/use-game'
import type { Game } from '@/components/session/define-game'
import { loadResults } from '@/components/session/SessionScreen'
import type { Bots } from './bots'

/** A worker's files are not among the page's. They are kept as they pass through the service worker. */
async function keepBots({ manifest }: Game, bots: Bots, wasInstalled: boolean): Promise<void> {
  const { serviceWorker } = navigator
  // A page that was reloaded past the service worker never gets one.
  if (!serviceWorker.controller && !wasInstalled)
    await new Promise((resolve) =>
      serviceWorker.addEventListener('controllerchange', resolve, { once: true }),
    )
  await bots.loadBots(manifest.name)
}

async function keepThisPage(game: Game, bots: Bots): Promise<unknown> {
  const wasInstalled = (await navigator.serviceWorker.register('/service-worker.js')).active !== null
  // What opens from the menu has to be here too.
  const [{ active }] = await Promise.all([
    navigator.serviceWorker.ready,
    import('@/components/site/DeviceSettings'),
    import('@/components/replay/game-files'),
    import('@/lib/arcade/saved-games/game-file'),
    import('@/lib/players/name'),
    loadResults(),
    game.importLazyParts?.(),
  ])
  if (game.validator.botThinks) await keepBots(game, bots, wasInstalled)
  const files = performance.getEntriesByType('resource').map(({ name }) => new URL(name).pathname)
  const { port1, port2 } = new MessageChannel()
  active?.postMessage({ page: location.pathname, files }, [port2])
  return new Promise((resolve) => (port1.onmessage = resolve))
}

/** True once this page would open with no network. Browsers allow that only on https and localhost. */
export function useKeptOffline(game: Game): boolean {
  const bots = useGameSource()
  const [isKept, setKept] = useState(false)
  useEffect(() => {
    if (!('serviceWorker' in navigator) || process.env.NODE_ENV !== 'production') return
    // An installed game's frame has no origin, so no service worker can serve it.
    if (game.manifest.installed) return
    // Where it is refused, the game still plays for as long as the page stays open.
    keepThisPage(game, bots).then(
      () => setKept(true),
      () => {},
    )
  }, [game, bots])
  return isKept
}
