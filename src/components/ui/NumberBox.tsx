'use client'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { input } from '@styled/recipes'
import { host } from '@/lib/language/current'
import { westernDigits } from '@/lib/language/digits'
import { t } from '@/lib/language/words'
import { IconButton } from './Button'

interface NumberBoxProps {
  label: string
  value: number
  min?: number
  max?: number
  step?: number
  unit?: string
  disabled?: boolean
  onChange(value: number): void
}

/** A number with minus and plus. What is typed counts when the box is left, not at each half-typed digit. */
export function NumberBox({
  label,
  value,
  min = -Infinity,
  max = Infinity,
  step = 1,
  unit,
  disabled,
  onChange,
}: NumberBoxProps): ReactNode {
  const [typed, setTyped] = useState<string | null>(null)
  const commit = (): void => {
    const number = Number(
      westernDigits(typed ?? '')
        .normalize('NFKC')
        .replace(/[,٫]/, '.'),
    )
    setTyped(null)
    if (typed?.trim() && Number.isFinite(number) && number !== value) onChange(number)
  }
  return (
    <div className={css({ display: 'flex', alignItems: 'center', gap: '1.5' })}>
      <IconButton
        look="soft"
        icon="minus"
        label={t('{label}: less', { label })}
        disabled={disabled || value <= min}
        onClick={() => onChange(Math.max(min, value - step))}
      />
      <input
        dir="ltr"
        aria-label={label}
        inputMode="decimal"
        maxLength={10}
        disabled={disabled}
        value={typed ?? String(value).replace('.', host.abacadeTranslator?.maths.point ?? '.')}
        onChange={(event) => setTyped(event.target.value)}
        onBlur={commit}
        onKeyDown={(event) => event.key === 'Enter' && commit()}
        className={cx(input(), css({ w: '24', textAlign: 'center' }))}
      />
      <IconButton
        look="soft"
        icon="plus"
        label={t('{label}: more', { label })}
        disabled={disabled || value >= max}
        onClick={() => onChange(Math.min(max, value + step))}
      />
      {unit}
    </div>
  )
}
