'use client'
import { useEffect, useState, type ReactNode } from 'react'
import { DownloadPdf } from '@/components/print/DownloadPdf'
import { Maker, WithTypesetter } from '@/components/print/Maker'
import { Button } from '@/components/ui/Button'
import { Choices } from '@/components/ui/Choices'
import { TextField } from '@/components/ui/TextField'
import { Toggle } from '@/components/ui/Toggle'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { t, worded } from '@/lib/language/words'
import { newSeed } from '@/lib/print/mulberry32'
import type { Typesetter } from '@/lib/print/typesetter'
import { NAME_LENGTH, RANGES, today, type WorksheetSettings } from '@/lib/worksheets/settings'
import { labelOf } from './labels'
import { LevelFields } from './LevelFields'
import { NumberField, PageFields } from './PageFields'
import { ShareDialog } from './ShareDialog'
import { newForm, useOwnWorksheet, usePrintout } from './use-worksheet'

function WorksheetForm({ type }: { type: Typesetter }): ReactNode {
  const { settings: form, change, saveState } = useOwnWorksheet()
  const printout = usePrintout(form, type)
  const [isSharing, setSharing] = useState(false)
  // The first visit's seed is kept too, or a reload would deal other problems.
  useEffect(() => {
    if (saveState === 'untouched') change({})
  }, [saveState, change])
  return (
    <Maker
      printout={printout}
      type={type}
      saved={{ saveState, reset: () => change({ ...newForm(), seed: form.seed }) }}
      actions={
        <>
          <DownloadPdf
            url="/api/print/worksheet"
            settings={{ ...form, date: today() }}
            fileName="worksheet.pdf"
            disabled={isRefusal(printout)}
            known={isRefusal(printout) ? [] : printout.notes}
          />
          <Button icon="again" onClick={() => change({ seed: newSeed() })}>
            {t('New problems')}
          </Button>
          <Button picture="link" disabled={isRefusal(printout)} onClick={() => setSharing(true)}>
            {t('Share')}
          </Button>
          {isSharing && <ShareDialog settings={form} onClose={() => setSharing(false)} />}
        </>
      }
    >
      <Choices<WorksheetSettings['operator']>
        legend={t('Problems')}
        choices={[
          { value: 'addition', label: t('Addition') },
          { value: 'subtraction', label: t('Subtraction') },
          { value: 'mixed', label: t('Mixed') },
        ]}
        value={form.operator}
        onChange={(operator) => change({ operator })}
      />
      <LevelFields form={form} change={change} />
      <NumberField
        label={worded(labelOf('pages'))}
        {...RANGES.pages}
        value={form.pages}
        onChange={(pages) => change({ pages })}
      />
      <PageFields form={form} change={change} />
      <Toggle
        label={t('Answer key')}
        checked={form.includeAnswerKey}
        onChange={(includeAnswerKey) => change({ includeAnswerKey })}
      />
      <TextField
        label={worded(labelOf('name'))}
        placeholder={t('Empty prints a line')}
        maxLength={NAME_LENGTH}
        value={form.name}
        onChange={({ target }) => change({ name: target.value })}
      />
    </Maker>
  )
}

export function WorksheetMaker(): ReactNode {
  return <WithTypesetter>{(type) => <WorksheetForm type={type} />}</WithTypesetter>
}
