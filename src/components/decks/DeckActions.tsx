'use client'
import { useMutation, useQueryClient } from '@tanstack/react-query'
import { useRouter } from 'next/navigation'
import { useState, type ReactNode } from 'react'
import { Button } from '@/components/ui/Button'
import { Confirm, Dialog } from '@/components/ui/Dialog'
import { download } from '@/components/ui/download'
import { cluster, note } from '@/components/ui/layout'
import { ErrorText } from '@/components/ui/TextField'
import { csvName } from '@/lib/csv'
import type { Autosave } from '@/lib/decks/autosave'
import { flawOf, UNTITLED, type Deck } from '@/lib/decks/deck'
import { deckToCsv, deckToJson } from '@/lib/decks/export'
import { t, worded } from '@/lib/language/words'
import { PlayButton } from './PlayButton'
import { ShareDialog } from './ShareDialog'
import { deckApi } from './use-decks'
import { useGoToDeck } from './use-go-to-deck'

export function DeckActions({
  id,
  deck,
  autosave,
}: {
  id: string
  deck: Deck
  autosave: Autosave
}): ReactNode {
  const router = useRouter()
  const client = useQueryClient()
  const [shown, show] = useState<'share' | 'export' | 'delete' | null>(null)
  const close = (): void => show(null)
  const title = deck.title.trim() || worded(UNTITLED)
  const save = async (): Promise<void> => {
    if (!(await autosave.flush())) throw new Error(t('Your latest changes have to be saved first.'))
  }
  const copy = useGoToDeck(() => save().then(() => deckApi.copy(id)))
  const exportFile = useMutation({
    mutationFn: () => save().then(() => deckApi.export(id)),
    onSuccess: (file) =>
      download(csvName(title).replace(/csv$/, 'json'), 'application/json', deckToJson(file)),
  })
  const print = useMutation({ mutationFn: (page: string) => save().then(() => router.push(page)) })
  const remove = useMutation({
    mutationFn: () => deckApi.remove(id),
    onSuccess() {
      client.removeQueries({ queryKey: ['decks'] })
      router.replace('/decks')
    },
  })
  return (
    <div className={cluster}>
      <PlayButton
        deck={{ id, title, playable: deck.items.filter((item) => !flawOf(item)).length }}
        prepare={save}
      />
      <Button picture="link" onClick={() => show('share')}>
        {t('Share')}
      </Button>
      <Button picture="printer" disabled={print.isPending} onClick={() => print.mutate(`/decks/${id}/cards`)}>
        {t('Print as cards')}
      </Button>
      <Button
        picture="memo"
        disabled={print.isPending}
        onClick={() => print.mutate(`/create/question-sheets?deck=${id}`)}
      >
        {t('Print as a sheet')}
      </Button>
      <Button picture="outbox-tray" onClick={() => show('export')}>
        {t('Export')}
      </Button>
      <Button picture="clipboard" disabled={copy.isPending || copy.isSuccess} onClick={() => copy.mutate()}>
        {t('Copy')}
      </Button>
      <Button picture="wastebasket" onClick={() => show('delete')}>
        {t('Delete')}
      </Button>
      <ErrorText error={copy.error ?? print.error ?? remove.error} />
      {shown === 'share' && <ShareDialog id={id} onClose={close} />}
      {shown === 'export' && (
        <Dialog title={t('Export this deck')} onClose={close}>
          <Button look="solid" onClick={() => exportFile.mutate()}>
            {t('Deck file, with pictures')}
          </Button>
          <Button onClick={() => download(csvName(title), 'text/csv', deckToCsv(deck))}>
            {t('Spreadsheet, without pictures')}
          </Button>
          <p className={note}>{t('Either can be imported again, here or on another Abacade.')}</p>
          <ErrorText error={exportFile.error} />
        </Dialog>
      )}
      {shown === 'delete' && (
        <Confirm
          title={t('Delete {title}?', { title })}
          action={t('Delete the deck')}
          onClose={close}
          onConfirm={() => remove.mutate()}
        >
          {t('It cannot be brought back. Copies that others have taken stay theirs.')}
        </Confirm>
      )}
    </div>
  )
}
