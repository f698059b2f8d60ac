import type { ReactNode } from 'react'
import { css, Picture, t } from 'abacade/sdk'

const line = css({ display: 'flex', alignItems: 'center', gap: '2' })

export function HowToPlay(): ReactNode {
  return (
    <div className={css({ display: 'grid', gap: '3', fontWeight: 'bold', lineHeight: 'tight' })}>
      <p className={line}>
        <Picture name="light-bulb" size={32} /> {t('Everybody gets the same question on their own screen.')}
      </p>
      <p className={line}>
        <Picture name="backhand-index-pointing-up" size={32} />{' '}
        {t('Tap your answer, or type it. You get one try.')}
      </p>
      <p className={line}>
        <Picture name="bar-chart" size={32} /> {t('Then see the right answer, and what everybody picked.')}
      </p>
    </div>
  )
}
