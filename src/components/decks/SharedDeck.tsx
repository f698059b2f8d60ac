'use client'
import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { Button } from '@/components/ui/Button'
import { cluster, stack } from '@/components/ui/layout'
import { Loading } from '@/components/ui/Notice'
import { ErrorText } from '@/components/ui/TextField'
import { Trouble } from '@/components/ui/Trouble'
import { UNTITLED } from '@/lib/decks/deck'
import { t, worded } from '@/lib/language/words'
import { ItemPreview } from './ItemPreview'
import { deckApi } from './use-decks'
import { useGoToDeck } from './use-go-to-deck'
import { libraryApi } from './use-library'

/** In the library, `token` is the deck's id. */
export function SharedDeck({ token, inLibrary }: { token: string; inLibrary?: boolean }): ReactNode {
  const { data: deck, error } = useQuery({
    queryKey: ['shared-deck', token],
    queryFn: () => (inLibrary ? libraryApi : deckApi).preview(token),
    gcTime: 0,
  })
  const copy = useGoToDeck(() => (inLibrary ? libraryApi.copy(token) : deckApi.copyShared(token)))
  if (!deck) return error ? <Trouble error={error} /> : <Loading />
  return (
    <div className={stack}>
      <h1 dir="auto" className={css({ textStyle: 'title', overflowWrap: 'anywhere' })}>
        {deck.title || worded(UNTITLED)}
      </h1>
      <div className={cluster}>
        <Button
          look="solid"
          icon="plus"
          disabled={copy.isPending || copy.isSuccess}
          onClick={() => copy.mutate()}
        >
          {t('Copy to my decks')}
        </Button>
        <p>
          {t(
            '{count, plural, one {# question} other {# questions}}. Your copy is yours to change and play.',
            { count: deck.items.length },
          )}
        </p>
      </div>
      <ErrorText error={copy.error} />
      <ItemPreview items={deck.items} pictures={{}} />
    </div>
  )
}
