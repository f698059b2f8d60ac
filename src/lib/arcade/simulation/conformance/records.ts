import { hasGone, type FinishedResult } from '../../game/result'
import { isWinner, podium } from '../../game/standings'
import { firstProblem, type Check } from './subject'
import type { Trial } from './trials'

function flawIn(result: FinishedResult, { trouble, log, history }: Trial): string | undefined {
  const { players, cooperative } = result
  const gone = players.filter(hasGone)
  const stayed = players.filter((row) => !hasGone(row))
  const winners = players.filter(isWinner)
  if (gone.some(isWinner) || podium(result).some(hasGone))
    return 'Somebody who has gone is among the winners.'
  if (!cooperative && winners.length > 0 && gone.some(({ rank }) => stayed.some((row) => row.rank > rank)))
    return 'Somebody who has gone is placed above somebody who stayed.'
  if (new Set(winners.map(({ outcome }) => outcome)).size > 1) return 'Some have won and others drawn.'
  if (cooperative && players.some(({ outcome }) => outcome === 'drawn'))
    return 'A team cannot draw with itself.'

  const helped = log.flatMap((entry) => (entry.kind === 'move' && entry.byBot ? (entry.playerId ?? []) : []))
  const people = history.at(-1)?.play?.seats.filter(({ bot }) => !bot) ?? []
  const rowOf = (playerId?: string): FinishedResult['players'][number] | undefined =>
    players.find((row) => row.playerId === playerId)
  for (const { playerId } of people) {
    const row = rowOf(playerId)
    if (row && helped.includes(playerId) && (isWinner(row) || (!hasGone(row) && row.accuracy)))
      return `What a bot did counts for ${playerId}.`
  }
  if (trouble?.kind === 'is joined by a latecomer' && rowOf('late') && !rowOf('late')?.part)
    return 'The latecomer counts as having played it all.'
  if (trouble?.kind === 'moves to a new device' && (rowOf('new phone') || rowOf(trouble.playerId)?.part))
    return 'Moving to a new device shows in the result.'
  if (history.at(-1)?.play?.isRetried && (!result.unrated || players.some(({ accuracy }) => accuracy)))
    return 'A game in which a move was taken back can set a personal best.'
}

export const resultsAreTrue: Check = ({ trials }) =>
  firstProblem(trials, (trial) => {
    const result = trial.history.at(-1)?.play?.result
    const flaw = result ? flawIn(result, trial) : undefined
    return flaw && `${flaw}\nIn: ${trial.label}`
  })
