'use client'
import { useState, type ReactNode } from 'react'
import { Button } from '@/components/ui/Button'
import { onDemand } from '@/components/ui/on-demand'
import { t } from '@/lib/language/words'

const GameChooser = onDemand(async () => (await import('./GameChooser')).GameChooser)

export function ChangeGame(): ReactNode {
  const [isOpen, setOpen] = useState(false)
  return (
    <>
      <Button picture="game-die" onClick={() => setOpen(true)}>
        {t('Change game')}
      </Button>
      {isOpen && <GameChooser onClose={() => setOpen(false)} />}
    </>
  )
}
