import { firstProblem, type Check } from './subject'
import { playerCounts, playTrial, type Trial, type TrialPlan } from './trials'

function checkEnding({ failure, history, label }: Trial): string | undefined {
  if (failure) return `${failure}\nIn: ${label}`
  const play = history.at(-1)?.play
  if (!play?.result) return undefined
  const idsOf = (rows: readonly { playerId: string }[]): string[] => rows.map(({ playerId }) => playerId)
  const { players, watchers = [] } = play.result
  const seated = idsOf(play.seats).sort().join(', ')
  const placed = [...idsOf(players), ...watchers].sort().join(', ')
  if (seated !== placed) return `The result lists ${placed}, but the players are ${seated}.\nIn: ${label}`
}

export const everyGameEnds: Check = ({ rules, trials }) => {
  const calm = trials.filter(({ trouble }) => !trouble)
  return (
    firstProblem(calm, checkEnding) ??
    firstProblem(playerCounts(rules.manifest), (count) => {
      const tried = calm.filter(({ players }) => players.length === count)
      if (tried.every(({ refused }) => refused))
        return `The manifest allows ${count} players, but the game never starts with them: ${tried[0]?.refused}`
    })
  )
}

export const absenceStopsNoGame: Check = ({ trials }) => {
  const troubled = trials.filter(({ trouble }) => trouble)
  if (troubled.length === 0) return 'It has to end with everybody there before absence can be tried.'
  return firstProblem(troubled, checkEnding)
}

export const practiceBreakIsPlayable: Check = ({ rules }) => {
  const { practiceBreak, sharedBreak, minPlayers, maxPlayers } = rules.manifest
  if (!practiceBreak) return undefined
  return firstProblem(maxPlayers > 1 ? [1, 2] : [1], (pupils) => {
    const config = { ...practiceBreak, ...(pupils > 1 && sharedBreak) }
    const unknown = Object.keys(config).find((name) => !Object.hasOwn(rules.validator.defaultConfig, name))
    if (unknown) return `A practice break names "${unknown}", which is not a setting.`
    const length = rules.validator.bot ? Math.max(pupils, minPlayers) : pupils
    const players: TrialPlan['players'] = Array.from({ length }, (_, seat) =>
      seat < pupils ? { name: `pupil ${seat + 1}` } : { name: `bot ${seat + 1}`, bot: 'easy' },
    )
    // Classmates who share a break have no host.
    const validator = pupils > 1 ? { ...rules.validator, simulateHost: undefined } : rules.validator
    const trial = playTrial(
      { ...rules, validator },
      { seed: pupils > 1 ? 'shared break, no host' : 'break', players, config },
    )
    return trial.refused ? `A practice break does not start: ${trial.refused}` : checkEnding(trial)
  })
}
