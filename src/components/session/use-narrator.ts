'use client'
import { useEffect, type RefObject } from 'react'
import { usePreference } from '@/components/ui/preference'
import { isSpeaking, readsAloud, speak } from '@/components/ui/speech'

const LIVE = '[aria-live], [role=status]'
/** Long enough for a game that reads its own question to have begun. */
const SETTLE_MS = 200

/** Says aloud what a game tells a screen reader, so that every game can be heard with no code of its own. */
export function useNarrator(screen: RefObject<HTMLElement | null>): void {
  const isOn = usePreference(readsAloud)
  useEffect(() => {
    const root = screen.current
    if (!isOn || !root) return
    let said = new Set<string>()
    let timer: ReturnType<typeof setTimeout> | undefined
    const tell = (): void => {
      timer = undefined
      const shown = new Set([...root.querySelectorAll(LIVE)].map(({ textContent }) => textContent.trim()))
      const news = [...shown].filter((text) => text && !said.has(text))
      said = shown
      if (news.length > 0 && !isSpeaking()) speak(...news)
    }
    const observer = new MutationObserver(() => (timer ??= setTimeout(tell, SETTLE_MS)))
    observer.observe(root, { subtree: true, childList: true, characterData: true })
    return () => {
      observer.disconnect()
      clearTimeout(timer)
    }
  }, [screen, isOn])
}
