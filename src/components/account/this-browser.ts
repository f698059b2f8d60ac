import { onStoredElsewhere, readStored, removeStored, writeStored } from '@/lib/browser-storage'
import { randomId } from '@/lib/random-id'

const KEY = 'abacade.user-changed'

export function tellOtherTabs(): void {
  writeStored(KEY, randomId())
}

/** A tab that stayed as it was would go on showing, and hosting, the rooms of whoever has signed out. */
export function followOtherTabs(): () => void {
  const known = readStored(KEY)
  // So would a page that the Back button brings out of the browser's memory.
  const onShow = ({ persisted }: PageTransitionEvent): void => {
    if (persisted && readStored(KEY) !== known) location.reload()
  }
  addEventListener('pageshow', onShow)
  const stop = onStoredElsewhere(KEY, () => location.reload())
  return () => {
    removeEventListener('pageshow', onShow)
    stop()
  }
}

/** They hold the names of players who are no longer on this device. */
export function forgetLocalGames(): void {
  for (const prefix of ['abacade.hot-seat.', 'abacade.try-out']) removeStored(prefix)
}

export function forgetEverything(): void {
  removeStored('abacade.')
}
