import { css } from '@styled/css'
import { currentLocale } from '@/lib/language/current'

export const when = (time: number): string =>
  new Date(time).toLocaleString(currentLocale(), { dateStyle: 'medium', timeStyle: 'short' })

/** A line of a list: what it is about, then its buttons. */
export const row = css({
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  justifyContent: 'space-between',
  columnGap: '4',
  rowGap: '2',
  py: '2.5',
  borderTopWidth: '2px',
  borderColor: 'line',
  overflowWrap: 'anywhere',
})

export const strong = css({ fontWeight: 'extrabold' })

export const columns = css({
  display: 'grid',
  gridTemplateColumns: { base: 'minmax(0, 1fr)', md: 'repeat(2, minmax(0, 1fr))' },
  alignItems: 'start',
  gap: '4',
})
