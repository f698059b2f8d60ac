'use client'
import type { ReactNode } from 'react'
import { WithTypesetter } from '@/components/print/Maker'
import { QuestionMaker } from '@/components/print/QuestionMaker'
import { useSavedSettings } from '@/components/print/use-saved-settings'
import type { Refusal } from '@/lib/arcade/protocol/refusal'
import { layOutQuestionCards, parseQuestionCards } from '@/lib/cards/question-cards'
import { numbered, type QuestionSet } from '@/lib/print/printed-questions'
import type { Printout } from '@/lib/print/shapes'
import type { Typesetter } from '@/lib/print/typesetter'
import { adviceFor } from './advice'
import { labelOf, newSheetForm, SheetFields, type SheetForm } from './SheetFields'

const newForm = (): SheetForm => ({ ...newSheetForm(), show_cut_marks: true })

function layOut({ title, questions }: QuestionSet, form: SheetForm, type: Typesetter): Printout | Refusal {
  const parsed = parseQuestionCards(form, labelOf)
  return parsed.ok ? layOutQuestionCards(title, numbered(questions), parsed.value, type) : parsed
}

function CardForm({ type }: { type: Typesetter }): ReactNode {
  const form = useSavedSettings('question-cards', newForm, (saved) => parseQuestionCards(saved).ok)
  return (
    <QuestionMaker url="/api/print/question-cards" isTwoSided {...{ type, form, layOut, adviceFor }}>
      <SheetFields form={form.settings} change={form.change} />
    </QuestionMaker>
  )
}

export function QuestionCardMaker(): ReactNode {
  return <WithTypesetter>{(type) => <CardForm type={type} />}</WithTypesetter>
}
