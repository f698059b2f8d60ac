'use client'
import { useRouter } from 'next/navigation'
import { useEffect, useState, type ReactNode } from 'react'
import { SessionScreen } from '@/components/session/SessionScreen'
import { useLive } from '@/components/session/table'
import { TableProvider } from '@/components/session/TableProvider'
import { GameTitle, MuteButton, TopBar } from '@/components/session/TopBar'
import { Button, IconButton } from '@/components/ui/Button'
import { CopyLink } from '@/components/ui/CopyLink'
import { Dialog } from '@/components/ui/Dialog'
import { QrCode } from '@/components/ui/QrCode'
import { EYES, ReplayConnection } from '@/lib/arcade/client/replay-connection'
import { seedHashOf } from '@/lib/arcade/engine/replay-id'
import { writeGameFile } from '@/lib/arcade/saved-games/game-file'
import type { SavedGame } from '@/lib/arcade/saved-games/saved-game'
import type { Timeline } from '@/lib/arcade/saved-games/timeline'
import type { Game } from '@/components/session/define-game'
import { t } from '@/lib/language/words'
import { FairDeal } from './FairDeal'
import { saveGame } from './game-files'
import { handOver } from './hand-over'
import { ReplayControls } from './ReplayControls'

function ShareButton({ link }: { link: string }): ReactNode {
  const [isOpen, setOpen] = useState(false)
  return (
    <>
      <IconButton picture="link" label={t('Share')} onClick={() => setOpen(true)} />
      {isOpen && (
        <Dialog title={t('Share this replay')} onClose={() => setOpen(false)}>
          <div style={{ width: 180, margin: 'auto' }}>
            <QrCode text={link} label={t("The replay's link")} />
          </div>
          <p>{t('Anybody who can reach this arcade can watch it.')}</p>
          <CopyLink url={link} />
        </Dialog>
      )}
    </>
  )
}

interface ReplayTableProps {
  game: Game
  saved: SavedGame
  timeline: Timeline
  /** Missing for a game that came from a file. */
  link?: string
}

export function ReplayTable({ game, saved, timeline, link }: ReplayTableProps): ReactNode {
  const router = useRouter()
  const [replay] = useState(() => new ReplayConnection(game, saved, timeline))
  const eyes = useLive(replay, 'eyes')
  useEffect(() => {
    if (location.hash === '#end') replay.show(replay.lastStep)
  }, [replay])
  const seed = saved.entries.findLast((entry) => 'seed' in entry)?.seed
  const playFrom = (soFar: SavedGame): void => {
    const path = `/arcade/${saved.game}`
    handOver(path, writeGameFile(soFar))
    router.push(path)
  }
  return (
    <TableProvider
      game={game}
      connection={replay}
      mode="replay"
      room={null}
      isHost={eyes === EYES.all}
      maySteer={false}
      lineup={[]}
      exit={() => router.push('/')}
    >
      <TopBar heading={<GameTitle />}>
        <MuteButton />
        {seed && <FairDeal seed={seed} seedHash={seedHashOf(seed)} />}
        {link && !game.validator.isForCrowds && <ShareButton link={link} />}
        <Button size="small" picture="floppy-disk" onClick={() => saveGame(saved)}>
          {t('Save')}
        </Button>
      </TopBar>
      <SessionScreen resultActions={false} />
      <div data-tint={game.manifest.color}>
        <ReplayControls replay={replay} onPlayFrom={playFrom} />
      </div>
    </TableProvider>
  )
}
