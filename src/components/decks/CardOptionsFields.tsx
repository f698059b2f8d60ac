'use client'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { input } from '@styled/recipes'
import { Button } from '@/components/ui/Button'
import { fieldLabel } from '@/components/ui/Choices'
import { note, stack } from '@/components/ui/layout'
import { TextField } from '@/components/ui/TextField'
import type { CardOptions, DeckReading } from '@/lib/decks/reading'

const SEPARATORS = { betweenSides: 'Between the sides', betweenCards: 'Between cards' } as const
const pair = css({
  display: 'grid',
  gridTemplateColumns: 'repeat(2, minmax(0, 1fr))',
  alignItems: 'end',
  gap: '3',
})

interface FieldsProps {
  columns: NonNullable<DeckReading['columns']>
  /** A workbook's cells need no separators. */
  isText: boolean
  options: CardOptions
  onChange(options: CardOptions): void
}

/** Corrects how a list of cards was read. */
export function CardOptionsFields({ columns, isText, options, onChange }: FieldsProps): ReactNode {
  const [typed, setTyped] = useState({ betweenSides: '', betweenCards: '' })
  const { promptColumn = columns.prompt, answerColumn = columns.answer } = options
  const choose = (chosen: CardOptions): void =>
    onChange({ ...options, promptColumn, answerColumn, ...chosen })
  const picker = (label: string, name: keyof CardOptions, value: number): ReactNode => (
    <label>
      <span className={fieldLabel}>{label}</span>
      <select
        className={input()}
        value={value}
        onChange={({ target }) => choose({ [name]: Number(target.value) })}
      >
        {columns.examples.map((example, column) => (
          <option key={column} value={column}>{`${column + 1}: ${example}`}</option>
        ))}
      </select>
    </label>
  )
  return (
    <div className={stack}>
      <Button icon="again" onClick={() => choose({ promptColumn: answerColumn, answerColumn: promptColumn })}>
        Swap the sides
      </Button>
      {columns.examples.length > 2 && (
        <div className={pair}>
          {picker('Question column', 'promptColumn', promptColumn)}
          {picker('Answer column', 'answerColumn', answerColumn)}
        </div>
      )}
      {isText && (
        <>
          <div className={pair}>
            {(['betweenSides', 'betweenCards'] as const).map((name) => (
              <TextField
                key={name}
                label={SEPARATORS[name]}
                placeholder="Automatic"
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
          <p className={note}>Write \t for a tab, and \n for a new line.</p>
        </>
      )}
    </div>
  )
}
