import { Random } from '../../game/random'
import type { Session } from '../../engine/session'
import { change, type GameValidator, type Viewer } from '../../game/validator'
import { faceOf, SPECTATOR } from '../../engine/view'
import { difference } from './json'
import { describeProbe, prober, tryProbe } from './probes'
import {
  firstProblem,
  inspectEach,
  nameOf,
  viewersOf,
  type Check,
  type Snapshot,
  type Subject,
} from './subject'

type Scramble = Exclude<GameValidator['scrambleSecrets'], 'none'>

const withState = ({ session, play }: Snapshot, state: unknown): Session => ({
  ...session,
  play: { ...play, state },
})

function checkDeclared({ rules, snapshots }: Subject, scramble: Scramble): string | undefined {
  const random = new Random('secrets')
  const probesFor = prober(rules)
  let hasScrambled = false

  const scrambledFor = (snapshot: Snapshot, viewer: Viewer): Session => {
    const { play, context } = snapshot
    const changed = change(play.state, (draft) => void scramble(draft, viewer, { ...context, random }))
    const state = changed.ok ? changed.state : play.state
    if (viewer === SPECTATOR && difference(play.state, state, 'state')) hasScrambled = true
    return withState(snapshot, state)
  }
  const leakInViews = (snapshot: Snapshot): string | undefined =>
    firstProblem(viewersOf(snapshot.play), (viewer) => {
      const [real, other] = [snapshot.session, scrambledFor(snapshot, viewer)].map(
        (session) => faceOf(rules, session, viewer).state,
      )
      // As text, because the order of a record's keys reaches the screen too.
      if (JSON.stringify(real) === JSON.stringify(other)) return undefined
      return `A secret reaches ${nameOf(viewer)}, at ${difference(real, other, 'view') ?? 'the order of some keys'}`
    })
  const leakInRefusals = (snapshot: Snapshot): string | undefined =>
    firstProblem(probesFor(snapshot), (probe) => {
      const real = tryProbe(rules, snapshot.session, probe)
      if (real.ok || real.code === 'not-your-turn' || !probe.playerId) return undefined
      const other = tryProbe(
        rules,
        scrambledFor(snapshot, { playerIds: [probe.playerId], isHost: false }),
        probe,
      )
      if (other.ok || other.fault !== undefined || other.message === real.message) return undefined
      return `A secret shows in the refusal of ${describeProbe(probe)}: "${real.message}" against "${other.message}"`
    })

  const leak = inspectEach(snapshots, (snapshot) => leakInViews(snapshot) ?? leakInRefusals(snapshot))
  if (leak || hasScrambled) return leak
  return "scrambleSecrets never changed anything for a spectator. Make it rewrite the secrets, or set it to 'none'."
}

const fieldsOf = ({ play }: Snapshot): Record<string, unknown> => Object(play.state)

/** A field that a spectator's view never depends on is being kept from them, and so has to be declared. */
function checkNoneAreKept({ rules, snapshots }: Subject): string | undefined {
  const random = new Random('secrets')
  const playing = snapshots.filter(({ play }) => !play.result)
  const shows = (snapshot: Snapshot, swapped: object): boolean => {
    const altered = withState(snapshot, { ...fieldsOf(snapshot), ...swapped })
    try {
      const [real, other] = [snapshot.session, altered].map(
        (session) => faceOf(rules, session, SPECTATOR).state,
      )
      return difference(real, other, 'view') !== undefined
    } catch {
      // The view tripped over a value from another game, so it reads the field.
      return true
    }
  }
  return firstProblem(new Set(playing.flatMap((snapshot) => Object.keys(fieldsOf(snapshot)))), (name) => {
    const swaps = playing
      .map((snapshot) => ({ snapshot, value: fieldsOf(random.pick(playing))[name] }))
      .filter(({ snapshot, value }) => difference(fieldsOf(snapshot)[name], value, name))
    if (swaps.length === 0 || swaps.some(({ snapshot, value }) => shows(snapshot, { [name]: value })))
      return undefined
    return `scrambleSecrets is 'none', but a spectator is not shown state.${name}. Show it, or scramble it.`
  })
}

export const secretsStaySecret: Check = (subject) => {
  const { scrambleSecrets } = subject.rules.validator
  return scrambleSecrets === 'none' ? checkNoneAreKept(subject) : checkDeclared(subject, scrambleSecrets)
}
