import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { input } from '@styled/recipes'
import { IconButton } from '@/components/ui/Button'
import { cluster } from '@/components/ui/layout'
import { t } from '@/lib/language/words'

/** Only a page is drawn at a time, which keeps a deck of thousands quick. */
export const PAGE_SIZE = 25

/** The page that is asked for, or the last if the list has shrunk. */
export function pageOf<Thing>(things: Thing[], asked: number): { page: number; shown: Thing[] } {
  const page = Math.max(0, Math.min(asked, Math.ceil(things.length / PAGE_SIZE) - 1))
  return { page, shown: things.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE) }
}

interface PagerProps {
  /** What is paged, in the plural. */
  of: 'questions' | 'problems'
  page: number
  total: number
  onChange(page: number): void
}

export function Pager({ of, page, total, onChange }: PagerProps): ReactNode {
  const pages = Math.ceil(total / PAGE_SIZE)
  if (pages < 2) return null
  return (
    <div className={cx(cluster, css({ justifyContent: 'center' }))}>
      <IconButton
        look="soft"
        icon="back"
        label={of === 'questions' ? t('Earlier questions') : t('Earlier problems')}
        disabled={page === 0}
        onClick={() => onChange(page - 1)}
      />
      <select
        aria-label={of === 'questions' ? t('Page of questions') : t('Page of problems')}
        className={cx(input(), css({ w: 'auto' }))}
        value={page}
        onChange={({ target }) => onChange(Number(target.value))}
      >
        {Array.from({ length: pages }, (_, at) => (
          <option key={at} value={at}>
            {t('{number}–{number2} of {total}', {
              number: at * PAGE_SIZE + 1,
              number2: Math.min((at + 1) * PAGE_SIZE, total),
              total,
            })}
          </option>
        ))}
      </select>
      <IconButton
        look="soft"
        icon="forward"
        label={of === 'questions' ? t('Later questions') : t('Later problems')}
        disabled={page === pages - 1}
        onClick={() => onChange(page + 1)}
      />
    </div>
  )
}
