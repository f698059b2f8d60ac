'use client'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { t } from '@/lib/language/words'
import { NumberPad } from './NumberPad'
import { playSound } from './sound'
import { afterKey, type EntryKey, type EntryRule } from './typed-number'

const entry = css({
  display: 'flex',
  flexDirection: 'column',
  gap: '1.5cqmin',
  flexShrink: 0,
  h: 'clamp(170px, 34cqh, 400px)',
  minH: '0',
  fontSize: 'clamp(16px, 3.2cqmin, 32px)',
  '@container (orientation: landscape)': {
    alignSelf: 'center',
    w: 'clamp(240px, 27cqw, 480px)',
    h: 'min(100%, 720px)',
  },
})
const row = css({ display: 'flex', gap: '2' })
const box = css({
  display: 'grid',
  placeItems: 'center',
  flex: '1',
  minW: '0',
  h: '3em',
  bg: 'card',
  border: '3px solid {colors.tint.solid}',
  borderRadius: 'control',
  lineHeight: '1.1',
  textAlign: 'center',
  '&[data-disabled]': { bg: 'sunken', borderColor: 'line' },
})
const digits = css({ fontSize: '2.1em', fontWeight: 'black', letterSpacing: '0.08em' })
const hint = css({ px: '2', color: 'muted', fontSize: '0.9em', fontWeight: 'bold' })

interface NumberEntryProps extends EntryRule {
  /** Shown while the box is empty. */
  placeholder: string
  /** Dots stand for the digits. */
  masked?: boolean
  disabled?: boolean
  onSend(value: number): void
  /** Beside the box, such as a button. */
  children?: ReactNode
}

/**
 * A box that collects digits on this device, over a number pad. It takes the foot of an upright stage and the side
 * of a wide one, so its parent is a flex column in the first case and a row in the second.
 */
export function NumberEntry({
  placeholder,
  masked,
  disabled,
  onSend,
  children,
  ...rule
}: NumberEntryProps): ReactNode {
  const [typed, setTyped] = useState('')
  function press(key: EntryKey): void {
    const next = afterKey(typed, key, rule)
    playSound('bead')
    setTyped(next.typed)
    if (next.sent !== undefined) onSend(next.sent)
  }
  return (
    <div dir="ltr" className={entry}>
      <div className={row}>
        <output
          aria-label={t('Your number')}
          data-spot="entry"
          data-disabled={disabled || undefined}
          className={box}
        >
          {typed && !disabled ? (
            <span className={digits}>{masked ? '•'.repeat(typed.length) : typed}</span>
          ) : (
            <span className={hint}>{placeholder}</span>
          )}
        </output>
        {children}
      </div>
      <NumberPad
        disabled={disabled}
        onDigit={press}
        onBackspace={() => press('Backspace')}
        onEnter={() => press('Enter')}
      />
    </div>
  )
}
