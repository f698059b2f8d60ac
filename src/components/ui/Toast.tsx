'use client'
import { useEffect, useRef, type ReactNode } from 'react'
import { css } from '@styled/css'
import { worded } from '@/lib/language/words'
import { Picture } from './Picture'

const SHOWN_MS = 4500

const toast = css({
  position: 'fixed',
  // Over the title: the foot of a screen is where its keys and buttons are.
  inset: '4px 0 auto',
  zIndex: 100,
  display: 'flex',
  alignItems: 'center',
  gap: '2',
  w: 'fit-content',
  maxW: 'min(100vw - 24px, 560px)',
  mx: 'auto',
  px: '4',
  py: '2',
  minH: '11',
  lineHeight: 'tight',
  bg: 'ink',
  color: 'paper',
  borderRadius: 'panel',
  boxShadow: 'lifted',
  fontWeight: 'extrabold',
  pointerEvents: 'none',
  animation: 'rise 160ms ease-out',
})

/** Why something was refused, for a few seconds. */
export function Toast({ reason, onDone }: { reason: { message: string }; onDone(): void }): ReactNode {
  const element = useRef<HTMLDivElement>(null)
  useEffect(() => {
    // As a popover it shows above an open dialog. Older browsers do without.
    const shown = element.current
    shown?.showPopover?.()
    const timer = setTimeout(onDone, SHOWN_MS)
    return () => {
      clearTimeout(timer)
      if (shown?.isConnected) shown.hidePopover?.()
    }
  }, [reason, onDone])
  return (
    <div ref={element} popover="manual" role="alert" className={toast}>
      <Picture name="raised-hand" />
      {worded(reason.message)}
    </div>
  )
}
