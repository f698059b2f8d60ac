'use client'
import { useState, type ReactNode } from 'react'
import { Button, IconButton } from '@/components/ui/Button'
import { onDemand } from '@/components/ui/on-demand'
import { phrase } from '@/lib/language/phrase'
import { worded } from '@/lib/language/words'

const DeviceSettings = onDemand(async () => (await import('./DeviceSettings')).default)

const LABEL = phrase('Look and sound')

export function SettingsButton({ labelled = false }: { labelled?: boolean }): ReactNode {
  const [isOpen, setOpen] = useState(false)
  const open = (): void => setOpen(true)
  return (
    <>
      {labelled ? (
        <Button icon="sliders" onClick={open}>
          {worded(LABEL)}
        </Button>
      ) : (
        <IconButton icon="sliders" label={worded(LABEL)} onClick={open} />
      )}
      {isOpen && <DeviceSettings onClose={() => setOpen(false)} />}
    </>
  )
}
