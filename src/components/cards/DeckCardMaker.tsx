'use client'
import { useQuery } from '@tanstack/react-query'
import { useMemo, useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { deckApi } from '@/components/decks/use-decks'
import { DownloadPdf } from '@/components/print/DownloadPdf'
import { Maker, WithTypesetter } from '@/components/print/Maker'
import { useSavedSettings } from '@/components/print/use-saved-settings'
import { LinkButton } from '@/components/ui/Button'
import { Choices } from '@/components/ui/Choices'
import { heading } from '@/components/ui/layout'
import { Loading } from '@/components/ui/Notice'
import { Toggle } from '@/components/ui/Toggle'
import { Trouble } from '@/components/ui/Trouble'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { layOutDeckCards, parseDeckCards } from '@/lib/cards/deck-cards'
import { csvName } from '@/lib/csv'
import { hasChoices, UNTITLED, type OwnDeck } from '@/lib/decks/deck'
import { t, worded } from '@/lib/language/words'
import type { Typesetter } from '@/lib/print/typesetter'
import { adviceFor } from './advice'
import { labelOf, newSheetForm, SheetFields, type SheetForm } from './SheetFields'

// Words alone do not show where a card ends.
const newForm = (): SheetForm & { show_choices: boolean } => ({
  ...newSheetForm(),
  show_cut_marks: true,
  show_choices: true,
})

function DeckCardForm({ deck, type }: { deck: OwnDeck; type: Typesetter }): ReactNode {
  const [part, setPart] = useState(1)
  const saved = useSavedSettings('deck-cards', newForm, (form) => parseDeckCards(deck, { ...form, part }).ok)
  const { settings: form, change } = saved
  const printout = useMemo(() => {
    const parsed = parseDeckCards(deck, { ...form, part }, labelOf)
    return parsed.ok ? layOutDeckCards(parsed.value, type) : parsed
  }, [deck, form, part, type])
  const title = deck.title.trim() || worded(UNTITLED)
  const { length } = deck.items
  const parts = Array.from({ length: Math.ceil(length / LIMITS.cardsPerPdf) }, (_, index) => ({
    value: index + 1,
    label: t('{from} to {to}', {
      from: index * LIMITS.cardsPerPdf + 1,
      to: Math.min(length, (index + 1) * LIMITS.cardsPerPdf),
    }),
  }))
  return (
    <Maker
      printout={printout}
      type={type}
      saved={saved}
      isTwoSided
      advice={worded(adviceFor(printout))}
      actions={
        <>
          <LinkButton icon="back" href={`/decks/${deck.id}`}>
            {t('Deck')}
          </LinkButton>
          <DownloadPdf
            url={`/api/decks/${deck.id}/cards`}
            settings={{ ...form, part }}
            fileName={csvName(title).replace(/csv$/, 'pdf')}
            disabled={isRefusal(printout)}
            known={isRefusal(printout) ? [] : printout.notes}
          />
        </>
      }
    >
      <h2 dir="auto" className={cx(heading, css({ overflowWrap: 'anywhere' }))}>
        {title}
      </h2>
      {parts.length > 1 && (
        <Choices legend={t('Questions')} choices={parts} value={part} onChange={setPart} />
      )}
      {deck.items.some(hasChoices) && (
        <Toggle
          label={t('Choices under each question')}
          checked={form.show_choices}
          onChange={(show_choices) => change({ show_choices })}
        />
      )}
      <SheetFields form={form} change={change} />
    </Maker>
  )
}

export function DeckCardMaker({ id }: { id: string }): ReactNode {
  const { data, error } = useQuery({
    queryKey: ['deck-cards', id],
    queryFn: () => deckApi.open(id),
    gcTime: 0,
  })
  if (!data) return error ? <Trouble error={error} /> : <Loading />
  return <WithTypesetter>{(type) => <DeckCardForm deck={data} type={type} />}</WithTypesetter>
}
