import * as z from 'zod'
import { parseFlashcards } from '@/lib/cards/flashcard-settings'
import { userRoute } from '@/server/http/route'

export const POST = userRoute(async ({ services, userId, body }) => {
  const parsed = parseFlashcards(await body(z.unknown()))
  if (!parsed.ok) return parsed
  const settings = parsed.value
  return services.printer.print({ kind: 'flashcards', settings, linearize: settings.linearize }, userId)
})
