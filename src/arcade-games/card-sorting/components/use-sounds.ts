import { useEffect, useRef } from 'react'
import { playSound } from 'abacade/sdk'
import { isFull } from '../row'
import type { State } from '../types'

/** Sounds what happens to the row, but not what was there when the page opened, and never whether it is right. */
export function useSounds({ row, changes, checkedBy, numbersShown }: State): void {
  const [full, checks] = [isFull(row), checkedBy.length]
  const heard = useRef({ changes, full, checks, numbersShown })
  useEffect(() => {
    const before = heard.current
    heard.current = { changes, full, checks, numbersShown }
    if (changes !== before.changes) playSound('bead')
    if (full && !before.full) playSound('turn')
    if (checks > before.checks) playSound('tick')
    if (numbersShown && !before.numbersShown) playSound('flip')
  }, [changes, full, checks, numbersShown])
}
