'use client'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { chip } from '@styled/recipes'
import { Button } from '@/components/ui/Button'
import { cluster, heading, stack } from '@/components/ui/layout'
import { ErrorText, TextField } from '@/components/ui/TextField'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { describeProblem, FORMATS, type DeckReading } from '@/lib/decks/reading'
import { t, worded } from '@/lib/language/words'
import { ItemPreview } from './ItemPreview'
import { pageOf, Pager } from './Pager'
import { deckApi } from './use-decks'
import { useGoToDeck } from './use-go-to-deck'

const warning = cx(
  stack,
  css({ p: '3', bg: 'gold.soft', color: 'gold.ink', borderRadius: 'control', overflowWrap: 'anywhere' }),
)

function Problems({ reading }: { reading: DeckReading }): ReactNode {
  const [asked, setPage] = useState(0)
  const { problems } = reading
  const { page, shown } = pageOf(problems, asked)
  if (problems.length === 0) return null
  return (
    <section aria-label={t('Problems // faults that were found in a file')} className={warning}>
      <h3 className={heading}>
        {t('{count, plural, one {# problem} other {# problems}}', { count: problems.length })}
      </h3>
      <ul>
        {shown.map((problem, index) => (
          <li key={index}>{worded(describeProblem(reading, problem))}</li>
        ))}
      </ul>
      <Pager of="problems" page={page} total={problems.length} onChange={setPage} />
    </section>
  )
}

interface ReadingPreviewProps {
  reading: DeckReading
  fileName: string
  /** A newer reading is on its way. */
  isStale: boolean
}

export function ReadingPreview({ reading, fileName, isStale }: ReadingPreviewProps): ReactNode {
  const [typedTitle, setTitle] = useState<string | null>(null)
  const title =
    typedTitle ?? (reading.title || fileName.replace(/\.\w+$/, '').slice(0, LIMITS.deckTitleLength))
  const save = useGoToDeck(() => deckApi.create({ ...reading, title }))
  const { items, pictures, format, remarks } = reading
  return (
    <section aria-label={t('Preview')} aria-busy={isStale} className={stack}>
      <div role="status" className={cluster}>
        <h2 className={heading}>
          {t('{count, plural, one {# question} other {# questions}}', { count: items.length })}
        </h2>
        <span className={chip()}>{worded(FORMATS[format])}</span>
        {remarks.length > 0 && (
          <div className={cx(warning, css({ w: 'full' }))}>
            {remarks.map((remark) => (
              <p key={remark}>{worded(remark)}</p>
            ))}
          </div>
        )}
      </div>
      <Problems reading={reading} />
      {items.length > 0 && (
        <div className={css({ display: 'flex', alignItems: 'end', gap: '2' })}>
          <TextField
            label={t('Title')}
            maxLength={LIMITS.deckTitleLength}
            value={title}
            onChange={({ target }) => setTitle(target.value)}
          />
          <Button
            look="solid"
            icon="check"
            disabled={isStale || save.isPending || save.isSuccess}
            onClick={() => save.mutate()}
          >
            {t('Save the deck')}
          </Button>
        </div>
      )}
      <ErrorText error={save.error} />
      <ItemPreview items={items} pictures={pictures} />
    </section>
  )
}
