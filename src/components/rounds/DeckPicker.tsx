'use client'
import { useId, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { input } from '@styled/recipes'
import { useDecks } from '@/components/decks/use-decks'
import { usePendingConfig } from '@/components/session/SettingsForm'
import { useTable, useUpdateGameConfig } from '@/components/session/table'
import { LinkButton } from '@/components/ui/Button'
import { fieldLabel } from '@/components/ui/Choices'
import { ErrorText } from '@/components/ui/TextField'
import { t } from '@/lib/language/words'

/** Sets the settings `deck` and `deckTitle` to one of this user's decks, or to '' for the game's own, `builtIn`. */
export function DeckPicker({ builtIn }: { builtIn: string }): ReactNode {
  const id = useId()
  const { maySteer } = useTable()
  const { deck, deckTitle } = usePendingConfig()
  const update = useUpdateGameConfig()
  const { data: own = [], error } = useDecks()
  const isOthers = deck !== '' && !own.some((summary) => summary.id === deck)
  return (
    <div>
      <label htmlFor={id} className={fieldLabel}>
        {t('Questions from')}
      </label>
      <div className={css({ display: 'flex', flexWrap: 'wrap', gap: '2' })}>
        <select
          id={id}
          value={String(deck)}
          disabled={!maySteer}
          className={cx(input(), css({ flex: '1 1 14em' }))}
          onChange={({ target }) =>
            update({
              deck: target.value,
              deckTitle: own.find((summary) => summary.id === target.value)?.title ?? '',
            })
          }
        >
          <option value="">{builtIn}</option>
          {isOthers && <option value={String(deck)}>{String(deckTitle)}</option>}
          {own.map((summary) => (
            <option key={summary.id} value={summary.id}>
              {summary.title} ({summary.playable})
            </option>
          ))}
        </select>
        {maySteer && (
          <LinkButton href="/decks" prefetch={false} icon="edit">
            {t('Write or import')}
          </LinkButton>
        )}
      </div>
      <ErrorText error={error} />
    </div>
  )
}
