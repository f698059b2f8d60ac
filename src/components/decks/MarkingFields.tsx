'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { TextField } from '@/components/ui/TextField'
import { Toggle } from '@/components/ui/Toggle'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import type { DeckItem } from '@/lib/decks/deck'
import { t } from '@/lib/language/words'
import { isNumber } from '@/lib/questions/number'

interface MarkingFieldsProps {
  item: DeckItem
  onChange(changes: Partial<DeckItem>): void
}

const numberRules = css({
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fit, minmax(min(100%, 14rem), 1fr))',
  alignItems: 'end',
  gap: '4',
})

function Tolerance({ item, onChange }: MarkingFieldsProps): ReactNode {
  return (
    <TextField
      label={t('Give or take')}
      inputMode="decimal"
      placeholder="0"
      maxLength={LIMITS.toleranceLength}
      value={item.tolerance ?? ''}
      onChange={({ target }) => onChange({ tolerance: target.value.replace(/[^\d.,/]/g, '') || undefined })}
    />
  )
}

/** How a typed answer is marked. Only what could matter to its answers is offered. */
export function MarkingFields({ item, onChange }: MarkingFieldsProps): ReactNode {
  const { answers, capitalsCount = false, byValue = false } = item
  const hasNumber = answers.some((answer) => isNumber(answer))
  return (
    <>
      {(capitalsCount || !hasNumber || answers.some((answer) => /\p{L}/u.test(answer))) && (
        <Toggle
          label={t('Capitals count')}
          hint={t('When it is typed, Co is not CO.')}
          checked={capitalsCount}
          onChange={(isOn) => onChange({ capitalsCount: isOn || undefined })}
        />
      )}
      {hasNumber && (
        <Toggle
          label={t('Any equal number is right')}
          hint={t('When it is typed, 0.5 is also .5 and 1/2.')}
          checked={byValue}
          onChange={(isOn) => onChange({ byValue: isOn || undefined })}
        />
      )}
      {hasNumber && byValue && <Tolerance item={item} onChange={onChange} />}
    </>
  )
}

export function NumberFields({ item, onChange }: MarkingFieldsProps): ReactNode {
  return (
    <div className={numberRules}>
      <Tolerance item={item} onChange={onChange} />
      <TextField
        label={t('Unit')}
        placeholder={t('None')}
        maxLength={LIMITS.unitLength}
        value={item.unit ?? ''}
        onChange={({ target }) => onChange({ unit: target.value.trimStart() || undefined })}
      />
      <Toggle
        label={t('In its simplest form')}
        hint={t('For 1/2, the answer 2/4 is wrong.')}
        checked={item.form === 'simplest'}
        onChange={(isOn) => onChange({ form: isOn ? 'simplest' : undefined })}
      />
    </div>
  )
}
