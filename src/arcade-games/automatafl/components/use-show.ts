import { useEffect, useState } from 'react'

/** A round is shown in these beats, of which the last stays. */
const BEATS = ['arrows', 'pieces', 'look', 'done'] as const
export type Beat = (typeof BEATS)[number]

const BEAT_MS = { arrows: 1300, pieces: 1200, look: 1800 }

interface Show {
  beat: Beat
  /** It waits for everybody at a shared screen to look. */
  isHeld: boolean
  start(): void
  finish(): void
}

const firstBeat = (): Beat => (document.documentElement.dataset.motion === 'less' ? 'done' : 'arrows')

/** Shows each round that is seen to end. After a jump, as in a replay or a take-back, it goes straight to the end. */
export function useShow(rounds: number, holds: boolean): Show {
  const [show, setShow] = useState({ rounds, beat: 'done' as Beat, isHeld: false })
  if (show.rounds !== rounds) {
    const isNext = rounds === show.rounds + 1
    setShow({ rounds, beat: isNext ? firstBeat() : 'done', isHeld: isNext && holds })
  }
  useEffect(() => {
    const { beat, isHeld } = show
    if (beat === 'done' || isHeld) return
    const next = BEATS[BEATS.indexOf(beat) + 1] ?? 'done'
    const timer = setTimeout(() => setShow({ ...show, beat: next }), BEAT_MS[beat])
    return () => clearTimeout(timer)
  }, [show])
  return {
    beat: show.beat,
    isHeld: show.isHeld,
    start: () => setShow({ rounds, beat: show.isHeld ? show.beat : 'arrows', isHeld: false }),
    finish: () => setShow({ rounds, beat: 'done', isHeld: false }),
  }
}
