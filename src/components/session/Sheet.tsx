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
  _focusVisible: { outlineOffset: '-5px', borderRadius: 'control' },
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

interface SheetProps {
  actions?: ReactNode
  /** With no control in it, a keyboard can scroll it only if it takes the focus itself. */
  isOnlyText?: boolean
  children: ReactNode
}

/** A screen that may scroll, above the buttons that must stay in reach. */
export function Sheet({ actions, isOnlyText, children }: SheetProps): ReactNode {
  return (
    <>
      <div tabIndex={isOnlyText ? 0 : undefined} className={scroller}>
        {children}
      </div>
      {actions && <div className={footer}>{actions}</div>}
    </>
  )
}
