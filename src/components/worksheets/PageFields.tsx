'use client'
import type { ComponentProps, ReactNode } from 'react'
import { MoreFields, PaperFields } from '@/components/print/Maker'
import { fieldLabel } from '@/components/ui/Choices'
import { NumberBox } from '@/components/ui/NumberBox'
import { t, worded } from '@/lib/language/words'
import { RANGES, type PageSettings, type WorksheetSettings } from '@/lib/worksheets/settings'
import { labelOf } from './labels'

export interface FieldsProps<Settings = WorksheetSettings> {
  form: Settings
  change(changes: Partial<Settings>): void
}

export function NumberField(props: ComponentProps<typeof NumberBox>): ReactNode {
  return (
    <div>
      <span aria-hidden className={fieldLabel}>
        {props.label}
      </span>
      <NumberBox {...props} />
    </div>
  )
}

export function PageFields({ form, change }: FieldsProps<PageSettings>): ReactNode {
  const count = (key: 'problemsPerPage' | 'cols' | 'fontSize', unit?: string): ReactNode => (
    <NumberField
      label={worded(labelOf(key))}
      {...RANGES[key]}
      unit={unit}
      value={form[key]}
      onChange={(value) => change({ [key]: value })}
    />
  )
  return (
    <>
      {count('problemsPerPage')}
      <MoreFields title={t('Paper and layout')}>
        {count('cols')}
        {count('fontSize', t('pt at most'))}
        <PaperFields
          paper={form.paperSize}
          orientation={form.orientation}
          onPaper={(paperSize) => change({ paperSize })}
          onOrientation={(orientation) => change({ orientation })}
        />
      </MoreFields>
    </>
  )
}
