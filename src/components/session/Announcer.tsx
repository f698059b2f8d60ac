'use client'
import { useEffect, useRef, type ReactNode } from 'react'
import { css } from '@styled/css'
import { playSound } from '@/components/ui/sound'
import { seatOf } from '@/lib/arcade/game/seat'
import { headlineOf, isWinner } from '@/lib/arcade/game/standings'
import { t, worded } from '@/lib/language/words'
import { useSession, useViewerId } from './table'

/** Says whose turn it is and how the game ended: in words for a screen reader, and with a sound. */
export function Announcer(): ReactNode {
  const { seats, turn, paused, phase, result } = useSession('seats', 'turn', 'paused', 'phase', 'result')
  const viewerId = useViewerId()
  const alone = turn.length === 1 && seats.length > 1 ? seatOf(seats, turn[0]) : undefined
  const myTurn = alone && alone.owner === viewerId ? alone.playerId : null
  const isWon = result?.players.some(isWinner) ?? false
  const heard = useRef({ myTurn, isWon })

  useEffect(() => {
    if (myTurn && myTurn !== heard.current.myTurn) playSound('turn')
    if (isWon && !heard.current.isWon) playSound('win')
    heard.current = { myTurn, isWon }
  }, [myTurn, isWon])

  const turnWords =
    alone &&
    (myTurn
      ? t('{name}, it is your turn.', { name: alone.name })
      : t("It is {name}'s turn.", { name: alone.name }))
  return (
    <p aria-live="polite" aria-atomic className={css({ srOnly: true })}>
      {result
        ? t('Game over. {headline}', { headline: worded(headlineOf(result, seats)) })
        : phase === 'playing' && (paused ? t('The game is paused.') : turnWords)}
    </p>
  )
}
