import { useId, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { input } from '@styled/recipes'
import { fieldLabel } from '@/components/ui/Choices'
import { note } from '@/components/ui/layout'
import { currentLanguage } from '@/lib/language/current'
import { t } from '@/lib/language/words'
import { OLDEST, YOUNGEST } from '@/lib/players/age'

const AGES = Array.from({ length: OLDEST - YOUNGEST + 1 }, (_, older) => YOUNGEST + older)

/** With the school year that begins at that age, in England and in North America. */
function sayAge(age: number): string {
  if (age < 4 || age > 17 || currentLanguage() !== 'en') return `${age}`
  const year = age === 4 ? t('Reception') : t('Year {age}', { age: age - 4 })
  return `${age} (${year}, ${[t('Pre-K'), t('Kindergarten')][age - 4] ?? t('Grade {age}', { age: age - 5 })})`
}

interface AgeFieldProps {
  label?: string
  age: number | null | undefined
  onChange(age: number | null): void
}

export function AgeField({ label = t('Age or school year'), age, onChange }: AgeFieldProps): ReactNode {
  const id = useId()
  return (
    <div>
      <label htmlFor={id} className={fieldLabel}>
        {label}
      </label>
      <select
        id={id}
        value={age ? Math.min(age, OLDEST) : ''}
        aria-describedby={`${id}-why`}
        className={input()}
        onChange={({ target }) => onChange(Number(target.value) || null)}
      >
        <option value="">{t('Not given')}</option>
        {AGES.map((each) => (
          <option key={each} value={each}>
            {sayAge(each)}
          </option>
        ))}
      </select>
      <p id={`${id}-why`} className={cx(note, css({ mt: '1' }))}>
        {t('Games and topics then start at a level that suits.')}
      </p>
    </div>
  )
}
