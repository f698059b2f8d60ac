import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { input } from '@styled/recipes'
import type { Choice } from '@/components/ui/Choices'

interface SelectProps<Value> {
  label: string
  choices: readonly Choice<Value>[]
  value: Value
  onChange(value: Value): void
}

export function Select<Value>({ label, choices, value, onChange }: SelectProps<Value>): ReactNode {
  return (
    <label className={css({ display: 'flex', alignItems: 'center', gap: '2', fontWeight: 'extrabold' })}>
      {label}
      <select
        className={cx(input(), css({ w: 'auto', minW: '0', minH: '11', px: '2', fontSize: 'md' }))}
        value={choices.findIndex((choice) => choice.value === value)}
        onChange={({ target }) => {
          const chosen = choices[target.selectedIndex]
          if (chosen) onChange(chosen.value)
        }}
      >
        {choices.map((choice, index) => (
          <option key={index} value={index}>
            {choice.label}
          </option>
        ))}
      </select>
    </label>
  )
}
