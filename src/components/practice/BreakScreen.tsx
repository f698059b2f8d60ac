'use client'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { IconButton } from '@/components/ui/Button'
import { Loading } from '@/components/ui/Notice'
import { Toast } from '@/components/ui/Toast'
import { t } from '@/lib/language/words'
import type { Player } from '@/lib/players/looks'
import type { BreakChoice } from '@/lib/practice/break-games'
import type { BreakView } from '@/lib/practice/pupil-view'
import { BreakBar } from './BreakBar'
import { BreakGame } from './BreakGame'
import { BreakPicker } from './BreakPicker'
import { useBreakMenu } from './use-break'

const calling = css({ animation: 'bob 1.4s infinite' })

interface BreakScreenProps {
  player: Player
  /** Fresh from the server about once a second. */
  current: BreakView
  onSkip(): void
}

/** Has the whole screen for as long as the server says that there is a break. */
export function BreakScreen({ player, current, onSkip }: BreakScreenProps): ReactNode {
  const { id: breakId, isFinished } = current
  const { menu, choose, isChoosing, refused, clearRefused } = useBreakMenu(player.id, breakId)
  const [isBrowsing, setBrowsing] = useState(false)
  const [slot, setSlot] = useState<HTMLElement | null>(null)
  const inviter = menu?.invitations[0]?.from.name

  async function pick(choice: BreakChoice): Promise<void> {
    if (await choose(choice)) setBrowsing(false)
  }

  return (
    <>
      <BreakBar current={current} onSkip={onSkip}>
        {menu?.room && !isFinished && (
          <span className={inviter && !isBrowsing ? calling : undefined}>
            {isBrowsing ? (
              <IconButton
                icon="back"
                label={t('Back to my game')}
                look="soft"
                onClick={() => setBrowsing(false)}
              />
            ) : (
              <IconButton
                picture={inviter ? 'handshake' : 'game-die'}
                label={inviter ? t('{inviter} wants to play', { inviter }) : t('Another game')}
                onClick={() => setBrowsing(true)}
              />
            )}
          </span>
        )}
        <span ref={setSlot} />
      </BreakBar>
      {menu?.room && (!isBrowsing || isFinished) ? (
        <BreakGame
          key={menu.room}
          room={menu.room}
          slot={slot}
          onPlayAlone={(game) => pick({ type: 'PLAY', breakId, game })}
          onSkip={onSkip}
        />
      ) : menu ? (
        <BreakPicker name={player.name} breakId={breakId} menu={menu} disabled={isChoosing} onChoose={pick} />
      ) : (
        <Loading />
      )}
      {refused && <Toast reason={refused} onDone={clearRefused} />}
    </>
  )
}
