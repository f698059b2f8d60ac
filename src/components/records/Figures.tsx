import type { ReactNode } from 'react'
import type { PictureName } from '@generated/pictures'
import { css } from '@styled/css'
import { t, wordedLabels } from '@/lib/language/words'
import type { Tally } from '@/lib/players/records'
import { Picture } from '@/components/ui/Picture'
import { OUTCOME_LOOKS } from './outcomes'
import { sayPercent } from './wording'

export interface Figure {
  picture: PictureName
  label: string
  /** Null leaves the figure out. */
  value: string | number | null
}

export function countsOf({ played, won, lost, drawn }: Tally): Figure[] {
  return wordedLabels([
    { ...OUTCOME_LOOKS.played, value: played },
    { ...OUTCOME_LOOKS.won, value: won },
    { ...OUTCOME_LOOKS.lost, value: lost || null },
    { ...OUTCOME_LOOKS.drawn, value: drawn },
  ])
}

export function accuracyOf({ accuracy }: Tally): Figure {
  return { picture: 'bullseye', label: t('Accuracy'), value: accuracy === null ? null : sayPercent(accuracy) }
}

const row = css({ display: 'flex', gap: '2' })
const tile = css({
  display: 'flex',
  flex: '1 1 0',
  flexDirection: 'column-reverse',
  alignItems: 'center',
  justifyContent: 'center',
  minW: '0',
  px: '1',
  py: '2.5',
  bg: 'tint.soft',
  color: 'tint.ink',
  borderRadius: 'control',
  textAlign: 'center',
})
const amount = css({
  display: 'grid',
  justifyItems: 'center',
  gap: '1',
  fontSize: { base: 'lg', md: '2xl' },
  fontWeight: 'black',
  lineHeight: 'tight',
})

export function Figures({ figures }: { figures: Figure[] }): ReactNode {
  const known = figures.filter(({ value }) => value !== null)
  if (known.length === 0) return null
  return (
    <dl className={row}>
      {known.map(({ picture, label, value }) => (
        <div key={label} className={tile}>
          <dt className={css({ fontSize: 'sm', fontWeight: 'bold' })}>{label}</dt>
          <dd className={amount}>
            <Picture name={picture} size={32} />
            <bdi>{value}</bdi>
          </dd>
        </div>
      ))}
    </dl>
  )
}
