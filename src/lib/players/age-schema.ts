import * as z from 'zod'
import { OLDEST, YOUNGEST } from './age'

const RANGE = `An age is a whole number of years from ${YOUNGEST} to ${OLDEST}.`

/** Null takes it away. */
export const ageSchema: z.ZodType<number | null> = z
  .int(RANGE)
  .min(YOUNGEST, RANGE)
  .max(OLDEST, RANGE)
  .nullable()
