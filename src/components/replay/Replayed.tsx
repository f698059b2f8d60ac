'use client'
import { useEffect, useState, type ReactNode } from 'react'
import { Loading } from '@/components/ui/Notice'
import { openingGameFile, type GameFile } from '@/lib/arcade/saved-games/game-file'
import { replayingSaved, type SavedGame } from '@/lib/arcade/saved-games/saved-game'
import { Timeline } from '@/lib/arcade/saved-games/timeline'
import type { Game } from '@/components/session/define-game'
import type { Refusal } from '@/lib/arcade/protocol/refusal'
import { t } from '@/lib/language/words'
import { inSlices, type Job } from '@/lib/slices'
import { ReplayTable } from './ReplayTable'

type Opened = { ok: true; saved: SavedGame; timeline: Timeline } | Refusal

function* opening(game: Game, source: SavedGame | GameFile): Job<Opened> {
  const timeline = new Timeline(game, source.entries.length)
  if ('formatVersion' in source) {
    const opened = yield* openingGameFile(game, source, timeline.note)
    return opened.ok ? { ok: true, saved: opened, timeline } : opened
  }
  const replayed = yield* replayingSaved(game, source, timeline.note)
  return replayed.ok ? { ok: true, saved: source, timeline } : replayed
}

interface ReplayedProps {
  game: Game
  source: SavedGame | GameFile
  link?: string
  refused(reason: Refusal): ReactNode
}

/** Works a game out without freezing the page, and then shows it. */
export function Replayed({ game, source, link, refused }: ReplayedProps): ReactNode {
  const [last, setLast] = useState<{ source: object; opened: Opened } | null>(null)
  useEffect(() => {
    let isWanted = true
    void inSlices(opening(game, source)).then((opened) => isWanted && setLast({ source, opened }))
    return () => void (isWanted = false)
  }, [game, source])
  if (last?.source !== source) return <Loading what={t('Getting the replay')} />
  const { opened } = last
  return opened.ok ? (
    <ReplayTable {...{ game, link }} saved={opened.saved} timeline={opened.timeline} />
  ) : (
    refused(opened)
  )
}
