'use client'
import { useMemo } from 'react'
import { useSavedSettings, type SavedSettings } from '@/components/print/use-saved-settings'
import type { Refusal } from '@/lib/arcade/protocol/refusal'
import { paperFor } from '@/lib/print/paper'
import type { Printout } from '@/lib/print/shapes'
import type { Typesetter } from '@/lib/print/typesetter'
import { checkFit, layOutBooklet } from '@/lib/worksheets/pages'
import { newWorksheet, parseWorksheet, today, type WorksheetSettings } from '@/lib/worksheets/settings'
import { worksheetOf } from '@/lib/worksheets/worksheet'
import { labelOf } from './labels'

export const newForm = (): WorksheetSettings => ({
  ...newWorksheet(),
  paperSize: paperFor(navigator.language),
})

export function useOwnWorksheet(): SavedSettings<WorksheetSettings> {
  return useSavedSettings('worksheets', newForm, (form) => parseWorksheet(form).ok)
}

export function usePrintout(settings: WorksheetSettings, type: Typesetter): Printout | Refusal {
  return useMemo(() => {
    const parsed = parseWorksheet(settings, labelOf)
    if (!parsed.ok) return parsed
    const booklet = worksheetOf(parsed.value)
    return checkFit(booklet, labelOf) ?? layOutBooklet(booklet, today(), type)
  }, [settings, type])
}
