'use client'
import { download } from '@/components/ui/download'
import { FILE_TOO_LARGE, writeGameFile } from '@/lib/arcade/saved-games/game-file'
import type { SavedGame } from '@/lib/arcade/saved-games/saved-game'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { RefusalError } from '@/lib/arcade/protocol/refusal'

export function saveGame(saved: SavedGame): void {
  const today = new Date().toLocaleDateString('sv')
  download(`${saved.game}-${today}.abacade.json`, 'application/json', writeGameFile(saved))
}

export async function textOf(file: File): Promise<string> {
  if (file.size > LIMITS.savedGameBytes) throw new RefusalError(FILE_TOO_LARGE)
  return file.text()
}
