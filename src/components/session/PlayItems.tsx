'use client'
import { useState, type ReactNode } from 'react'
import { FairDeal } from '@/components/replay/FairDeal'
import { Button } from '@/components/ui/Button'
import { Confirm } from '@/components/ui/Dialog'
import type { Move } from '@/lib/arcade/engine/moves'
import { isInGame, seatOf, type Seat } from '@/lib/arcade/game/seat'
import { isTurnBased, waitsForPlayers } from '@/lib/arcade/game/turn-settings'
import { t } from '@/lib/language/words'
import { takesStandIns, undoOf } from './steering'
import { useSession, useTable, useViewerId } from './table'

const MOST_LISTED = 4

/** The menu's items for a game that is being played. */
export function PlayItems({ onDone }: { onDone(): void }): ReactNode {
  const { game, mode, room, maySteer, isHost, send } = useTable()
  const { seats, turn, paused, config, seedHash } = useSession(
    'seats',
    'turn',
    'paused',
    'config',
    'seedHash',
  )
  const viewerId = useViewerId()
  const [resigning, setResigning] = useState<Seat | null>(null)
  const sending = (move: Move) => (): void => {
    onDone()
    void send(move)
  }
  const awaited = turn
    .flatMap((playerId) => seatOf(seats, playerId) ?? [])
    .filter((seat) => seat.owner !== viewerId && !seat.bot && !seat.standIn)
  const mine = seats.filter((seat) => seat.owner === viewerId && isInGame(seat))
  const rivals = seats.filter((seat) => !seat.bot && isInGame(seat) && seat.owner !== viewerId)
  const needsConsent =
    waitsForPlayers(config) && room?.steeredBy !== 'host' && mine.length > 0 && rivals.length > 0
  const mayUndo = isHost && !needsConsent
  const asker = isTurnBased(config)
    ? (mine.find(({ playerId }) => turn.includes(playerId)) ?? mine[0])
    : undefined
  return (
    <>
      {maySteer && (
        <>
          <Button
            icon={paused ? 'play' : 'pause'}
            onClick={sending({ type: paused ? 'RESUME_GAME' : 'PAUSE_GAME' })}
          >
            {paused ? t('Resume') : t('Pause')}
          </Button>
          <Button icon="back" onClick={sending({ type: 'GO_TO_SETUP' })}>
            {t('Back to setup')}
          </Button>
        </>
      )}
      {asker && !mayUndo && !room?.isInClub && (
        <Button icon="undo" onClick={sending({ type: 'ASK_TAKE_BACK', playerId: asker.playerId })}>
          {t('Ask to take back')}
        </Button>
      )}
      {asker && seats.length > 1 && seats.every(({ bot }) => !bot) && (
        <Button picture="handshake" onClick={sending({ type: 'OFFER_DRAW', playerId: asker.playerId })}>
          {t('Offer a draw')}
        </Button>
      )}
      {mayUndo && (
        <Button icon="undo" onClick={sending(undoOf(game.validator))}>
          {game.validator.isForCrowds ? t('Go back a step') : t('Undo the last move')}
        </Button>
      )}
      {maySteer &&
        mode === 'room' &&
        !needsConsent &&
        awaited.slice(0, MOST_LISTED).flatMap(({ playerId, name }) => [
          <Button key={playerId} icon="forward" onClick={sending({ type: 'SKIP_TURN', playerId })}>
            {t('Skip {name}', { name })}
          </Button>,
          takesStandIns(game.validator) && (
            <Button key={`${playerId} bot`} picture="robot" onClick={sending({ type: 'STAND_IN', playerId })}>
              {t('Let a bot play for {name}', { name })}
            </Button>
          ),
        ])}
      {mine.map((seat) => (
        <Button key={seat.playerId} icon="flag" onClick={() => setResigning(seat)}>
          {mine.length > 1 ? t('{name} gives up', { name: seat.name }) : t('Give up')}
        </Button>
      ))}
      {seedHash && room && <FairDeal seedHash={seedHash} />}
      {resigning && (
        <Confirm
          title={t('Give up this game?')}
          action={t('Give up')}
          onClose={() => setResigning(null)}
          onConfirm={sending({ type: 'RESIGN', playerId: resigning.playerId })}
        >
          {t('{name} will be out until the next game.', { name: resigning.name })}
        </Confirm>
      )}
    </>
  )
}
