// A double click, a double tap or a held Enter counts as one press, for every button and link of the page.
import { afterFrame } from './after-frame'

/** A second press this soon after the first, or after its work ended, is part of the same gesture. */
const GESTURE_MS = 400
/** How far from the first press a second one can stray, in pixels. */
const STRAY = { mouse: 10, finger: 36 }
const LID = 'press-lid'
const CONTROLS = 'button, a[href], summary, [role=button]'

interface Press {
  control: Element
  /** Where the same gesture could land again. A key has no such place. */
  spot: DOMRect | null
  until: number
  isClicked: boolean
}

let last: Press | null = null
/** Controls whose work is under way, with their words: React may use the same element for another control. */
const working = new WeakMap<Element, string | null>()

const controlOf = (target: EventTarget | null | undefined): Element | null =>
  target instanceof Element ? target.closest(CONTROLS) : null

const isInGame = (control: Element): boolean => control.closest('[data-stage]') !== null

/** Whether each press counts. So it is for a game's own pieces, and for what says `data-presses="many"`. */
function repeats(control: Element): boolean {
  const presses = control.getAttribute('data-presses')
  return presses ? presses === 'many' : isInGame(control)
}

/** Whether the gesture is kept from `control`, which is now where it began. */
function holdsBack({ control: pressed, isClicked }: Press, control: Element | null): boolean {
  return repeats(pressed) ? control !== null && !repeats(control) : isClicked
}

/** Never beyond the control, so that its neighbour can be pressed at once. */
function spotAround({ clientX: x, clientY: y, pointerType }: PointerEvent, control: Element): DOMRect {
  const stray = pointerType === 'mouse' ? STRAY.mouse : STRAY.finger
  const box = control.getBoundingClientRect()
  const [left, top] = [Math.max(box.left, x - stray), Math.max(box.top, y - stray)]
  return new DOMRect(left, top, Math.min(box.right, x + stray) - left, Math.min(box.bottom, y + stray) - top)
}

const isWithin = ({ left, right, top, bottom }: DOMRect, { clientX: x, clientY: y }: MouseEvent): boolean =>
  x >= left && x <= right && y >= top && y <= bottom

/**
 * Lays a clear cover on the spot while it is held back. What is under it then does not look pressed, and a tool
 * that looks before it clicks knows to wait.
 */
function cover(press: Press): void {
  if (!press.spot) return
  const { x, y, width, height } = press.spot
  const lid = Object.assign(document.createElement('div'), { className: LID, popover: 'manual' })
  lid.style.cssText = `position:fixed;inset:${y}px auto auto ${x}px;width:${width}px;height:${height}px;opacity:0;cursor:pointer;touch-action:manipulation`
  const follow = (): void => {
    if (press !== last || performance.now() > press.until) return lid.remove()
    afterFrame(follow)
    const under = document.elementsFromPoint(x + width / 2, y + height / 2).find((found) => found !== lid)
    if (!holdsBack(press, controlOf(under))) return lid.remove()
    // All that is outside an open dialog lets the pointer through.
    const parent = [...document.querySelectorAll('dialog[open]')].at(-1) ?? document.body
    if (lid.parentNode !== parent) parent.appendChild(lid).showPopover?.()
  }
  afterFrame(follow)
}

/** Makes `work` part of the press that has just started it: its control takes no other until the work is over. */
export function holdPress(work: Promise<unknown>): void {
  const press = last
  if (!press?.isClicked || performance.now() > press.until || repeats(press.control)) return
  working.set(press.control, press.control.textContent)
  const release = (): void => {
    const wasOver = performance.now() > press.until
    working.delete(press.control)
    press.until = performance.now() + GESTURE_MS
    if (wasOver) cover(press)
  }
  work.then(release, release)
}

/**
 * The key belongs to an input method. Safari ends the composition first, and says so only by the code 229. Android's
 * keyboards compose every word, and their Enter means to send it.
 */
const isComposing = (event: KeyboardEvent): boolean =>
  event.keyCode === 229 || (event.isComposing && !navigator.userAgent.includes('Android'))

function swallow(event: Event): void {
  event.preventDefault()
  event.stopImmediatePropagation()
}

/** Guards the page until the returned function is called. */
export function guardPresses(): () => void {
  const listening = new AbortController()
  const on = <Name extends keyof WindowEventMap>(
    name: Name,
    hear: (event: WindowEventMap[Name]) => void,
  ): void => addEventListener(name, hear, { capture: true, signal: listening.signal })
  /** The pointer that is down, or has just lifted, repeats the last press. */
  let isEcho = false

  on('pointerdown', (event) => {
    const control = controlOf(event.target)
    const recent = last && event.timeStamp < last.until ? last : null
    const isOnLid = event.target instanceof Element && event.target.className === LID
    isEcho = isOnLid || Boolean(recent?.spot && isWithin(recent.spot, event) && holdsBack(recent, control))
    if (isEcho) return swallow(event)
    const until = event.timeStamp + GESTURE_MS
    last = control && { control, spot: spotAround(event, control), until, isClicked: false }
    if (last) cover(last)
  })
  on('mousedown', (event) => isEcho && swallow(event))

  on('click', (event) => {
    const control = controlOf(event.target)
    const isPointed = event.detail > 0
    // A number pad acts when it is touched, and the click of that touch goes to whatever took its place.
    const isStray = last && !last.control.isConnected && holdsBack(last, control)
    if (isPointed && (isEcho || isStray)) return swallow(event)
    if (!control) return
    const same = last?.control === control ? last : null
    // In a game, Enter is pressed as fast as the player can read.
    const isTyped = !isPointed && !repeats(control) && !isInGame(control)
    const isAgain = isTyped && same?.isClicked && event.timeStamp < same.until
    if (isAgain || working.get(control) === control.textContent) return swallow(event)
    const spot = isPointed && same ? same.spot : null
    last = { control, spot, until: performance.now() + GESTURE_MS, isClicked: true }
    cover(last)
  })

  on('keydown', (event) => {
    if ((event.key === 'Enter' || event.key === 'Escape') && isComposing(event)) return swallow(event)
    if (event.key !== 'Enter' && event.key !== ' ') last = null
    else if (event.repeat && event.key === 'Enter' && !(event.target instanceof HTMLTextAreaElement)) {
      const control = controlOf(event.target)
      if (!control || control !== last?.control || !repeats(control)) swallow(event)
    }
  })
  on('input', () => (last = null))

  return () => listening.abort()
}
