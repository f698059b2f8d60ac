'use client'
import type { ReactNode } from 'react'
import { Button, LinkButton } from '@/components/ui/Button'
import { cluster, heading, note } from '@/components/ui/layout'
import { Loading, Notice } from '@/components/ui/Notice'
import { ErrorText } from '@/components/ui/TextField'
import { Trouble } from '@/components/ui/Trouble'
import { BLANK_ITEM } from '@/lib/decks/deck'
import { counted } from '@/lib/plural'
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
        Import questions
      </LinkButton>
      <Button icon="plus" disabled={create.isPending || create.isSuccess} onClick={() => create.mutate()}>
        Write a deck
      </Button>
      <ErrorText error={create.error} />
    </>
  )
  if (decks.length === 0) {
    return (
      <Notice
        picture="card-index-dividers"
        title="Your questions, as a quiz"
        text="Bring them from Kahoot, Blooket, Gimkit, Quizizz, Quizlet, Anki or any spreadsheet, or write them here."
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
              {deck.playable > 0 ? counted(deck.playable, 'question') : 'No finished questions yet'}
            </p>
            <div className={cardButtons}>
              <PlayButton deck={deck} />
              <LinkButton
                href={`/decks/${deck.id}`}
                prefetch={false}
                icon="edit"
                aria-label={`Edit ${deck.title}`}
              >
                Edit
              </LinkButton>
            </div>
          </li>
        ))}
      </ul>
    </>
  )
}
