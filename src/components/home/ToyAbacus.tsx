'use client'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Abacus } from '@/components/abacus/Abacus'
import { t } from '@/lib/language/words'

/** Something to touch while the grown-up finds the code. */
export function ToyAbacus(): ReactNode {
  const [value, setValue] = useState(2748)
  return (
    <figure className={css({ display: 'grid', justifyItems: 'center', gap: '1' })}>
      <div
        className={css({
          w: 'full',
          h: { base: '330px', lg: '380px' },
          filter: 'drop-shadow(0 12px 14px rgb(107 63 27 / 0.25))',
        })}
      >
        <Abacus
          interactive
          showNumbers
          columns={4}
          value={value}
          onChange={setValue}
          label={t('An abacus to play with')}
        />
      </div>
      <figcaption className={css({ color: 'muted', fontWeight: 'bold' })}>
        {t('Go on, move the beads!')}
      </figcaption>
    </figure>
  )
}
