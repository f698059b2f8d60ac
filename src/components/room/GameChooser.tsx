'use client'
import { useEffect, type ReactNode } from 'react'
import { useGames } from '@/components/data/queries'
import { gameCard, GameCardFace, shelf } from '@/components/home/GameShelf'
import { Dialog } from '@/components/ui/Dialog'
import { ErrorText } from '@/components/ui/TextField'
import { t } from '@/lib/language/words'
import { useRoom } from './RoomTable'

export function GameChooser({ onClose }: { onClose(): void }): ReactNode {
  const { room, command } = useRoom()
  const { data: games = [], error, refetch } = useGames()
  // A game may have been added since the room was opened.
  useEffect(() => void refetch({ cancelRefetch: false }), [refetch])
  const choose = async (game: string): Promise<void> => {
    if (await command({ type: 'CHOOSE_GAME', game })) onClose()
  }
  return (
    <Dialog wide title={t('Pick a game')} onClose={onClose}>
      <ErrorText error={error} />
      <ul className={shelf}>
        {games
          .filter(({ available }) => available)
          .map((game) => (
            <li key={game.name} data-tint={game.color}>
              <button
                type="button"
                aria-current={game.name === room.game || undefined}
                className={gameCard}
                onClick={() => choose(game.name)}
              >
                <GameCardFace game={game} />
              </button>
            </li>
          ))}
      </ul>
    </Dialog>
  )
}
