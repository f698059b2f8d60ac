'use client'
import type { ReactNode } from 'react'
import { Button, LinkButton } from '@/components/ui/Button'
import { cluster, heading, note } from '@/components/ui/layout'
import { Loading, Notice } from '@/components/ui/Notice'
import { ErrorText } from '@/components/ui/TextField'
import { Trouble } from '@/components/ui/Trouble'
import { BLANK_ITEM } from '@/lib/decks/deck'
import { t } from '@/lib/language/words'
import { PlayButton } from './PlayButton'
import { card, cardButtons, shelf } from './shelf'
import { deckApi, useDecks } from './use-decks'
import { useGoToDeck } from './use-go-to-deck'

export function DeckShelf(): ReactNode {
  const { data: decks, error } = useDecks()
  const create = useGoToDeck(() => deckApi.create({ title: '', items: [BLANK_ITEM], pictures: {} }))
  if (!decks) return error ? <Trouble error={error} /> : <Loading />
  const ways = (
    <>
      <LinkButton href="/decks/import" look="solid" picture="open-file-folder">
        {t('Import questions')}
      </LinkButton>
      <Button icon="plus" disabled={create.isPending || create.isSuccess} onClick={() => create.mutate()}>
        {t('Write a deck')}
      </Button>
      <ErrorText error={create.error} />
    </>
  )
  if (decks.length === 0) {
    return (
      <Notice
        picture="card-index-dividers"
        title={t('Your questions, as a quiz')}
        text={t(
          'Bring them from Kahoot, Blooket, Gimkit, Quizizz, Quizlet, Anki or any spreadsheet, or write them here.',
        )}
      >
        {ways}
      </Notice>
    )
  }
  return (
    <>
      <div className={cluster}>{ways}</div>
      <ul className={shelf}>
        {decks.map((deck) => (
          <li key={deck.id} className={card}>
            <h2 dir="auto" className={heading}>
              {deck.title}
            </h2>
            <p className={note}>
              {deck.playable > 0
                ? t('{count, plural, one {# question} other {# questions}}', { count: deck.playable })
                : t('No finished questions yet')}
            </p>
            <div className={cardButtons}>
              <PlayButton deck={deck} />
              <LinkButton
                href={`/decks/${deck.id}`}
                prefetch={false}
                icon="edit"
                aria-label={t('Edit {title}', { title: deck.title })}
              >
                {t('Edit')}
              </LinkButton>
            </div>
          </li>
        ))}
      </ul>
    </>
  )
}
