'use client'
import { useQueryClient } from '@tanstack/react-query'
import { usePathname, useRouter } from 'next/navigation'
import { useEffect, useRef, useState, type ComponentProps, type ReactNode } from 'react'
import { css } from '@styled/css'
import { api } from '@/components/data/api'
import { Button, LinkButton } from '@/components/ui/Button'
import { Notice } from '@/components/ui/Notice'
import { readStored, writeStored } from '@/lib/browser-storage'
import type { PupilPlace } from '@/lib/classes/requests'
import type { Orders } from '@/lib/classes/views'
import { t } from '@/lib/language/words'
import { JoinClassRoom } from './JoinClassRoom'
import { ORDERS } from './orders'

const ASK_EVERY_MS = 2000
/** A device that is picked up later in the day is not dragged into the morning's room. */
const CALL_LASTS_MS = 30 * 60_000
const ANSWERED_CALL = 'abacade.answered-call'

const cover = css({
  boxSize: 'full',
  maxW: 'none',
  maxH: 'none',
  bg: 'paper',
  color: 'ink',
  '&[open]': { display: 'flex' },
})

function placeOf(path: string): PupilPlace {
  const [, section, id = ''] = path.split('/').map(decodeURIComponent)
  if (section === 'work') return { kind: 'room', id: new URLSearchParams(location.search).get('room') ?? '' }
  if (section === 'room' || (section === 'arcade' && id))
    return { kind: section === 'room' ? 'room' : 'game', id }
  return { kind: section === 'practice' ? 'practice' : 'browsing', id: '' }
}

/** Over the whole page, which stays as it was underneath. */
function Cover(notice: ComponentProps<typeof Notice>): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null)
  useEffect(() => {
    dialog.current?.showModal()
    // A game listens for keys on the window.
    const keep = (event: KeyboardEvent): void => event.stopPropagation()
    addEventListener('keydown', keep, true)
    return () => removeEventListener('keydown', keep, true)
  }, [])
  return (
    <dialog
      ref={dialog}
      aria-label={notice.title}
      className={cover}
      onClose={({ currentTarget }) => currentTarget.showModal()}
    >
      <Notice {...notice} />
    </dialog>
  )
}

/** Tells the arcade what the page shows, and is told the teacher's orders. With no answer there are none. */
function useOrders(path: string): Orders | null {
  const client = useQueryClient()
  const [orders, setOrders] = useState<Orders | null>(null)
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | null | undefined
    async function ask(): Promise<void> {
      const told = document.hidden
        ? undefined
        : await api.call<Orders>('/api/pupil/place', { method: 'PUT', body: placeOf(path) }).catch(() => null)
      if (timer === null) return
      if (told !== undefined) setOrders(client.setQueryData<Orders | null>(ORDERS, told) ?? null)
      timer = setTimeout(ask, ASK_EVERY_MS)
    }
    void ask()
    return () => {
      clearTimeout(timer ?? undefined)
      timer = null
    }
  }, [client, path])
  return orders
}

/** A pupil who is doing nothing goes straight in. One who is busy is asked. */
function Call({
  room: { code, playerId, className },
  isIdle,
  onAnswered,
}: {
  room: NonNullable<Orders['room']>
  isIdle: boolean
  onAnswered(): void
}): ReactNode {
  const router = useRouter()
  useEffect(() => {
    if (isIdle)
      api.enter(code, { players: [playerId] }).then(
        () => router.push(`/room/${code}`),
        () => {},
      )
  }, [isIdle, code, playerId, router])
  return (
    <Cover picture="bell" title={t('{className} is playing!', { className })}>
      <JoinClassRoom code={code} playerId={playerId} size="large" picture="school">
        {t('Join in')}
      </JoinClassRoom>
      <Button size="large" onClick={onAnswered}>
        {t('Not now')}
      </Button>
    </Cover>
  )
}

/** On every page of a pupil's device. */
export function PupilWatch(): ReactNode {
  const path = usePathname()
  const orders = useOrders(path)
  const [answered, setAnswered] = useState(() => readStored(ANSWERED_CALL))
  const [openedAt] = useState(Date.now)
  const { kind, id } = placeOf(path)
  const room = orders?.room
  const isInClassRoom =
    room !== undefined && room !== null && [`/room/${room.code}`, `/join/${room.code}`].includes(path)
  const call =
    room?.calledAt && room.calledAt > openedAt - CALL_LASTS_MS
      ? `${room.playerId} ${room.calledAt}`
      : answered
  if (isInClassRoom && call !== answered) setAnswered(call)
  useEffect(() => void (answered && writeStored(ANSWERED_CALL, answered)), [answered])
  if (!orders || isInClassRoom) return null
  if (room && call !== answered)
    return <Call room={room} isIdle={kind === 'browsing'} onAnswered={() => setAnswered(call)} />
  const isWork = path.startsWith('/work/')
  // A match's clock runs on, so its room is left alone.
  const isOwnGame = kind === 'game' || (kind === 'room' && !isWork && !id.includes(':'))
  if (orders.isPaused && (isOwnGame || isWork))
    return (
      <Cover
        picture="eyes"
        title={t('Look at your teacher')}
        text={t('Everything will be here when you come back.')}
      />
    )
  if (!orders.areGamesClosed || kind !== 'game') return null
  return (
    <Cover picture="pencil" title={t('Work first')} text={t('The games open again when your work is done.')}>
      <LinkButton href="/" look="solid" size="large" picture="house">
        {t('Go to my work')}
      </LinkButton>
    </Cover>
  )
}
