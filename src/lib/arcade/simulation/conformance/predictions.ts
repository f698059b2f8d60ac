import { predict } from '../../engine/predict'
import { faceOf } from '../../engine/view'
import { applyPatch, diff } from '../../protocol/patch'
import { difference } from './json'
import { describeProbe, prober } from './probes'
import { inspectEach, snapshotsOf, type Check } from './subject'

export const predictionsAgree: Check = ({ rules, trials, snapshots }) => {
  const { validator } = rules
  if (!validator.predict) return undefined
  let hasPredicted = false

  const wrong = inspectEach(trials.flatMap(snapshotsOf), ({ session, next }) => {
    if (next?.entry.kind !== 'move') return undefined
    const { type, data, playerId } = next.entry
    const viewer = { playerIds: playerId ? [playerId] : [], isHost: !playerId }
    const before = faceOf(rules, session, viewer).state
    const foreseen = diff(
      before,
      predict(validator, before, [{ type, data, playerId: playerId ?? undefined }]),
    )
    if (foreseen === undefined) return undefined
    hasPredicted = true
    // Where the prediction is right, laying it over the server's view changes nothing.
    const after = faceOf(rules, next.session, viewer).state
    const clash = difference(applyPatch(after, foreseen), after, 'view')
    return clash && `For ${describeProbe(next.entry)}, the prediction differs from the server at ${clash}`
  })
  if (wrong) return wrong
  if (!hasPredicted) return 'predict never changed a view. Make it predict something, or remove it.'

  // A screen also predicts moves that the server will refuse, and must not crash on them.
  const probesFor = prober(rules)
  return inspectEach(snapshots, (snapshot) => {
    for (const { type, data, playerId } of probesFor(snapshot)) {
      if (!playerId) continue
      const { state } = faceOf(rules, snapshot.session, { playerIds: [playerId], isHost: false })
      predict(validator, state, [{ type, data, playerId }])
    }
    return undefined
  })
}
