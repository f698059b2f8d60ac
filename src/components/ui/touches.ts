// A browser makes a tap into a click by way of hover, focus and three mouse events. It restyles the page and looks
// for what is under the finger between them, and draws nothing until it is through.

/** In pixels. A finger that strays further may be dragging or scrolling, and is left to the browser. */
const WOBBLE = 6

/** A ref for what answers pointer events itself and never scrolls: a touch on it makes no mouse events and no click. */
export function takeTouches(element: Element | null): () => void {
  const listening = new AbortController()
  const take = (event: Event): void => void (event.cancelable && event.preventDefault())
  element?.addEventListener('touchstart', take, { passive: false, signal: listening.signal })
  element?.addEventListener('touchend', take, { signal: listening.signal })
  return () => listening.abort()
}

/** A ref for an area whose buttons are clicked the moment that a finger lifts from them. They do not take the focus. */
export function hurryTaps(area: HTMLElement | null): () => void {
  const listening = new AbortController()
  const { signal } = listening
  let landed: Touch | undefined
  function follow({ type, touches }: TouchEvent): void {
    const touch = touches[0]
    if (type === 'touchstart') landed = touch
    if (!touch || !landed) return
    const strayed = Math.hypot(touch.clientX - landed.clientX, touch.clientY - landed.clientY)
    if (touches.length > 1 || strayed > WOBBLE) landed = undefined
  }
  function lift(event: TouchEvent): void {
    const button = event.target instanceof Element && event.target.closest('button:enabled:not(dialog *)')
    if (!landed || !button || !event.cancelable || event.defaultPrevented) return
    event.preventDefault()
    const { clientX, clientY } = landed
    landed = undefined
    button.dispatchEvent(
      new MouseEvent('click', { bubbles: true, cancelable: true, detail: 1, clientX, clientY }),
    )
  }
  area?.addEventListener('touchstart', follow, { passive: true, signal })
  area?.addEventListener('touchmove', follow, { passive: true, signal })
  area?.addEventListener('touchend', lift, { signal })
  return () => listening.abort()
}
