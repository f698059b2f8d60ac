'use client'
import { useEffect, useId, useRef, type MouseEvent, type ReactNode } from 'react'
import { css } from '@styled/css'
import { t } from '@/lib/language/words'
import { Button, IconButton } from './Button'

const frame = css({
  m: 'auto',
  w: 'min(100vw - 16px, 33.75rem)',
  maxW: 'none',
  maxH: 'calc(100dvh - 16px)',
  bg: 'card',
  color: 'ink',
  borderRadius: 'panel',
  boxShadow: 'lifted',
  textAlign: 'start',
  animation: 'rise 160ms ease-out',
  _backdrop: { bg: 'rgb(40 25 10 / 0.55)' },
  '&[data-wide]': { w: 'min(100vw - 16px, 57.5rem)' },
})
const header = css({
  position: 'sticky',
  top: '0',
  zIndex: 1,
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'space-between',
  gap: '2',
  ps: '4',
  pe: '2',
  py: '2',
  bg: 'card',
})

/** The dialog is the target of a press on its backdrop, but also of one on its scrollbar. */
function isOnBackdrop({ target, currentTarget, clientX: x, clientY: y }: MouseEvent): boolean {
  const { left, right, top, bottom } = currentTarget.getBoundingClientRect()
  return target === currentTarget && (x < left || x > right || y < top || y > bottom)
}

interface DialogProps {
  title: string
  wide?: boolean
  onClose(): void
  children: ReactNode
}

/** Open for as long as it is rendered. The browser's own dialog traps focus and answers Escape. */
export function Dialog({ title, wide, onClose, children }: DialogProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null)
  const titleId = useId()
  // A selection that is dragged out of the dialog ends with a click on the backdrop too.
  const beganOutside = useRef(false)
  useEffect(() => {
    const opener = document.activeElement
    dialog.current?.showModal()
    dialog.current?.querySelector<HTMLElement>('[data-autofocus]')?.focus()
    return () => {
      if (opener instanceof HTMLElement) opener.focus()
    }
  }, [])
  return (
    <dialog
      ref={dialog}
      aria-labelledby={titleId}
      data-wide={wide || undefined}
      className={frame}
      onClose={(event) => event.target === event.currentTarget && onClose()}
      onPointerDown={(event) => (beganOutside.current = isOnBackdrop(event))}
      onClick={(event) => beganOutside.current && isOnBackdrop(event) && onClose()}
    >
      <div className={header}>
        <h2 id={titleId} className={css({ textStyle: 'heading', overflowWrap: 'anywhere' })}>
          {title}
        </h2>
        <IconButton label={t('Close')} icon="close" onClick={onClose} />
      </div>
      <div
        className={css({
          display: 'grid',
          gridTemplateColumns: 'minmax(0, 1fr)',
          gap: '4',
          px: '4',
          pb: '5',
          pt: '1',
        })}
      >
        {children}
      </div>
    </dialog>
  )
}

interface ConfirmProps extends Omit<DialogProps, 'wide'> {
  /** What the button that goes ahead says. */
  action: string
  onConfirm(): void
}

export function Confirm({ title, action, onConfirm, onClose, children }: ConfirmProps): ReactNode {
  const confirm = (): void => {
    onClose()
    onConfirm()
  }
  return (
    <Dialog title={title} onClose={onClose}>
      <p>{children}</p>
      <div className={css({ display: 'flex', flexWrap: 'wrap', justifyContent: 'end', gap: '2' })}>
        <Button onClick={onClose}>{t('Cancel')}</Button>
        <Button look="danger" onClick={confirm}>
          {action}
        </Button>
      </div>
    </Dialog>
  )
}
