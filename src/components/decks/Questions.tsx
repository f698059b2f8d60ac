'use client'
import dynamic from 'next/dynamic'
import { useEffect, useRef, useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { input } from '@styled/recipes'
import { Button } from '@/components/ui/Button'
import { cluster, note, stack } from '@/components/ui/layout'
import { NumberBox } from '@/components/ui/NumberBox'
import { Toggle } from '@/components/ui/Toggle'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import type { Autosave } from '@/lib/decks/autosave'
import { BLANK_ITEM, flawOf, SPELL_IT, type DeckItem } from '@/lib/decks/deck'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import { ItemFields } from './ItemFields'
import { itemFrame, itemRow, ItemSummary } from './ItemSummary'
import { Pager } from './Pager'
import { useItemList, type ItemList } from './use-item-list'

const PupilPreview = dynamic(async () => (await import('./PupilPreview')).PupilPreview, {
  loading: () => null,
})

const NEW_ITEMS: Record<string, Partial<DeckItem>> = {
  [phrase('Choice')]: { answers: [''], wrong: ['', '', ''] },
  [phrase('True or false')]: { wrong: [phrase('True'), phrase('False')] },
  [phrase('Pick all')]: { kind: 'all', answers: ['', ''], wrong: ['', ''] },
  [phrase('Typed')]: { kind: 'typed', byValue: true },
  [phrase('Card')]: { kind: 'card', byValue: true },
}
const MORE_ITEMS: typeof NEW_ITEMS = {
  [phrase('Number')]: { kind: 'number' },
  [phrase('Order')]: { kind: 'order', answers: ['', '', ''] },
  [phrase('Pairs')]: { kind: 'match', answers: ['', '', ''] },
  [phrase('Poll')]: { kind: 'poll', answers: ['', ''] },
  [phrase('Spelling')]: { kind: 'spelling', prompt: SPELL_IT },
}

const opened = css({ '&[data-open]': { borderColor: 'tint.solid', boxShadow: 'lifted' } })
const fields = cx(stack, css({ p: '3', borderTop: '2px solid {colors.line}', scrollMarginY: '24' }))
const footer = cx(
  cluster,
  css({ position: 'sticky', bottom: '0', py: '2', bg: 'paper', _empty: { display: 'none' } }),
)

interface OpenItemProps {
  deckId: string
  item: DeckItem
  index: number
  items: DeckItem[]
  list: ItemList
}

function OpenItem({ deckId, item, index, items, list }: OpenItemProps): ReactNode {
  const count = items.length
  const [isPreviewed, setPreviewed] = useState(false)
  const frame = useRef<HTMLDivElement>(null)
  useEffect(() => {
    // A deck's only question is open from the start, and must not push the title off the screen.
    if (count > 1) frame.current?.scrollIntoView({ block: 'nearest' })
  }, [index, count])
  return (
    <div ref={frame} className={fields}>
      <ItemFields
        deckId={deckId}
        item={item}
        onChange={(changes) => list.change(list.keyOf(index), changes)}
      />
      <div className={cluster}>
        <b>{t('Place // where a question comes in its deck')}</b>
        <NumberBox
          label={t('Place // where a question comes in its deck')}
          value={index + 1}
          min={1}
          max={count}
          onChange={(place) => list.move(index, Math.min(Math.max(Math.round(place), 1), count) - 1)}
        />
        <Button
          icon="play"
          className={css({ ms: 'auto' })}
          disabled={flawOf(item) !== null}
          onClick={() => setPreviewed(true)}
        >
          {t('Preview')}
        </Button>
        <Button disabled={count >= LIMITS.importRows} onClick={() => list.insert(index + 1, item)}>
          {t('Duplicate')}
        </Button>
        <Button picture="wastebasket" onClick={() => list.remove(index)}>
          {t('Delete the question')}
        </Button>
      </div>
      {isPreviewed && <PupilPreview item={item} items={items} onClose={() => setPreviewed(false)} />}
    </div>
  )
}

export function Questions({
  deckId,
  items,
  edit,
}: {
  deckId: string
  items: DeckItem[]
  edit: Autosave['edit']
}): ReactNode {
  const list = useItemList(items, edit)
  const { filter, open } = list
  const [offersMore, setOffersMore] = useState(false)
  const unfinished = items.filter(flawOf).length
  return (
    <section aria-label={t('Questions')} className={stack}>
      <div className={cx(cluster, css({ columnGap: '5' }))}>
        <input
          type="search"
          dir="auto"
          aria-label={t('Find a question')}
          placeholder={t('Find a question')}
          className={cx(input(), css({ flex: '1 1 12em' }))}
          value={filter.search}
          onChange={({ target }) => list.setFilter({ ...filter, search: target.value })}
        />
        <Toggle
          label={t('Unfinished only ({unfinished})', { unfinished })}
          checked={filter.unfinishedOnly}
          onChange={(unfinishedOnly) => list.setFilter({ ...filter, unfinishedOnly })}
        />
        <Pager of="questions" page={list.page} total={list.total} onChange={list.setPage} />
      </div>
      {list.total === 0 && (
        <p className={note}>{items.length > 0 ? t('No question matches.') : t('Add the first question.')}</p>
      )}
      <ol className={stack}>
        {list.shown.map((index) => {
          const item = items[index] ?? BLANK_ITEM
          const isOpen = open === index
          return (
            <li key={list.keyOf(index)} data-open={isOpen || undefined} className={cx(itemFrame, opened)}>
              <button
                type="button"
                aria-expanded={isOpen}
                className={cx(itemRow, css({ cursor: 'pointer' }))}
                onClick={() => list.toggle(index)}
              >
                <ItemSummary number={index + 1} item={item} />
              </button>
              {isOpen && <OpenItem deckId={deckId} item={item} index={index} items={items} list={list} />}
            </li>
          )
        })}
      </ol>
      <div role="group" aria-label={t('Add a question')} className={cluster}>
        {Object.entries({ ...NEW_ITEMS, ...(offersMore && MORE_ITEMS) }).map(([name, start]) => (
          <Button
            key={name}
            icon="plus"
            disabled={items.length >= LIMITS.importRows}
            onClick={() => list.insert(items.length, { ...BLANK_ITEM, ...start })}
          >
            {worded(name)}
          </Button>
        ))}
        <Button look="ghost" aria-expanded={offersMore} onClick={() => setOffersMore(!offersMore)}>
          {offersMore ? t('Fewer kinds') : t('More kinds')}
        </Button>
      </div>
      <div className={footer}>
        {list.undo && (
          <Button icon="undo" onClick={list.undo}>
            {t('Bring back the deleted question')}
          </Button>
        )}
      </div>
    </section>
  )
}
