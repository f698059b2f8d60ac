import type { infer as Parsed } from 'zod'
import type * as Builders from '@/lib/arcade/game/zod/real'
import { LIMITS } from '@/lib/arcade/protocol/limits'

/** The schemas of what a question can show, from zod itself or from the stand-ins that a light page has for it. */
// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- the types are derived from this
export function defineArt(z: typeof Builders) {
  const place = z.number().min(-2000).max(2000)
  const size = z.number().min(0).max(2000)
  const colour = z
    .string()
    .regex(/^#[\da-f]{6}$/i)
    .optional()

  const drawing = z.object({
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

  /** An address on the arcade itself, so that a loaded game cannot make a page ask another origin. */
  const picture = z
    .string()
    .regex(/^(\/[\w-]+)+(\.\w+)?$/)
    .max(200)
    .nullable()
    .default(null)
  /** With a picture or a drawing, the text is only its label for a screen reader. */
  const choice = z.object({
    text: z.string().max(LIMITS.questionTextLength),
    picture,
    drawing: drawing.optional(),
  })
  return { picture, drawing, choice }
}

/**
 * A picture as data, which a screen draws as SVG and a printout as shapes. It is finished when its question is made,
 * so that a replay shows it as it was. It is drawn on white, with y running down.
 */
export type Drawing = Parsed<ReturnType<typeof defineArt>['drawing']>
