'use client'
import { defineProvider } from '@/components/session/define-provider'
import { useTable } from '@/components/session/table'
import { useActions } from '@/components/session/use-actions'
import { useArcadeSession } from '@/components/session/use-arcade-session'
import type { RoundsValidator } from '@/lib/arcade/rounds/define-rounds'
import { inWholePoints } from '@/lib/arcade/rounds/standings'
import type { Given } from '@/lib/questions/question'

function useValue() {
  const { game, room, mode } = useTable()
  // This Provider is only ever given to a game whose rules `defineRounds` made.
  const validator = game.validator as RoundsValidator
  const { state: view, seats, mySeats, mover, isHost, result, sendMove } = useArcadeSession(validator)
  const { at, pacer } = view
  const loneId = mySeats.length === 1 ? mySeats[0]?.playerId : undefined
  // In set work nobody hosts, and the pupil goes on in a host's place.
  const leads = isHost || (room?.steeredBy === 'arcade' && pacer === 'host')
  const onward =
    pacer === 'player' && mySeats.length > 0 ? 'NEXT' : leads && pacer !== 'clock' ? 'GO_ON' : null
  const actions = useActions({
    /** Resolves to whether the answer was taken. */
    answer: async (given: Given, playerId?: string) =>
      (await sendMove({ type: 'ANSWER', playerId, data: { at, given } })).ok,
    keepDraft: (given: Given) => void sendMove({ type: 'DRAFT', data: { at, given } }),
    countIn: () => void sendMove({ type: 'COUNT_IN', data: { at } }),
    reveal: () => sendMove({ type: 'REVEAL', data: { at } }),
    accept: (given: string) => sendMove({ type: 'ACCEPT', data: { at, given } }),
    goOn: () => onward && sendMove({ type: onward, data: { at } }),
    finish: () => sendMove({ type: 'FINISH', data: { at } }),
  })
  return {
    view,
    seats,
    mySeats,
    /** The first of this screen's players who has yet to answer. */
    mover,
    isHost,
    /** Set work, a break, a test and a replay are played plainly. */
    isShow: room?.steeredBy !== 'arcade' && !view.isTest && mode !== 'replay',
    /** Nobody answers on this screen, so it can be all for watching. */
    isWall: mySeats.length === 0,
    teamTable: inWholePoints(view.reveal?.teams ?? [], view.rewardsSpeed),
    isShared: mySeats.length > 1,
    /** The player who has this screen to themselves, and how they stand. */
    loneId,
    own: view.mine[loneId ?? ''],
    setsPace: onward !== null,
    mayFinish: isHost && onward === 'GO_ON' && at + 1 < view.total,
    result,
    ...actions,
  }
}

export const { Provider: RoundsProvider, useGame: useRounds } = defineProvider(useValue)
