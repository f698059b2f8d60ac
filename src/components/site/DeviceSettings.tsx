'use client'
import type { ReactNode } from 'react'
import { AbacusSettings } from '@/components/abacus/AbacusSettings'
import { Choices } from '@/components/ui/Choices'
import { Dialog } from '@/components/ui/Dialog'
import { Picture } from '@/components/ui/Picture'
import { usePreference } from '@/components/ui/preference'
import { soundOn } from '@/components/ui/sound'
import { Toggle } from '@/components/ui/Toggle'
import { largerText, lessMotion, theme } from './theme'

export default function DeviceSettings({ onClose }: { onClose(): void }): ReactNode {
  return (
    <Dialog title="Look and sound" onClose={onClose}>
      <Toggle label="Sounds" checked={usePreference(soundOn)} onChange={soundOn.set} />
      <Toggle label="Larger text" checked={usePreference(largerText)} onChange={largerText.set} />
      <Toggle label="Less motion" checked={usePreference(lessMotion)} onChange={lessMotion.set} />
      <Choices
        legend="Theme"
        value={usePreference(theme)}
        onChange={theme.set}
        choices={[
          { value: 'light', label: 'Light', emblem: <Picture name="sun" /> },
          { value: 'dark', label: 'Dark', emblem: <Picture name="crescent-moon" /> },
          { value: 'device', label: 'As the device' },
        ]}
      />
      <AbacusSettings />
    </Dialog>
  )
}
