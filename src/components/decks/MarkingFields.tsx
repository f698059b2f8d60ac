'use client'
import type { ReactNode } from 'react'
import { TextField } from '@/components/ui/TextField'
import { Toggle } from '@/components/ui/Toggle'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import type { DeckItem } from '@/lib/decks/deck'
import { isNumber } from '@/lib/questions/number'

interface MarkingFieldsProps {
  item: DeckItem
  onChange(changes: Partial<DeckItem>): void
}

/** How a typed answer is marked. Only what could matter to its answers is offered. */
export function MarkingFields({ item, onChange }: MarkingFieldsProps): ReactNode {
  const { answers, capitalsCount = false, byValue = false, tolerance = '' } = item
  const hasNumber = answers.some((answer) => isNumber(answer))
  return (
    <>
      {(capitalsCount || !hasNumber || answers.some((answer) => /\p{L}/u.test(answer))) && (
        <Toggle
          label="Capitals count"
          hint="When it is typed, Co is not CO."
          checked={capitalsCount}
          onChange={(isOn) => onChange({ capitalsCount: isOn || undefined })}
        />
      )}
      {hasNumber && (
        <Toggle
          label="Any equal number is right"
          hint="When it is typed, 0.5 is also .5 and 1/2."
          checked={byValue}
          onChange={(isOn) => onChange({ byValue: isOn || undefined })}
        />
      )}
      {hasNumber && byValue && (
        <TextField
          label="Give or take"
          inputMode="decimal"
          placeholder="0"
          maxLength={LIMITS.toleranceLength}
          value={tolerance}
          onChange={({ target }) =>
            onChange({ tolerance: target.value.replace(/[^\d.,/]/g, '') || undefined })
          }
        />
      )}
    </>
  )
}
