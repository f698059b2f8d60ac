import * as z from 'zod'
import { phrase } from '@/lib/language/phrase'
import { OLDEST, YOUNGEST } from './age'

const RANGE = phrase('An age is a whole number of years from {youngest} to {oldest}.', {
  youngest: YOUNGEST,
  oldest: OLDEST,
})

/** Null takes it away. */
export const ageSchema: z.ZodType<number | null> = z
  .int(RANGE)
  .min(YOUNGEST, RANGE)
  .max(OLDEST, RANGE)
  .nullable()
