import type { Move } from './moves'
import { sharing } from '../protocol/patch'
import { change, moveRule, type GameValidator } from '../game/validator'

/** The confirmed view with the pending moves played on it. A move that cannot be predicted changes nothing. */
export function predict(validator: GameValidator, confirmed: unknown, pending: readonly Move[]): unknown {
  if (!validator.predict || confirmed === null) return confirmed
  return pending.reduce<unknown>((view, { type, data, playerId = '' }) => {
    const parsed = moveRule(validator, type)?.schema.safeParse(data ?? {})
    if (!parsed?.success) return view
    const changed = change(view, (draft) => validator.predict?.(draft, { type, data: parsed.data, playerId }))
    return changed.ok ? sharing(view, changed.state) : view
  }, confirmed)
}
