'use client'
import { useQuery, useQueryClient } from '@tanstack/react-query'
import { useEffect, useState, useSyncExternalStore, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { Button } from '@/components/ui/Button'
import { cluster, note, stack } from '@/components/ui/layout'
import { Loading } from '@/components/ui/Notice'
import { ErrorText, TextField } from '@/components/ui/TextField'
import { Trouble } from '@/components/ui/Trouble'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { Autosave, type Draft } from '@/lib/decks/autosave'
import { copyOf } from '@/lib/decks/copy'
import { UNTITLED, type OwnDeck } from '@/lib/decks/deck'
import { t, worded } from '@/lib/language/words'
import { DeckActions } from './DeckActions'
import { Questions } from './Questions'
import { deckApi } from './use-decks'
import { useGoToDeck } from './use-go-to-deck'

const alarm = cx(
  cluster,
  css({
    position: 'sticky',
    top: '2',
    zIndex: 2,
    p: '3',
    bg: 'red.soft',
    color: 'red.ink',
    borderRadius: 'control',
    boxShadow: 'lifted',
  }),
)

/** Saves when the page is hidden or left, and asks before unsaved work is lost. */
function useSaveOnLeaving(autosave: Autosave): void {
  const client = useQueryClient()
  useEffect(() => {
    const listening = new AbortController()
    const { signal } = listening
    const warn = (event: Event): void => {
      if (!autosave.draft.isSaved) event.preventDefault()
      void autosave.flush()
    }
    const guardLink = (event: Event): void => {
      const isLink = event.target instanceof Element && event.target.closest('a')
      if (isLink && autosave.draft.trouble && !confirm(t('Your latest changes are not saved. Leave anyway?')))
        event.preventDefault()
    }
    addEventListener('beforeunload', warn, { signal })
    addEventListener('visibilitychange', () => void autosave.flush(), { signal })
    addEventListener('click', guardLink, { signal, capture: true })
    return () => {
      listening.abort()
      void autosave.flush().then(() => client.invalidateQueries({ queryKey: ['decks'] }))
    }
  }, [autosave, client])
}

function NotSaved({ draft: { deck, trouble }, onReload }: { draft: Draft; onReload(): void }): ReactNode {
  const keep = useGoToDeck(() => deckApi.create(copyOf(deck)))
  if (!trouble) return null
  return (
    <div role="alert" className={alarm}>
      <p className={css({ flex: '1 1 18em' })}>
        <b>{t('Not saved.')}</b> {worded(trouble.message)}
      </p>
      {['stale', 'not-found'].includes(trouble.code) && (
        <Button disabled={keep.isPending || keep.isSuccess} onClick={() => keep.mutate()}>
          {t('Keep mine as a copy')}
        </Button>
      )}
      {trouble.code === 'stale' && <Button onClick={onReload}>{t('Drop mine and load the newer')}</Button>}
      <ErrorText error={keep.error} />
    </div>
  )
}

function Editor({ stored, onReload }: { stored: OwnDeck; onReload(): void }): ReactNode {
  const { id } = stored
  const [autosave] = useState(
    () => new Autosave(stored, (deck, revision) => deckApi.save(id, deck, revision)),
  )
  const draft = useSyncExternalStore(autosave.subscribe, () => autosave.draft)
  useSaveOnLeaving(autosave)
  const { deck, isSaved, trouble } = draft
  return (
    <div className={cx(stack, css({ w: 'full', maxW: '56.25rem', mx: 'auto' }))}>
      <h1 className={css({ srOnly: true })}>{deck.title || worded(UNTITLED)}</h1>
      <NotSaved draft={draft} onReload={onReload} />
      <TextField
        label={t('Title')}
        placeholder={worded(UNTITLED)}
        maxLength={LIMITS.deckTitleLength}
        className={css({ fontSize: { md: '2xl' }, fontWeight: 'black' })}
        value={deck.title}
        onChange={({ target: { value } }) => autosave.edit(() => ({ title: value }))}
      />
      <p className={note}>
        {t('{count, plural, one {# question} other {# questions}}', { count: deck.items.length })} ·{' '}
        <span>{isSaved ? t('All saved') : trouble ? t('Not saved') : t('Saving…')}</span>
      </p>
      <DeckActions id={id} deck={deck} autosave={autosave} />
      <Questions deckId={id} items={deck.items} edit={autosave.edit} />
    </div>
  )
}

export function DeckEditor({ id }: { id: string }): ReactNode {
  // Fetched once: from then on, the editor's own draft is the deck.
  const { data, dataUpdatedAt, error, refetch } = useQuery({
    queryKey: ['deck', id],
    queryFn: () => deckApi.open(id),
    staleTime: 'static',
    gcTime: 0,
  })
  if (!data) return error ? <Trouble error={error} /> : <Loading />
  return <Editor key={`${id} ${dataUpdatedAt}`} stored={data} onReload={() => void refetch()} />
}
