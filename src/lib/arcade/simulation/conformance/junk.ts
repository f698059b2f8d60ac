import type { GameRules } from '../../game/manifest'
import { awaitedOf } from '../../engine/session'
import { faceOf, SPECTATOR } from '../../engine/view'
import { jsonFlaw } from './json'
import { describeProbe, prober, tryProbe, type Probe } from './probes'
import { firstProblem, inspectEach, type Check, type Snapshot } from './subject'
import { explain } from './trials'

const NONSENSE = [[[{ nonsense: true }]]]

/** A real move with nonsense for its data, and for each of its fields. */
function spoil(move: Probe): Probe[] {
  const fields = typeof move.data === 'object' && !Array.isArray(move.data) ? { ...move.data } : {}
  const spoilt = Object.keys(fields).map((name) => ({ ...fields, [name]: NONSENSE }))
  return [NONSENSE, ...spoilt].map((data) => ({ ...move, data }))
}

function judge(
  rules: GameRules,
  { session }: Snapshot,
  probe: Probe,
  mustRefuse: boolean,
): string | undefined {
  const tried = tryProbe(rules, session, probe)
  if (tried.fault !== undefined) return `${describeProbe(probe)} made the rules throw ${explain(tried.fault)}`
  if (!tried.ok) return undefined
  if (mustRefuse) return `${describeProbe(probe)} was accepted.`
  const flaw =
    jsonFlaw(tried.session.play?.state, 'state') ??
    jsonFlaw(faceOf(rules, tried.session, SPECTATOR).state, 'view')
  return flaw && `${describeProbe(probe)} was accepted, and then ${flaw}.`
}

export const junkIsRefused: Check = ({ rules, snapshots }) => {
  const probesFor = prober(rules)
  return inspectEach(snapshots, (snapshot) => {
    const { play, next } = snapshot
    const isOutOfTurn = ({ type, playerId }: Probe): boolean =>
      rules.validator.moves[type]?.by === 'turn' && !awaitedOf(play, playerId)
    const spoilt = next?.entry.kind === 'move' ? spoil(next.entry) : []
    return (
      firstProblem(spoilt, (probe) => judge(rules, snapshot, probe, true)) ??
      firstProblem(probesFor(snapshot), (probe) => judge(rules, snapshot, probe, isOutOfTurn(probe)))
    )
  })
}
