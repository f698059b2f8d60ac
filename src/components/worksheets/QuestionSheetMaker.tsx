'use client'
import type { ReactNode } from 'react'
import { PaperFields, WithTypesetter } from '@/components/print/Maker'
import { QuestionMaker } from '@/components/print/QuestionMaker'
import { useSavedSettings } from '@/components/print/use-saved-settings'
import { Choices } from '@/components/ui/Choices'
import { Toggle } from '@/components/ui/Toggle'
import { t } from '@/lib/language/words'
import { paperFor } from '@/lib/print/paper'
import type { Typesetter } from '@/lib/print/typesetter'
import {
  layOutQuestionSheet,
  questionSheetSchema,
  type QuestionSheetSettings,
} from '@/lib/worksheets/question-sheet'

const newForm = (): QuestionSheetSettings =>
  questionSheetSchema.parse({ paperSize: paperFor(navigator.language) })

function SheetForm({ type }: { type: Typesetter }): ReactNode {
  const form = useSavedSettings(
    'question-sheet',
    newForm,
    (saved) => questionSheetSchema.safeParse(saved).success,
  )
  const { settings, change } = form
  return (
    <QuestionMaker url="/api/print/question-sheet" type={type} form={form} layOut={layOutQuestionSheet}>
      <Toggle label={t('Answer key')} checked={settings.hasKey} onChange={(hasKey) => change({ hasKey })} />
      {settings.hasKey && (
        <Toggle
          label={t('Explanations in the key')}
          checked={settings.hasExplanations}
          onChange={(hasExplanations) => change({ hasExplanations })}
        />
      )}
      <Choices
        legend={t('Columns')}
        choices={([1, 2, 3] as const).map((value) => ({ value, label: String(value) }))}
        value={settings.cols}
        onChange={(cols) => change({ cols })}
      />
      <PaperFields
        paper={settings.paperSize}
        orientation={settings.orientation}
        onPaper={(paperSize) => change({ paperSize })}
        onOrientation={(orientation) => change({ orientation })}
      />
    </QuestionMaker>
  )
}

export function QuestionSheetMaker(): ReactNode {
  return <WithTypesetter>{(type) => <SheetForm type={type} />}</WithTypesetter>
}
