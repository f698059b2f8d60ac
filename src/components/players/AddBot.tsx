'use client'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Button } from '@/components/ui/Button'
import { Dialog } from '@/components/ui/Dialog'
import { Picture } from '@/components/ui/Picture'
import { BOT_LEVELS, type BotLevel } from '@/lib/arcade/game/seat'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'

export const BOT_LEVEL_NAMES: Record<BotLevel, string> = {
  easy: phrase('Easy'),
  medium: phrase('Medium'),
  hard: phrase('Hard'),
}

export function AddBot({ onAdd }: { onAdd(level: BotLevel): void }): ReactNode {
  const [isOpen, setOpen] = useState(false)
  const add = (level: BotLevel): void => {
    setOpen(false)
    onAdd(level)
  }
  return (
    <>
      <Button picture="robot" onClick={() => setOpen(true)}>
        {t('Add a bot')}
      </Button>
      {isOpen && (
        <Dialog title={t('How good should the bot be?')} onClose={() => setOpen(false)}>
          {BOT_LEVELS.map((level, rank) => (
            <Button key={level} size="large" picture="robot" onClick={() => add(level)}>
              {worded(BOT_LEVEL_NAMES[level])}
              <span className={css({ display: 'flex', ms: 'auto' })}>
                {BOT_LEVELS.slice(0, rank + 1).map((star) => (
                  <Picture key={star} name="star" />
                ))}
              </span>
            </Button>
          ))}
        </Dialog>
      )}
    </>
  )
}
