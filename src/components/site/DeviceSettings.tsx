'use client'
import type { ReactNode } from 'react'
import { AbacusSettings } from '@/components/abacus/AbacusSettings'
import { Choices } from '@/components/ui/Choices'
import { Dialog } from '@/components/ui/Dialog'
import { Picture } from '@/components/ui/Picture'
import { usePreference } from '@/components/ui/preference'
import { soundOn } from '@/components/ui/sound'
import { Toggle } from '@/components/ui/Toggle'
import { t } from '@/lib/language/words'
import { largerText, lessMotion, theme } from './theme'

export default function DeviceSettings({ onClose }: { onClose(): void }): ReactNode {
  return (
    <Dialog title={t('Look and sound')} onClose={onClose}>
      <Toggle label={t('Sounds')} checked={usePreference(soundOn)} onChange={soundOn.set} />
      <Toggle label={t('Larger text')} checked={usePreference(largerText)} onChange={largerText.set} />
      <Toggle label={t('Less motion')} checked={usePreference(lessMotion)} onChange={lessMotion.set} />
      <Choices
        legend={t('Theme')}
        value={usePreference(theme)}
        onChange={theme.set}
        choices={[
          { value: 'light', label: t('Light'), emblem: <Picture name="sun" /> },
          { value: 'dark', label: t('Dark'), emblem: <Picture name="crescent-moon" /> },
          { value: 'device', label: t('As the device') },
        ]}
      />
      <AbacusSettings />
    </Dialog>
  )
}
