import * as z from 'zod'
import { phrase } from '@/lib/language/phrase'
import type { Source } from '@/lib/questions/source'
import { sourceSetting } from '@/lib/questions/source-setting'

export interface ClassConfig {
  source: Source | null
  minutes: number
  answerBy?: 'choose' | 'type'
}

export const MOST_MINUTES = 20

/** What a class game asks until somebody picks a source. */
export const USUAL_SOURCE: Source = { kind: 'topic', topic: 'add-subtract', level: 'own' }

/** The settings that every class game has. Spread them into its config. */
export function classSettings(usualMinutes: number): {
  source: typeof sourceSetting
  minutes: z.ZodDefault<z.ZodInt>
} {
  return {
    source: sourceSetting,
    minutes: z
      .int()
      .min(3)
      .max(MOST_MINUTES)
      .default(usualMinutes)
      .meta({ title: phrase('Length'), presets: [3, usualMinutes, 10, 15], unit: 'min' }),
  }
}

export const answerBySetting = z
  .enum(['choose', 'type'])
  .default('choose')
  .meta({
    title: phrase('Answer sums and cards by'),
    labels: { choose: phrase('Choosing'), type: phrase('Typing') },
  })
