'use client'
import { useRouter } from 'next/navigation'
import { useState, type ReactNode } from 'react'
import { loadZod } from '@/components/session/load-zod'
import { useSession, useTable } from '@/components/session/table'
import { Button } from '@/components/ui/Button'
import { FileButton } from '@/components/ui/FileButton'
import { Confirm } from '@/components/ui/Dialog'
import type { SavedGame } from '@/lib/arcade/saved-games/saved-game'
import { isRefusal, RefusalError, SERVER_ERROR } from '@/lib/arcade/protocol/refusal'
import { t } from '@/lib/language/words'
import { inSlices } from '@/lib/slices'
import { handOver } from './hand-over'

interface FileItemsProps {
  /** Missing where the game cannot be saved now. */
  getGame?(): Promise<SavedGame> | SavedGame
  /** Is given a file that has been checked and is unfinished. It rejects with a refusal. */
  load(file: string): Promise<void>
  onDone(): void
}

/** A menu's items for saving the game and loading another. Their code arrives on first use. */
export function FileItems({ getGame, load, onDone }: FileItemsProps): ReactNode {
  const router = useRouter()
  const { game, mode, maySteer, showError } = useTable()
  const { phase, paused } = useSession('phase', 'paused')
  const [unconfirmed, setUnconfirmed] = useState<string | null>(null)
  const attempt = (work: () => Promise<unknown>): void =>
    void work().catch((error: unknown) => {
      onDone()
      showError(isRefusal(error) ? error : SERVER_ERROR)
    })

  const save = async (): Promise<void> => {
    const [{ saveGame }, saved] = await Promise.all([import('./game-files'), getGame?.()])
    if (saved) saveGame(saved)
    onDone()
  }
  const open = async (chosen: File): Promise<void> => {
    const [{ textOf }, { readGameFile, openingGameFile }] = await Promise.all([
      import('./game-files'),
      import('@/lib/arcade/saved-games/game-file'),
      loadZod(),
    ])
    const text = await textOf(chosen)
    const file = readGameFile(text)
    const opened =
      file.ok && file.game === game.manifest.name ? await inSlices(openingGameFile(game, file)) : file
    if (!opened.ok) throw new RefusalError(opened)
    const goesOnHere = 'session' in opened && !opened.session.play?.result
    if (!goesOnHere && mode === 'hot-seat') {
      handOver('/replay', text)
      return router.push('/replay')
    }
    if (goesOnHere && (phase === 'playing' || paused)) return setUnconfirmed(text)
    await load(text).then(onDone)
  }
  return (
    <>
      {getGame && (
        <Button picture="floppy-disk" onClick={() => attempt(save)}>
          {t('Save to a file')}
        </Button>
      )}
      {maySteer && (
        <FileButton
          picture="open-file-folder"
          accept=".json,application/json"
          onFile={(file) => attempt(() => open(file))}
        >
          {t('Load a saved game')}
        </FileButton>
      )}
      {unconfirmed && (
        <Confirm
          title={t('End this game?')}
          action={t('Load the saved one')}
          onClose={() => setUnconfirmed(null)}
          onConfirm={() => attempt(() => load(unconfirmed).then(onDone))}
        >
          {t('Loading a saved game ends the one that is being played.')}
        </Confirm>
      )}
    </>
  )
}
