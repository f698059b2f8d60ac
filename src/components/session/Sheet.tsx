import type { ReactNode } from 'react'
import { css } from '@styled/css'

const scroller = css({
  position: 'relative',
  display: 'flex',
  flexDirection: 'column',
  flex: '1',
  minH: '0',
  overflowY: 'auto',
  p: { base: '2', md: '5' },
})
const footer = css({
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  justifyContent: 'center',
  gap: '2',
  flexShrink: 0,
  px: '3',
  pt: '2',
  pb: '3',
  bg: 'card',
  borderTop: '2px solid {colors.line}',
  textAlign: 'center',
  fontWeight: 'bold',
})

/** A screen that may scroll, above the buttons that must stay in reach. */
export function Sheet({ actions, children }: { actions?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <>
      <div className={scroller}>{children}</div>
      {actions && <div className={footer}>{actions}</div>}
    </>
  )
}
