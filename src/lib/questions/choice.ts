import * as z from '#zod'
import { defineArt } from './drawing'

/** Words with their picture or drawing, for a game that keeps parts of questions and not whole ones. */
export const choiceSchema = defineArt(z).choice
