import { loan } from '@/lib/arcade/game/zod/loan'

/** A page awaits this before it runs a game's rules itself. A room's page has no zod until then. */
export async function loadZod(): Promise<void> {
  loan.zod ??= await import('@/lib/arcade/game/zod/real')
}
