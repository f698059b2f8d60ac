'use client'
import { usePathname, useRouter } from 'next/navigation'
import { useEffect, useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Avatar } from '@/components/ui/Avatar'
import { IconButton, LinkButton } from '@/components/ui/Button'
import { playSound } from '@/components/ui/sound'
import { readStored, writeStored } from '@/lib/browser-storage'
import type { Notice } from '@/lib/clubs/views'
import { t } from '@/lib/language/words'
import { useChooseActing } from './acting'
import { ChallengeRow } from './Challenges'
import { WatchButton } from './MatchRow'
import { grow, row } from './pieces'
import { useClubData } from './queries'
import { roomPath } from './wording'

/** The games that this device has been taken to. Whoever then leaves one is reminded of it, and not dragged back. */
const TAKEN = 'abacade.club-games-opened'
const REMEMBERED = 20

const card = css({
  position: 'fixed',
  // The foot of a screen is where its keys and buttons are.
  top: '2',
  insetEnd: '2',
  zIndex: 90,
  display: 'flex',
  alignItems: 'start',
  w: 'min(100vw - 16px, 30rem)',
  p: '1.5',
  bg: 'card',
  border: '2px solid {colors.line}',
  borderRadius: 'panel',
  boxShadow: 'lifted',
  animation: 'rise 160ms ease-out',
  _print: { display: 'none' },
  '& > :first-child': { flex: '1', minW: '0' },
})

function pathOf(notice: Notice): string {
  if ('room' in notice) return roomPath(notice.room)
  return `/clubs/${notice.clubId}/members/${notice.from.id}`
}

function Told({ notice }: { notice: Notice }): ReactNode {
  const choose = useChooseActing()
  if (notice.kind === 'challenge')
    return <ChallengeRow challenge={notice.challenge} playerId={notice.player.id} />
  const { from, player, kind } = notice
  const words = {
    game: t('{name}’s game with {name2} is on.', { name: player.name, name2: from.name }),
    turn: t('It is {name}’s turn against {name2}.', { name: player.name, name2: from.name }),
    watch: t('{name} is playing now.', { name: from.name }),
    message: t('{name} has a message for {name2}.', { name: from.name, name2: player.name }),
  }
  return (
    <div data-wraps className={row}>
      <Avatar looks={from} />
      <bdi className={`${grow} ${css({ fontWeight: 'black' })}`}>{words[kind]}</bdi>
      {'room' in notice ? (
        <WatchButton room={notice.room} isOwn={kind !== 'watch'} />
      ) : (
        <LinkButton
          look="solid"
          size="small"
          href={pathOf(notice)}
          prefetch={false}
          onClick={() => choose(player.id)}
        >
          {t('Read')}
        </LinkButton>
      )}
    </div>
  )
}

function useTakingTo(game: Notice | undefined): void {
  const router = useRouter()
  const path = game && pathOf(game)
  useEffect(() => {
    const taken = [readStored(TAKEN)].flat()
    if (!path || taken.includes(path)) return
    writeStored(TAKEN, [path, ...taken].slice(0, REMEMBERED))
    playSound('whistle')
    router.push(path)
  }, [path, router])
}

/** On every page of somebody who is in a club. It takes them to a game that is waiting, and tells them of the rest. */
export function Notices(): ReactNode {
  const here = usePathname().replace(':', '%3A')
  const isProjector = /\/(tv|screen)$/.test(here)
  const notices = useClubData<{ notices: Notice[] }>(isProjector ? null : 'notices').data?.notices ?? []
  const [dismissed, setDismissed] = useState<string[]>([])
  const isOpen = (notice: Notice): boolean => notice.kind !== 'challenge' && pathOf(notice) === here
  const isPlaying = notices.some((notice) => notice.kind === 'game' && isOpen(notice))
  useTakingTo(isPlaying ? undefined : notices.find((notice) => notice.kind === 'game' && notice.isWaiting))
  // During a game, only a brother's or a sister's game on the same device is worth the interruption.
  const shown = notices.find(
    (notice) => !isOpen(notice) && !dismissed.includes(notice.id) && (!isPlaying || notice.kind === 'game'),
  )
  return (
    <div role="status">
      {shown && (
        <aside key={shown.id} aria-label={t('From your club')} className={card}>
          <Told notice={shown} />
          <IconButton
            icon="close"
            label={t('Later')}
            onClick={() => setDismissed([...dismissed, shown.id])}
          />
        </aside>
      )}
    </div>
  )
}
