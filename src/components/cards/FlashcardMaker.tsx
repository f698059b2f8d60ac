'use client'
import { useMemo, type ReactNode } from 'react'
import { DownloadPdf } from '@/components/print/DownloadPdf'
import { Maker, MoreFields, WithTypesetter } from '@/components/print/Maker'
import { useSavedSettings } from '@/components/print/use-saved-settings'
import { Choices, type Choice } from '@/components/ui/Choices'
import { note } from '@/components/ui/layout'
import { TextField } from '@/components/ui/TextField'
import { Toggle } from '@/components/ui/Toggle'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { FLASHCARD_DEFAULTS, MOST_RODS, parseFlashcards } from '@/lib/cards/flashcard-settings'
import { layOutFlashcards } from '@/lib/cards/flashcards'
import { phrase } from '@/lib/language/phrase'
import { t, worded, wordedLabels } from '@/lib/language/words'
import { FONT_NAMES } from '@/lib/print/fonts'
import type { Typesetter } from '@/lib/print/typesetter'
import { adviceFor } from './advice'
import { labelOf, newSheetForm, SheetFields, type SheetForm } from './SheetFields'

type Form = typeof FLASHCARD_DEFAULTS & SheetForm

const usualRanges = (): Choice<string>[] =>
  [9, 20, 99].map((to) => ({ value: `0-${to}`, label: t('{from} to {to}', { from: 0, to }) }))
const RODS = [
  { value: 'auto', label: phrase('As needed') },
  ...Array.from({ length: MOST_RODS }, (_, index) => ({ value: `${index + 1}`, label: `${index + 1}` })),
]

// A downloaded file gains nothing from being linearized.
const newForm = (): Form => ({ ...FLASHCARD_DEFAULTS, ...newSheetForm(), linearize: false })

function FlashcardForm({ type }: { type: Typesetter }): ReactNode {
  const saved = useSavedSettings('flashcards', newForm, (form) => parseFlashcards(form).ok)
  const { settings: form, change } = saved
  const printout = useMemo(() => {
    const parsed = parseFlashcards(form, labelOf)
    return parsed.ok ? layOutFlashcards(parsed.value, type) : parsed
  }, [form, type])
  return (
    <Maker
      printout={printout}
      type={type}
      saved={saved}
      isTwoSided
      advice={worded(adviceFor(printout))}
      actions={
        <DownloadPdf
          url="/api/print/flashcards"
          settings={form}
          fileName="flashcards.pdf"
          disabled={isRefusal(printout)}
        />
      }
    >
      <Choices
        legend={t('Usual sets')}
        choices={usualRanges()}
        value={form.range}
        onChange={(range) => change({ range })}
      />
      <TextField
        label={worded(labelOf('range'))}
        maxLength={12_000}
        value={form.range}
        onChange={({ target }) => change({ range: target.value })}
      />
      <p className={note}>{t('Spans, single numbers or both, as in 0-9,20,50.')}</p>
      <SheetFields form={form} change={change} />
      <MoreFields title={t('Rods and numerals')}>
        <Choices
          legend={worded(labelOf('columns'))}
          choices={wordedLabels(RODS)}
          value={form.columns}
          onChange={(columns) => change({ columns })}
        />
        <Toggle
          label={t('Show empty rods')}
          checked={form.show_empty_columns}
          onChange={(show_empty_columns) => change({ show_empty_columns })}
        />
        <Choices
          legend={t('Font')}
          choices={FONT_NAMES.map((value) => ({ value, label: value }))}
          value={form.font_family}
          onChange={(font_family) => change({ font_family })}
        />
        <TextField
          label={worded(labelOf('font_size'))}
          maxLength={10}
          value={form.font_size}
          onChange={({ target }) => change({ font_size: target.value })}
        />
      </MoreFields>
    </Maker>
  )
}

export function FlashcardMaker(): ReactNode {
  return <WithTypesetter>{(type) => <FlashcardForm type={type} />}</WithTypesetter>
}
