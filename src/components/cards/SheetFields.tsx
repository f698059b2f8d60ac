'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { MoreFields, PaperFields } from '@/components/print/Maker'
import { Button } from '@/components/ui/Button'
import { Choices } from '@/components/ui/Choices'
import { note } from '@/components/ui/layout'
import { TextField } from '@/components/ui/TextField'
import { Toggle } from '@/components/ui/Toggle'
import { SHEET_DEFAULTS } from '@/lib/cards/options'
import { CARDS_PER_PAGE } from '@/lib/cards/sheets'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import { newSeed } from '@/lib/print/mulberry32'
import { paperFor, type Orientation, type PaperSize } from '@/lib/print/paper'

/** As typed. The seed is always there, so that the preview and the PDF are shuffled alike. */
export type SheetForm = Omit<typeof SHEET_DEFAULTS, 'paper_size' | 'orientation'> & {
  paper_size: PaperSize
  orientation: Orientation
  seed: string
}

const LABELS: Record<string, string> = {
  range: phrase('Numbers'),
  columns: phrase('Rods'),
  font_size: phrase('Numeral size'),
  margins: phrase('Margins'),
  gutter: phrase('Gap between cards'),
  seed: phrase('Seed'),
}
const SIDES = {
  top: phrase('Top margin'),
  right: phrase('Right margin'),
  bottom: phrase('Bottom margin'),
  left: phrase('Left margin'),
} as const

export const labelOf = (key: string): string => LABELS[key] ?? key

export function newSheetForm(): SheetForm {
  return {
    ...SHEET_DEFAULTS,
    paper_size: paperFor(navigator.language),
    orientation: 'portrait',
    seed: String(newSeed()),
  }
}

interface SheetFieldsProps {
  form: SheetForm
  change(changes: Partial<SheetForm>): void
}

export function SheetFields({ form, change }: SheetFieldsProps): ReactNode {
  return (
    <>
      <Choices
        legend={t('Cards on a sheet')}
        choices={CARDS_PER_PAGE.map((value) => ({ value, label: String(value) }))}
        value={form.cards_per_page}
        onChange={(cards_per_page) => change({ cards_per_page })}
      />
      <PaperFields
        paper={form.paper_size}
        orientation={form.orientation}
        onPaper={(paper_size) => change({ paper_size })}
        onOrientation={(orientation) => change({ orientation })}
      />
      <Toggle
        label={t('Cut marks')}
        checked={form.show_cut_marks}
        onChange={(show_cut_marks) => change({ show_cut_marks })}
      />
      <Toggle label={t('Shuffle')} checked={form.shuffle} onChange={(shuffle) => change({ shuffle })} />
      {form.shuffle && (
        <div className={css({ display: 'flex', alignItems: 'end', gap: '2' })}>
          <TextField
            label={worded(labelOf('seed'))}
            inputMode="numeric"
            maxLength={10}
            value={form.seed}
            onChange={({ target }) => change({ seed: target.value })}
          />
          <Button icon="again" onClick={() => change({ seed: String(newSeed()) })}>
            {t('New order')}
          </Button>
        </div>
      )}
      <MoreFields title={t('Margins and alignment')}>
        <p className={note}>{t('Give each length its unit: in, mm, cm or pt.')}</p>
        <div className={css({ display: 'grid', gridTemplateColumns: '1fr 1fr', gap: '2' })}>
          {(['top', 'bottom', 'left', 'right'] as const).map((side) => (
            <TextField
              key={side}
              label={worded(SIDES[side])}
              maxLength={10}
              value={form.margins[side] ?? ''}
              onChange={({ target }) => change({ margins: { ...form.margins, [side]: target.value } })}
            />
          ))}
        </div>
        <TextField
          label={worded(labelOf('gutter'))}
          maxLength={10}
          value={form.gutter}
          onChange={({ target }) => change({ gutter: target.value })}
        />
        <Toggle
          label={t('Registration marks')}
          hint={t('Held to the light, they show whether the two sides line up.')}
          checked={form.show_registration}
          onChange={(show_registration) => change({ show_registration })}
        />
      </MoreFields>
    </>
  )
}
