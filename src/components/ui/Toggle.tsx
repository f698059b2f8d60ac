'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'

interface ToggleProps {
  label: ReactNode
  hint?: string
  checked: boolean
  onChange(checked: boolean): void
  disabled?: boolean
}

const track = css({
  appearance: 'none',
  position: 'relative',
  flexShrink: 0,
  w: '52px',
  h: '30px',
  bg: 'outline',
  borderRadius: 'full',
  cursor: 'inherit',
  transition: 'background 150ms',
  _before: {
    content: '""',
    position: 'absolute',
    top: '3px',
    insetStart: '3px',
    boxSize: '24px',
    bg: 'white',
    borderRadius: 'full',
    transition: 'translate 150ms',
  },
  _checked: { bg: 'tint.solid', _before: { translate: 'calc(22px * var(--onward)) 0' } },
  _disabled: { opacity: 0.55 },
})

export function Toggle({ label, hint, checked, onChange, disabled }: ToggleProps): ReactNode {
  return (
    <label
      className={css({
        display: 'flex',
        alignItems: 'center',
        justifyContent: 'space-between',
        gap: '3',
        minH: '11',
        cursor: 'pointer',
      })}
    >
      <span className={css({ fontWeight: 'extrabold' })}>
        {label}
        {hint && (
          <span className={css({ display: 'block', textStyle: 'note', fontWeight: 'semibold' })}>{hint}</span>
        )}
      </span>
      <input
        type="checkbox"
        role="switch"
        className={track}
        checked={checked}
        disabled={disabled}
        onChange={(event) => onChange(event.target.checked)}
      />
    </label>
  )
}
