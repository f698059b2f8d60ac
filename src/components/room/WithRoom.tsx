'use client'
import { redirect } from 'next/navigation'
import { useEffect, useState, type ReactNode } from 'react'
import { api } from '@/components/data/api'
import { Button, LinkButton } from '@/components/ui/Button'
import { Loading, Notice } from '@/components/ui/Notice'
import { RoomConnection } from '@/lib/arcade/client/room-connection'
import {
  isRefusal,
  refusal,
  SERVER_ERROR,
  type Refusal,
  type RefusalCode,
} from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'

const RETRY_MS = 1500
/** These can end without the user doing anything, so the page keeps trying. */
const WORTH_WAITING: RefusalCode[] = [
  'offline',
  'server-error',
  'not-stored',
  'approval-needed',
  'removed',
  'banned',
]

async function open(code: string, screen: boolean): Promise<RoomConnection | Refusal> {
  try {
    // A projector needs no name, so it walks in wherever the door is open.
    if (screen) await api.enter(code)
    return await RoomConnection.open({ url: '', cookie: '', code, screen, asItself: !screen })
  } catch (error) {
    return isRefusal(error) ? error : SERVER_ERROR
  }
}

/** Somebody who has just left has no use for the room's door. */
const JUST_LEFT = refusal('not-in-room', phrase('You have left this room.'))

/** The connection, why there is none, or null while the first attempt is under way. */
export function useRoomConnection(code: string, screen = false): RoomConnection | Refusal | null {
  const [outcome, setOutcome] = useState<RoomConnection | Refusal | null>(null)
  useEffect(() => {
    let isWanted = true
    let current: RoomConnection | undefined
    const turnedAway = (reason: Refusal): void => {
      if (!isWanted) return
      setOutcome(reason)
      if (WORTH_WAITING.includes(reason.code)) setTimeout(() => isWanted && void attempt(), RETRY_MS)
    }
    const attempt = async (): Promise<void> => {
      const opened = await open(code, screen)
      if (isRefusal(opened)) return turnedAway(opened)
      if (!isWanted) return opened.close()
      current = opened
      const stop = opened.subscribe(() => {
        if (!opened.ended || !isWanted) return
        stop()
        turnedAway(opened.ended.code === 'not-in-room' ? JUST_LEFT : opened.ended)
      })
      setOutcome(opened)
    }
    void attempt()
    return () => {
      isWanted = false
      current?.close()
    }
  }, [code, screen])
  return outcome
}

function Outside({ reason: { code, message } }: { reason: Refusal }): ReactNode {
  if (code === 'approval-needed')
    return <Notice picture="hourglass-not-done" title={t('You are at the door')} text={worded(message)} />
  if (code === 'old-protocol') {
    return (
      <Notice picture="sparkles" title={t('Time to reload')} text={worded(message)}>
        <Button look="solid" size="large" icon="again" onClick={() => location.reload()}>
          {t('Reload')}
        </Button>
      </Notice>
    )
  }
  const isPassing = code === 'offline' || code === 'server-error' || code === 'not-stored'
  return (
    <Notice
      picture={isPassing ? 'electric-plug' : 'door'}
      title={isPassing ? t('Trying to reach the room') : t('You are not in this room')}
      text={worded(message)}
    >
      <LinkButton href="/" look="solid">
        {t('Home')}
      </LinkButton>
    </Notice>
  )
}

interface WithRoomProps {
  code: string
  screen?: boolean
  children(connection: RoomConnection): ReactNode
}

/** Shows its children while connected to a room, and otherwise why not. A stranger is sent to the door. */
export function WithRoom({ code, screen = false, children }: WithRoomProps): ReactNode {
  const outcome = useRoomConnection(code, screen)
  if (!outcome) return <Loading what={t('Going into the room')} />
  if (!isRefusal(outcome)) return children(outcome)
  if (outcome === JUST_LEFT) redirect('/')
  if (['not-in-room', 'no-identity', 'password-needed', 'room-locked'].includes(outcome.code)) {
    redirect(`/join/${encodeURIComponent(code)}${screen ? '?then=screen' : ''}`)
  }
  return <Outside reason={outcome} />
}
