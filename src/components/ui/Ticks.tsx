'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { cover, fieldLabel, option, row, tick, type Choice } from './Choices'
import { Icon } from './Icon'

export interface Tick<Value> extends Choice<Value> {
  /** `mixed` is for something that is on for some and off for others. */
  checked: boolean | 'mixed'
  disabled?: boolean
  /** In full, where the label is short. */
  name?: string
}

interface TicksProps<Value> {
  legend: ReactNode
  hint?: string
  ticks: readonly Tick<Value>[]
  onChange(value: Value, checked: boolean): void
}

/** Any of a few, as large tick boxes that look like `Choices`. */
export function Ticks<Value>({ legend, hint, ticks, onChange }: TicksProps<Value>): ReactNode {
  return (
    <fieldset className={css({ minW: '0' })}>
      <legend className={fieldLabel}>{legend}</legend>
      <div className={row}>
        {ticks.map(({ value, label, emblem, checked, disabled, name }) => (
          <label
            key={String(value)}
            title={name}
            data-chosen={checked === true || undefined}
            className={option}
          >
            {emblem}
            {label}
            <input
              ref={(box) => {
                if (box) box.indeterminate = checked === 'mixed'
              }}
              type="checkbox"
              aria-label={name}
              className={cover}
              checked={checked === true}
              disabled={disabled}
              onChange={(event) => onChange(value, event.target.checked)}
            />
            {checked && (
              <span className={tick}>
                <Icon name={checked === true ? 'check' : 'minus'} size={12} />
              </span>
            )}
          </label>
        ))}
      </div>
      {hint && <p className={css({ textStyle: 'note', mt: '1' })}>{hint}</p>}
    </fieldset>
  )
}
