import * as z from 'zod'
import { LIMITS } from '@/lib/arcade/protocol/limits'

const place = z.number().min(-2000).max(2000)
const size = z.number().positive().max(2000)
const colour = z
  .string()
  .regex(/^#[\da-f]{6}$/i)
  .optional()

/**
 * A picture as data, which a screen draws as SVG and a printout as shapes. It is finished when its question is made,
 * so that a replay shows it as it was. It is drawn on white, with y running down.
 */
export const drawingSchema = z.object({
  width: size,
  height: size,
  /** For a screen reader. It says what can be seen, and not the answer. */
  label: z.string().max(LIMITS.questionTextLength),
  shapes: z
    .array(
      z.discriminatedUnion('kind', [
        z.object({
          kind: z.literal('path'),
          d: z
            .string()
            .max(LIMITS.drawingPathLength)
            .regex(/^[\d\s.,MLHVCSQTAZ-]*$/i),
          fill: colour,
          stroke: colour,
          strokeWidth: size.optional(),
        }),
        z.object({
          kind: z.literal('text'),
          text: z.string().max(100),
          x: place,
          /** Of the baseline. */
          y: place,
          size,
          align: z.enum(['left', 'center', 'right']).optional(),
          fill: colour,
        }),
      ]),
    )
    .max(LIMITS.drawingShapes),
})

export type Drawing = z.infer<typeof drawingSchema>
