'use client'
import { useEffect, useRef } from 'react'
import { playSound } from '@/lib/arcade/game-sdk'
import { LAP_STEPS } from '../course'
import { useRace } from './use-race'

const CHEERED_STREAK = 5

function useSoundOnRise(count: number, sound: Parameters<typeof playSound>[0]): void {
  const heard = useRef(count)
  useEffect(() => {
    if (count > heard.current) playSound(sound)
    heard.current = count
  }, [count, sound])
}

/** A player hears their own answers. A spectator hears everybody's laps and deliveries. */
export function useSounds(): void {
  const { entrants, me } = useRace()
  const streak = me?.racer.streak ?? 0
  const milestones = (me ? [me] : entrants).reduce(
    (total, { racer }) => total + (racer.train?.deliveryPoints ?? Math.floor(racer.steps / LAP_STEPS)),
    0,
  )
  useSoundOnRise(streak, streak % CHEERED_STREAK === 0 ? 'streak' : 'right')
  useSoundOnRise(me?.desk.question?.miss ? 1 : 0, 'wrong')
  useSoundOnRise(milestones, 'whistle')
}
