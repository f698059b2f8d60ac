import { css, cx } from '@styled/css'
import { panel } from '@styled/recipes'
import { cluster } from '@/components/ui/layout'

export const shelf = css({
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fill, minmax(min(100%, 21.25rem), 1fr))',
  gap: '4',
})
export const card = cx(
  panel(),
  css({ display: 'flex', flexDirection: 'column', gap: '1', overflowWrap: 'anywhere' }),
)

export const cardButtons = cx(cluster, css({ mt: 'auto', pt: '3' }))
