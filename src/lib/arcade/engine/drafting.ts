import { create } from 'mutative'
import { isRefusal } from '../protocol/refusal'
import { change, type GameValidator } from '../game/validator'

const changeDraft: typeof change = <State>(state: State, handler: Parameters<typeof change<State>>[1]) => {
  const [draft, finish] = create(state)
  // A draft differs from its state only in being writable.
  const verdict = handler(draft as State)
  return isRefusal(verdict) ? verdict : { ok: true, state: finish() as State }
}

/** A few kilobytes are quickest copied whole. Of a crowd's state, only what a handler changes is. */
export function copyingFor({ isForCrowds, hasLargeState }: GameValidator): typeof change {
  return isForCrowds || hasLargeState ? changeDraft : change
}
