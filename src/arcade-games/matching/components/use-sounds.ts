import { useEffect, useRef } from 'react'
import { playSound } from 'abacade/sdk'
import { useMatching } from '../Provider'
import { cheerFor } from './cheer'

/** Sounds what happens at the table, but not what was already there when the page opened. */
export function useSounds(): void {
  const { view, stage } = useMatching()
  const { flipped, streak } = view
  const last = flipped.at(-1)
  const heard = useRef({ last, stage })

  useEffect(() => {
    const before = heard.current
    heard.current = { last, stage }
    if (last !== before.last && last !== undefined) playSound('flip')
    if (stage === before.stage) return
    if (stage === 'match') playSound(cheerFor(streak) ? 'streak' : 'right')
    if (stage === 'miss') playSound('wrong')
  }, [last, stage, streak])
}
