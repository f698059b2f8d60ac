'use client'
import { useState, type ReactNode } from 'react'
import { Button } from '@/components/ui/Button'
import { onDemand } from '@/components/ui/on-demand'

const GameChooser = onDemand(async () => (await import('./GameChooser')).GameChooser)

export function ChangeGame(): ReactNode {
  const [isOpen, setOpen] = useState(false)
  return (
    <>
      <Button picture="game-die" onClick={() => setOpen(true)}>
        Change game
      </Button>
      {isOpen && <GameChooser onClose={() => setOpen(false)} />}
    </>
  )
}
