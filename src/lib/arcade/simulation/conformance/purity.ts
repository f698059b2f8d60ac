import { advance } from '../../engine/advance'
import { Bots } from '../../runner/bots'
import { replay } from '../../saved-games/replay'
import { faceOf } from '../../engine/view'
import { deepFreeze, difference, jsonFlaw, throughJson } from './json'
import { firstProblem, inspectEach, nameOf, viewersOf, type Check } from './subject'
import { hurried, playTrial } from './trials'

const TRIALS_PLAYED_TWICE = 2

export const replaysAlike: Check = ({ rules, trials }) =>
  firstProblem(trials, ({ log, history, label }) => {
    if (log.length === 0) return undefined
    const again = replay(rules, throughJson(log))
    if (!again.ok) return `Entry ${again.index + 1} is refused in a replay: ${again.message}\nIn: ${label}`
    const changed = difference(history.at(-1)?.play, again.session.play, 'play')
    return changed && `A replay ends differently, at ${changed}\nIn: ${label}`
  }) ??
  firstProblem(trials.slice(0, TRIALS_PLAYED_TWICE), (trial) => {
    const changed = difference(trial.log, playTrial(rules, trial).log, 'log')
    return changed && `The bots play one seed in two ways, at ${changed}\nIn: ${trial.label}`
  })

export const stateSurvivesJson: Check = ({ rules, snapshots }) =>
  inspectEach(snapshots, ({ session, play, next }) => {
    const flaw = jsonFlaw(play.state, 'state') ?? jsonFlaw(play.result, 'result')
    if (flaw) return `JSON cannot hold this: ${flaw}.`
    if (!next || next.entry.kind === 'undo') return undefined
    const resumed = advance(rules, throughJson(session), next.entry)
    const changed = resumed.ok ? difference(next.session.play, resumed.session.play, 'play') : resumed.message
    return changed && `After a restart from stored state, the game goes on differently: ${changed}`
  })

export const viewsSurviveJson: Check = ({ rules, snapshots }) =>
  inspectEach(snapshots, ({ session, play }) =>
    firstProblem(viewersOf(play), (viewer) => {
      const flaw = jsonFlaw(faceOf(rules, session, viewer).state, 'view')
      return flaw && `JSON cannot carry this to ${nameOf(viewer)}: ${flaw}.`
    }),
  )

/** Runs every hook on a frozen copy, where a write throws and so names its own line. */
export const stateIsNeverMutated: Check = ({ rules, snapshots }) =>
  inspectEach(snapshots, ({ session, next }) => {
    const frozen = deepFreeze(structuredClone(session))
    const { play, config, time } = frozen
    if (!play) return undefined
    const { validator } = rules
    const context = { config, seats: play.seats, now: time }
    for (const viewer of viewersOf(play)) validator.view(play.state, viewer, context)
    for (const playerId of validator.turn(play.state, context)) validator.step?.(play.state, playerId)
    validator.result(play.state, context)
    validator.progress?.(play.state, context)
    new Bots(hurried(rules), () => true).observe(frozen, time)
    const fault = next && advance(rules, frozen, next.entry).fault
    if (fault) throw fault
  })
