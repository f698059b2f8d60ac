'use client'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Button } from '@/components/ui/Button'
import { note, stack } from '@/components/ui/layout'
import { TextField } from '@/components/ui/TextField'
import type { CardOptions, Columns, DeckReading } from '@/lib/decks/reading'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import { ColumnFields } from './ColumnFields'

const SEPARATORS = {
  betweenSides: phrase('Between the sides'),
  betweenCards: phrase('Between cards'),
} as const
const pair = css({
  display: 'grid',
  gridTemplateColumns: 'repeat(2, minmax(0, 1fr))',
  alignItems: 'end',
  gap: '3',
})

interface FieldsProps {
  reading: DeckReading
  columns: Columns
  options: CardOptions
  onChange(options: CardOptions): void
}

/** Corrects how a list or a table was read. */
export function CardOptionsFields({ reading, columns, options, onChange }: FieldsProps): ReactNode {
  const [typed, setTyped] = useState({ betweenSides: '', betweenCards: '' })
  const { prompt, answer, choices, hasHeader, keyMeans } = columns
  const current: CardOptions = {
    promptColumn: prompt,
    answerColumn: answer ?? undefined,
    choiceColumns: choices,
    hasHeader,
    keyMeans,
    ...options,
  }
  const { promptColumn, answerColumn } = current
  const isCards = !current.choiceColumns?.length
  return (
    <div className={stack}>
      {isCards && (
        <Button
          icon="again"
          onClick={() => onChange({ ...options, promptColumn: answerColumn, answerColumn: promptColumn })}
        >
          {t('Swap the sides')}
        </Button>
      )}
      {columns.examples.length > 2 && (
        <ColumnFields
          examples={columns.examples}
          // A maker's own layout leaves little to correct.
          startsOpen={['table', 'list', 'quizlet', 'anki'].includes(reading.format)}
          chosen={current}
          onChange={(changes) => onChange({ ...current, ...changes })}
        />
      )}
      {columns.isAsking && (
        <Button look="solid" icon="check" onClick={() => onChange(current)}>
          {t('Use these columns')}
        </Button>
      )}
      {isCards && reading.unit !== 'Row' && !columns.areFields && (
        <>
          <div className={pair}>
            {(['betweenSides', 'betweenCards'] as const).map((name) => (
              <TextField
                key={name}
                label={worded(SEPARATORS[name])}
                placeholder={t('Automatic')}
                maxLength={20}
                value={typed[name]}
                onChange={({ target: { value } }) => {
                  setTyped({ ...typed, [name]: value })
                  onChange({
                    ...options,
                    [name]: value.replaceAll('\\t', '\t').replaceAll('\\n', '\n') || undefined,
                  })
                }}
              />
            ))}
          </div>
          <p className={note}>{t('Write \\t for a tab, and \\n for a new line.')}</p>
        </>
      )}
    </div>
  )
}
