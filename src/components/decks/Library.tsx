'use client'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { panel } from '@styled/recipes'
import { Button, LinkButton } from '@/components/ui/Button'
import { Choices } from '@/components/ui/Choices'
import { Confirm } from '@/components/ui/Dialog'
import { cluster, heading, note, stack } from '@/components/ui/layout'
import { ErrorText, TextField } from '@/components/ui/TextField'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import type { LibraryDeck } from '@/lib/decks/library'
import { t } from '@/lib/language/words'
import { card, cardButtons, shelf } from './shelf'
import { libraryApi, useLibrary, useLibraryChange } from './use-library'

function Joining({ hasAsked }: { hasAsked: boolean }): ReactNode {
  const ask = useLibraryChange(() => libraryApi.askToJoin())
  return (
    <div className={cx(panel(), cluster)}>
      <p role="status" className={css({ flex: '1', minW: '56' })}>
        {hasAsked
          ? t('You have asked to join. Whoever runs this arcade can let you in, on the owner’s page.')
          : t(
              'This arcade’s teachers can share decks here. They show answers, so whoever runs the arcade lets each teacher in.',
            )}
      </p>
      {!hasAsked && <Button onClick={() => ask.mutate(undefined)}>{t('Ask to join')}</Button>}
      <ErrorText error={ask.error} />
    </div>
  )
}

function Entry({ deck: { id, title, playable, by, folder, mayRemove } }: { deck: LibraryDeck }): ReactNode {
  const [isAsking, setAsking] = useState(false)
  const remove = useLibraryChange(() => libraryApi.remove(id))
  return (
    <li className={card}>
      <h3 dir="auto" className={heading}>
        {title}
      </h3>
      <p className={note}>
        {t('{count, plural, one {# question} other {# questions}}', { count: playable })} · <bdi>{by}</bdi>
        {folder && (
          <>
            {' '}
            · <bdi>{folder}</bdi>
          </>
        )}
      </p>
      <div className={cardButtons}>
        <LinkButton
          href={`/decks/library/${id}`}
          prefetch={false}
          picture="open-book"
          aria-label={t('Read and copy {title}', { title })}
        >
          {t('Read and copy')}
        </LinkButton>
        {mayRemove && <Button onClick={() => setAsking(true)}>{t('Take out')}</Button>}
      </div>
      <ErrorText error={remove.error} />
      {isAsking && (
        <Confirm
          title={t('Take {title} out of the library?', { title })}
          action={t('Take it out')}
          onClose={() => setAsking(false)}
          onConfirm={() => remove.mutate(undefined)}
        >
          {t('Its maker keeps it, and so does anybody who has taken a copy.')}
        </Confirm>
      )}
    </li>
  )
}

function Shelves(): ReactNode {
  const [search, setSearch] = useState('')
  const [chosen, choose] = useState<string>()
  const folders = useLibrary().data?.folders ?? []
  // A folder goes with its last deck.
  const folder = folders.find(({ name }) => name === chosen)?.name
  const { data, error } = useLibrary({ ...(search && { search }), ...(folder !== undefined && { folder }) })
  if (folders.length === 0)
    return <p>{t('Nobody has shared a deck yet. To be the first, open one of yours and press Share.')}</p>
  return (
    <>
      <div className={css({ maxW: 'md' })}>
        <TextField
          label={t('Search titles and questions')}
          type="search"
          maxLength={LIMITS.searchLength}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      </div>
      {folders.some(({ name }) => name) && (
        <Choices
          legend={t('Folder')}
          choices={[
            { value: undefined, label: t('All') },
            ...folders.map(({ name, size }) => ({
              value: name,
              label: `${name || t('In no folder')} (${size})`,
            })),
          ]}
          value={folder}
          onChange={choose}
        />
      )}
      <ErrorText error={error} />
      <ul className={shelf}>
        {data?.decks.map((deck) => (
          <Entry key={deck.id} deck={deck} />
        ))}
      </ul>
      {data?.decks.length === 0 && <p role="status">{t('No deck has all of those words.')}</p>}
      {data?.hasMore && (
        <p className={note}>{t('These are the latest. Search, or choose a folder, for more.')}</p>
      )}
    </>
  )
}

/** Nothing at all for somebody who has no colleagues in this arcade. */
export function Library(): ReactNode {
  const access = useLibrary().data?.access ?? 'none'
  if (access === 'none') return null
  return (
    <section aria-label={t('Library')} className={stack}>
      <h2 className={css({ textStyle: 'title' })}>{t('Library')}</h2>
      {access === 'member' ? <Shelves /> : <Joining hasAsked={access === 'asked'} />}
    </section>
  )
}
