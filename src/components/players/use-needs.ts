'use client'
import { useEffect } from 'react'
import { usePlayers } from '@/components/data/queries'
import { largerText, lessMotion } from '@/components/site/theme'
import type { Preference } from '@/components/ui/preference'
import { soundOn } from '@/components/ui/sound'
import { readsAloud } from '@/components/ui/speech'
import type { Player } from '@/lib/players/looks'
import type { Need } from '@/lib/players/needs'

/** Whether any of these players who is on this device's roster has a need. `meanwhile` stands in until it arrives. */
export function useHasNeed(
  playerIds: readonly string[],
  meanwhile: readonly Player[] = [],
): (need: Need) => boolean {
  const roster = usePlayers().data ?? meanwhile
  return (need) => roster.some(({ id, needs }) => playerIds.includes(id) && needs.includes(need))
}

function useOverruled(preference: Preference<boolean>, value: boolean, isNeeded: boolean): void {
  useEffect(() => (isNeeded ? preference.overrule(value) : undefined), [preference, value, isNeeded])
}

/** Sets the device up for these players, for as long as the component is shown. */
export function useNeeds(playerIds: readonly string[]): void {
  const has = useHasNeed(playerIds)
  useOverruled(readsAloud, true, has('read-aloud'))
  useOverruled(largerText, true, has('larger-text'))
  useOverruled(lessMotion, true, has('less-motion'))
  useOverruled(soundOn, false, has('no-sound'))
}
