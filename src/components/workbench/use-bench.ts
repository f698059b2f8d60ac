'use client'
import { useEffect, useState } from 'react'
import * as z from 'zod'
import type { GameRules } from '@/lib/arcade/game/manifest'
import { entrySchema } from '@/lib/arcade/saved-games/saved-game'
import { BOT_LEVELS } from '@/lib/arcade/game/seat'
import { Bench } from '@/lib/arcade/workbench/bench'
import { readStored, writeStored } from '@/lib/browser-storage'

const keptSchema = z.object({
  cast: z.array(z.enum(BOT_LEVELS).nullable()),
  log: z.array(entrySchema).min(1),
})

/** A bench for these rules, which takes up the log of the one before it. */
export function useBench(rules: GameRules): Bench | null {
  const [bench, setBench] = useState<Bench | null>(null)
  useEffect(() => {
    // Changing the rules restarts the development server, and that reloads the page.
    const key = `abacade.workbench.${rules.manifest.name}`
    const opened = new Bench(rules, keptSchema.safeParse(readStored(key)).data ?? null)
    const stopKeeping = opened.subscribe(() =>
      writeStored(key, { cast: opened.state.cast, log: opened.state.log }),
    )
    // eslint-disable-next-line react-hooks/set-state-in-effect -- a bench runs timers, so only an effect may make one
    setBench(opened)
    return () => {
      stopKeeping()
      opened.close()
    }
  }, [rules])
  return bench
}
