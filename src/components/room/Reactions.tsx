'use client'
import { useEffect, useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { chip } from '@styled/recipes'
import { IconButton } from '@/components/ui/Button'
import { Picture } from '@/components/ui/Picture'
import { REACTION_NAMES, REACTIONS, type Reaction } from '@/lib/arcade/room/reactions'
import { t, worded } from '@/lib/language/words'
import { useRoom } from './RoomTable'

const SHOWN_MS = 2800
const MOST_SHOWN = 12

const tray = css({
  position: 'fixed',
  top: { base: '12', md: '16' },
  insetEnd: '2',
  zIndex: 20,
  display: 'flex',
  p: '1',
  bg: 'card',
  border: '2px solid {colors.line}',
  borderRadius: 'full',
  boxShadow: 'lifted',
  animation: 'pop 200ms',
})
const sky = css({ position: 'fixed', inset: '0', zIndex: 10, overflow: 'hidden', pointerEvents: 'none' })
const balloon = css({
  position: 'absolute',
  bottom: '20',
  display: 'grid',
  justifyItems: 'center',
  fontSize: 'clamp(12px, 2.2vmin, 24px)',
  _motionSafe: { animation: 'floatAway 2800ms ease-out both' },
})

export function ReactionButton(): ReactNode {
  const { connection } = useRoom()
  const [isOpen, setOpen] = useState(false)
  const react = (reaction: Reaction): void => {
    connection.signal({ kind: 'reaction', reaction })
    setOpen(false)
  }
  return (
    <div onKeyDown={(event) => event.key === 'Escape' && setOpen(false)}>
      <IconButton
        picture="smiling-face-with-smiling-eyes"
        label={t('React')}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      />
      {isOpen && (
        <div role="group" aria-label={t('Reactions')} className={tray}>
          {REACTION_NAMES.map((name) => (
            <IconButton
              key={name}
              {...REACTIONS[name]}
              label={worded(REACTIONS[name].label)}
              className={css({ fontSize: '2xl', minW: '12' })}
              onClick={() => react(name)}
            />
          ))}
        </div>
      )}
    </div>
  )
}

/** Reactions float up the edge of the screen, each with its sender's name. */
export function ReactionShower(): ReactNode {
  const { connection, room } = useRoom()
  const [shown, setShown] = useState<{ key: number; reaction: Reaction; memberId: string }[]>([])
  useEffect(() => {
    let count = 0
    return connection.onSignal((signal, memberId) => {
      if (signal.kind !== 'reaction') return
      const key = count++
      setShown((before) => [...before.slice(1 - MOST_SHOWN), { key, reaction: signal.reaction, memberId }])
      setTimeout(() => setShown((before) => before.filter((other) => other.key !== key)), SHOWN_MS)
    })
  }, [connection])
  return (
    <div className={sky}>
      {shown.map(({ key, reaction, memberId }) => {
        const sender = room.players.find((player) => player.memberId === memberId)
        return (
          <div
            key={key}
            data-tint={sender?.color}
            className={balloon}
            style={{ insetInlineEnd: `${2 + ((key * 5) % 14)}%` }}
          >
            <Picture
              name={REACTIONS[reaction].picture}
              label={worded(REACTIONS[reaction].label)}
              size="3.4em"
            />
            {sender && <bdi className={chip()}>{sender.name}</bdi>}
          </div>
        )
      })}
    </div>
  )
}
