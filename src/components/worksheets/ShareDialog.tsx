'use client'
import { useQuery } from '@tanstack/react-query'
import { useState, type ReactNode } from 'react'
import { api } from '@/components/data/api'
import { CopyLink } from '@/components/ui/CopyLink'
import { Dialog } from '@/components/ui/Dialog'
import { ErrorText } from '@/components/ui/TextField'
import { Toggle } from '@/components/ui/Toggle'
import { t } from '@/lib/language/words'
import type { WorksheetSettings } from '@/lib/worksheets/settings'

export function ShareDialog({
  settings,
  onClose,
}: {
  settings: WorksheetSettings
  onClose(): void
}): ReactNode {
  const [includeName, setIncludeName] = useState(false)
  const { data, error } = useQuery({
    queryKey: ['worksheet-link', settings, includeName],
    queryFn: () => api.call<{ url: string }>('/api/worksheet-links', { body: { settings, includeName } }),
    gcTime: 0,
  })
  return (
    <Dialog title={t('Share this worksheet')} onClose={onClose}>
      <p>
        {t('Anybody who can open this link gets these same problems. Your later changes leave it as it is.')}
      </p>
      {settings.name && (
        <Toggle label={t("Include the pupil's name")} checked={includeName} onChange={setIncludeName} />
      )}
      {data ? (
        <CopyLink key={data.url} url={data.url} />
      ) : (
        !error && <p role="status">{t('Making the link…')}</p>
      )}
      <ErrorText error={error} />
    </Dialog>
  )
}
