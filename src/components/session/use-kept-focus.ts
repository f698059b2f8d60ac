'use client'
import { useEffect, useRef, type RefObject } from 'react'
import type { SessionView } from '@/lib/arcade/engine/view'

/**
 * Where the keyboard carries on: the marked control, else a board, else the stage itself. Never just any button,
 * which an Enter meant for the last question or for a number pad would press.
 */
function placeIn(screen: HTMLElement): HTMLElement {
  const find = (selector: string): HTMLElement | null => screen.querySelector(selector)
  return find('[data-autofocus]:not(:disabled)') ?? find('[tabindex="0"]') ?? find('[data-stage]') ?? screen
}

function focusOn(place: HTMLElement): void {
  if (place.tabIndex < 0) {
    // Only for now, or a click on it would take the focus too.
    place.tabIndex = -1
    place.addEventListener('blur', () => place.removeAttribute('tabindex'), { once: true })
  }
  place.focus({ preventScroll: true })
}

/** Gives a keyboard player a new place in the game when the control that they were on goes away. */
export function useKeptFocus(main: RefObject<HTMLElement | null>, phase: SessionView['phase']): void {
  const usesKeyboard = useRef(false)
  useEffect(() => {
    const screen = main.current
    if (!screen) return
    let frame = 0
    const restore = (): void => {
      const isLost = document.activeElement?.matches('body, main, [data-stage], :disabled')
      if (isLost && !document.querySelector('dialog[open]')) focusOn(placeIn(screen))
    }
    // A frame later, so that a game which places the focus itself goes first.
    const check = (): void => {
      cancelAnimationFrame(frame)
      if (usesKeyboard.current) frame = requestAnimationFrame(restore)
    }
    const listening = new AbortController()
    addEventListener('keydown', ({ key }) => (usesKeyboard.current ||= key === 'Tab'), listening)
    addEventListener('pointerdown', () => (usesKeyboard.current = false), listening)
    const changes = new MutationObserver(check)
    // In a form, the browser's own habit of going on from the same spot is better.
    if (phase !== 'setup')
      changes.observe(screen, { subtree: true, childList: true, attributeFilter: ['disabled'] })
    check()
    return () => {
      cancelAnimationFrame(frame)
      listening.abort()
      changes.disconnect()
    }
  }, [main, phase])
}
