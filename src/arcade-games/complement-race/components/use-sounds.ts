'use client'
import { useSoundCue } from 'abacade/sdk'
import { LAP_STEPS } from '../course'
import { useRace } from '../Provider'

const CHEERED_STREAK = 5

/** A player hears their own answers. A spectator hears everybody's laps and deliveries. */
export function useSounds(): void {
  const { entrants, me } = useRace()
  const streak = me?.racer.streak ?? 0
  const isMissing = Boolean(me?.desk.question?.miss)
  const milestones = (me ? [me] : entrants).reduce(
    (total, { racer }) => total + (racer.train?.deliveryPoints ?? Math.floor(racer.steps / LAP_STEPS)),
    0,
  )
  const cheer = streak % CHEERED_STREAK === 0 ? 'streak' : 'right'
  useSoundCue(streak, streak > 0 ? cheer : null)
  useSoundCue(Number(isMissing), isMissing ? 'wrong' : null)
  useSoundCue(milestones, 'whistle')
}
