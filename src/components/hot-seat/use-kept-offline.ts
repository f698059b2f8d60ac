'use client'
import { useEffect, useState } from 'react'
import type { Game } from '@/lib/arcade/game-sdk/define-game'

async function keepThisPage(game: Game): Promise<unknown> {
  await navigator.serviceWorker.register('/service-worker.js')
  // What opens from the menu has to be here too.
  const [{ active }] = await Promise.all([
    navigator.serviceWorker.ready,
    import('@/components/site/DeviceSettings'),
    import('@/components/replay/game-files'),
    import('@/lib/arcade/engine/game-file'),
    game.importLazyParts?.(),
  ])
  const files = performance.getEntriesByType('resource').map(({ name }) => new URL(name).pathname)
  const { port1, port2 } = new MessageChannel()
  active?.postMessage({ page: location.pathname, files }, [port2])
  return new Promise((resolve) => (port1.onmessage = resolve))
}

/** True once this page would open with no network. Browsers allow that only on https and localhost. */
export function useKeptOffline(game: Game): boolean {
  const [isKept, setKept] = useState(false)
  useEffect(() => {
    if (!('serviceWorker' in navigator) || process.env.NODE_ENV !== 'production') return
    // Where it is refused, the game still plays for as long as the page stays open.
    keepThisPage(game).then(
      () => setKept(true),
      () => {},
    )
  }, [game])
  return isKept
}
