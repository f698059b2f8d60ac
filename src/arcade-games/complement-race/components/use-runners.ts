'use client'
import { useRef } from 'react'
import { useFrames, worded, type PictureName, type Seat } from 'abacade/sdk'
import { goalOf } from '../course'
import { rivalAt } from '../motion'
import { useRace } from '../Provider'
import type { RivalName } from '../types'

export const RIVAL_FACES = { Swift: 'bird', 'Math Bot': 'robot' } satisfies Record<RivalName, PictureName>
const BOOSTING_STREAK = 3
/** How long a kart takes over most of a step. */
const GLIDE_MS = 160

/** A player or a computer racer, as a track draws it. */
export interface Runner {
  id: string
  name: string
  face: PictureName
  /** A computer racer has none, and is drawn in steel. */
  color: Seat['color'] | undefined
  isMe: boolean
  isBoosting: boolean
  isResting: boolean
  stepsAt(time: number): number
}

export function useRunners(): Runner[] {
  const { view, config, entrants, me } = useRace()
  const rivals = view.rivals.map((rival): Runner => ({
    id: rival.name,
    name: worded(rival.name),
    face: RIVAL_FACES[rival.name],
    color: undefined,
    isMe: false,
    isBoosting: false,
    isResting: false,
    stepsAt: (time) => rivalAt(rival, Math.min(time, view.ending?.at ?? time), goalOf(config)),
  }))
  const players = entrants.map(({ seat, racer }): Runner => ({
    id: seat.playerId,
    name: seat.name,
    face: seat.avatar,
    color: seat.color,
    isMe: seat === me?.seat,
    isBoosting: racer.streak >= BOOSTING_STREAK,
    isResting: racer.status === 'out' || (seat.status !== 'here' && !seat.standIn),
    stepsAt: () => racer.steps,
  }))
  return [...rivals, ...players]
}

/** Calls `draw` on every frame with a runner's steps, gliding over each jump. */
export function useGlide(runner: Runner, draw: (steps: number) => void): void {
  const shown = useRef<number>(null)
  useFrames((time, elapsed) => {
    const steps = runner.stepsAt(time)
    shown.current = steps + ((shown.current ?? steps) - steps) * Math.exp(-elapsed / GLIDE_MS)
    draw(shown.current)
  })
}
