'use client'
import { useId, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Icon } from './Icon'

export interface Choice<Value> {
  value: Value
  label: string
  /** Shown beside the label, or in place of it with `bare`. */
  emblem?: ReactNode
  disabled?: boolean
}

interface ChoicesProps<Value> {
  legend: ReactNode
  hint?: string
  choices: readonly Choice<Value>[]
  value: Value
  onChange(value: Value): void
  disabled?: boolean
  /** A grid of emblems without their labels. */
  bare?: boolean
}

export const fieldLabel = css({
  display: 'flex',
  alignItems: 'center',
  gap: '2',
  mb: '1.5',
  fontWeight: 'extrabold',
})

export const row = css({
  display: 'flex',
  flexWrap: 'wrap',
  gap: '1.5',
  '&[data-bare]': { display: 'grid', gridTemplateColumns: 'repeat(auto-fill, minmax(44px, 1fr))', gap: '1' },
})
export const option = css({
  position: 'relative',
  display: 'flex',
  flex: '1 1 auto',
  alignItems: 'center',
  justifyContent: 'center',
  gap: '1.5',
  minH: '11',
  minW: '11',
  px: '2.5',
  bg: 'card',
  border: '2px solid {colors.line}',
  borderRadius: 'control',
  fontWeight: 'extrabold',
  lineHeight: 'tight',
  cursor: 'pointer',
  '[data-bare] > &': { px: '0', aspectRatio: 'square' },
  '&[data-chosen]': { bg: 'tint.soft', borderColor: 'tint.solid', color: 'tint.ink' },
  '&:has(:focus-visible)': { outline: '3px solid {colors.focus}', outlineOffset: '2px' },
  '&:has(:disabled)': { cursor: 'default' },
  '&:not([data-chosen]):has(:disabled)': { opacity: 0.55 },
})
export const cover = css({
  position: 'absolute',
  inset: '-2px',
  opacity: 0,
  cursor: 'inherit',
  appearance: 'none',
})
export const tick = css({
  position: 'absolute',
  top: '-6px',
  insetEnd: '-4px',
  zIndex: 1,
  p: '2px',
  bg: 'tint.solid',
  color: 'white',
  borderRadius: 'full',
  pointerEvents: 'none',
})

/** One of a few, as large radio buttons. The chosen one has a tick as well as a colour. */
export function Choices<Value>({
  legend,
  hint,
  choices,
  value,
  onChange,
  disabled,
  bare,
}: ChoicesProps<Value>): ReactNode {
  const name = useId()
  return (
    <fieldset disabled={disabled} className={css({ minW: '0' })}>
      <legend className={fieldLabel}>{legend}</legend>
      <div className={row} data-bare={bare || undefined}>
        {choices.map((choice) => (
          <label
            key={String(choice.value)}
            data-chosen={choice.value === value || undefined}
            className={option}
          >
            {choice.emblem}
            <span className={bare ? css({ srOnly: true }) : undefined}>{choice.label}</span>
            <input
              type="radio"
              name={name}
              className={cover}
              disabled={choice.disabled}
              checked={choice.value === value}
              onChange={() => onChange(choice.value)}
            />
            {choice.value === value && (
              <span className={tick}>
                <Icon name="check" size={12} />
              </span>
            )}
          </label>
        ))}
      </div>
      {hint && <p className={css({ textStyle: 'note', mt: '1' })}>{hint}</p>}
    </fieldset>
  )
}
