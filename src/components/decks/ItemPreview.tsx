'use client'
import { useState, type ReactNode } from 'react'
import { cx } from '@styled/css'
import { stack } from '@/components/ui/layout'
import type { DeckFile } from '@/lib/decks/deck'
import { t } from '@/lib/language/words'
import { itemFrame, itemRow, ItemSummary } from './ItemSummary'
import { PAGE_SIZE, pageOf, Pager } from './Pager'

export function ItemPreview({ items, pictures }: Omit<DeckFile, 'title'>): ReactNode {
  const [asked, setPage] = useState(0)
  const { page, shown } = pageOf(items, asked)
  return (
    <>
      <Pager of="questions" page={page} total={items.length} onChange={setPage} />
      <ol aria-label={t('Questions')} className={stack}>
        {shown.map((item, index) => (
          <li key={index} className={cx(itemFrame, itemRow)}>
            <ItemSummary number={page * PAGE_SIZE + index + 1} item={item} unstored={pictures} />
          </li>
        ))}
      </ol>
    </>
  )
}
