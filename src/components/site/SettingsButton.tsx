'use client'
import { useState, type ComponentProps, type FC, type ReactNode } from 'react'
import { Button, IconButton } from '@/components/ui/Button'
import { onDemand } from '@/components/ui/on-demand'
import { t } from '@/lib/language/words'

const DeviceSettings = onDemand(async () => (await import('./DeviceSettings')).default)
const LanguageDialog = onDemand(async () => (await import('./LanguageDialog')).LanguageDialog)

type OpenerProps = ComponentProps<typeof IconButton> & { labelled: boolean; Opens: FC<{ onClose(): void }> }

function Opener({ labelled, label, Opens, ...emblem }: OpenerProps): ReactNode {
  const [isOpen, setOpen] = useState(false)
  const open = (): void => setOpen(true)
  return (
    <>
      {labelled ? (
        <Button {...emblem} onClick={open}>
          {label}
        </Button>
      ) : (
        <IconButton {...emblem} label={label} onClick={open} />
      )}
      {isOpen && <Opens onClose={() => setOpen(false)} />}
    </>
  )
}

export function SettingsButton({ labelled = false }: { labelled?: boolean }): ReactNode {
  return (
    <>
      <Opener
        labelled={labelled}
        picture="globe-with-meridians"
        label={t('Language')}
        Opens={LanguageDialog}
      />
      <Opener labelled={labelled} icon="sliders" label={t('Look and sound')} Opens={DeviceSettings} />
    </>
  )
}
