'use client'
import { useMutation, useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { CopyLink } from '@/components/ui/CopyLink'
import { Dialog } from '@/components/ui/Dialog'
import { ErrorText } from '@/components/ui/TextField'
import { Toggle } from '@/components/ui/Toggle'
import { t } from '@/lib/language/words'
import { LibraryFiling } from './LibraryFiling'
import { deckApi } from './use-decks'

export function ShareDialog({ id, onClose }: { id: string; onClose(): void }): ReactNode {
  const stored = useQuery({
    queryKey: ['deck-link', id],
    queryFn: async () => (await deckApi.open(id)).shareUrl,
    gcTime: 0,
  })
  const change = useMutation({ mutationFn: (isShared: boolean) => deckApi.setShared(id, isShared) })
  const url = change.isSuccess ? change.data : stored.data
  return (
    <Dialog title={t('Share this deck')} onClose={onClose}>
      <p>
        {t(
          'With the link, a colleague can read the deck and take a copy, but cannot change yours. It shows the answers, so keep it from pupils.',
        )}
      </p>
      <Toggle
        label={t('Share by link')}
        hint={t('Once turned off, that link never works again.')}
        checked={change.isPending ? change.variables : Boolean(url)}
        disabled={stored.isPending}
        onChange={change.mutate}
      />
      {url && <CopyLink url={url} />}
      <ErrorText error={change.error ?? stored.error} />
      <LibraryFiling id={id} />
    </Dialog>
  )
}
