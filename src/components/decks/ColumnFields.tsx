'use client'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { input } from '@styled/recipes'
import { fieldLabel } from '@/components/ui/Choices'
import { note, stack } from '@/components/ui/layout'
import { Toggle } from '@/components/ui/Toggle'
import { letterAt } from '@/lib/decks/choices'
import { KEY_MEANINGS, type CardOptions, type KeyMeaning } from '@/lib/decks/reading'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'

const MEANINGS: Record<KeyMeaning, string> = {
  place: phrase("A choice's number or letter"),
  'from-zero': phrase("A choice's number, from 0"),
  text: phrase("A choice's text"),
  extra: phrase('One more choice, the right one'),
}

const summary = css({ py: '2.5', fontWeight: 'extrabold', cursor: 'pointer' })
const ticks = css({ display: 'grid', gridTemplateColumns: 'repeat(2, minmax(0, 1fr))', columnGap: '3' })
const tick = css({ display: 'flex', alignItems: 'center', gap: '2', minH: '11', cursor: 'pointer' })

interface PickerProps {
  label: string
  value: string | number | undefined
  /** Each value with its words. */
  among: (readonly [string | number, string])[]
  onPick(value: string): void
}

function Picker({ label, value, among, onPick }: PickerProps): ReactNode {
  return (
    <label>
      <span className={fieldLabel}>{label}</span>
      <select className={input()} value={value ?? ''} onChange={({ target }) => onPick(target.value)}>
        {among.map(([each, words]) => (
          <option key={each} value={each}>
            {worded(words)}
          </option>
        ))}
      </select>
    </label>
  )
}

interface ColumnFieldsProps {
  examples: string[]
  startsOpen: boolean
  chosen: CardOptions
  onChange(changes: CardOptions): void
}

/** Lets a teacher say which column is the question, which are its choices, and which is the key. */
export function ColumnFields({ examples, startsOpen, chosen, onChange }: ColumnFieldsProps): ReactNode {
  const [wasOpen] = useState(startsOpen)
  const { promptColumn, answerColumn, choiceColumns, keyMeans, hasHeader } = chosen
  const columns = examples
    .map((example, column) => [column, `${letterAt(column)}: ${example}`] as const)
    .filter(([column]) => examples[column] || column === promptColumn || column === answerColumn)
  const spare = columns
    .filter(([column]) => column !== promptColumn && column !== answerColumn)
    .map(([column]) => column)
  const ticked = spare.filter((column) => choiceColumns?.includes(column))
  return (
    <details open={wasOpen}>
      <summary className={summary}>{t('Columns')}</summary>
      <div className={stack}>
        <Picker
          label={t('Question column')}
          value={promptColumn}
          among={columns}
          onPick={(column) => onChange({ promptColumn: Number(column) })}
        />
        <Picker
          label={t('Answer column')}
          value={answerColumn}
          among={ticked.length > 0 ? [...columns, ['', t('None: it is starred or bold')]] : columns}
          onPick={(column) =>
            onChange({
              answerColumn: column ? Number(column) : undefined,
              choiceColumns: choiceColumns && ticked.filter((each) => String(each) !== column),
            })
          }
        />
        {choiceColumns && (
          <fieldset className={css({ minW: '0' })}>
            <legend className={fieldLabel}>{t('Columns of choices')}</legend>
            <div className={ticks}>
              {spare.map((column) => (
                <label key={column} className={tick}>
                  <input
                    type="checkbox"
                    className={css({ boxSize: '6', flexShrink: 0, accentColor: 'tint.solid' })}
                    checked={ticked.includes(column)}
                    onChange={() =>
                      onChange({
                        choiceColumns: spare.filter((each) => ticked.includes(each) !== (each === column)),
                      })
                    }
                  />
                  <span
                    className={css({ truncate: true })}
                  >{`${letterAt(column)}: ${examples[column]}`}</span>
                </label>
              ))}
            </div>
            {ticked.length === 0 && (
              <p className={note}>{t('With none ticked, each row is a two-sided card.')}</p>
            )}
          </fieldset>
        )}
        {ticked.length > 0 && answerColumn !== undefined && (
          <Picker
            label={t('The answer column holds')}
            value={keyMeans}
            among={[
              ['', t('Whichever fits')],
              ...KEY_MEANINGS.map((meaning) => [meaning, MEANINGS[meaning]] as const),
            ]}
            onPick={(picked) => onChange({ keyMeans: KEY_MEANINGS.find((meaning) => meaning === picked) })}
          />
        )}
        {hasHeader !== undefined && (
          <Toggle
            label={t('It has a header row')}
            checked={hasHeader}
            onChange={(has) => onChange({ hasHeader: has })}
          />
        )}
      </div>
    </details>
  )
}
