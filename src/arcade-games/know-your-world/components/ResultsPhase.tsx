import type { ReactNode } from 'react'
import { chip, css, cx, formatDuration, shelf, t } from 'abacade/sdk'
import { useWorld } from '../Provider'
import { placeName } from './place-name'

const list = cx(shelf(), css({ gap: '1.5' }))

export function ResultsPhase(): ReactNode {
  const { view, config } = useWorld()
  const { found, dealt, toRevise, studyEndsAt, endedAt } = view
  return (
    <div className={css({ display: 'grid', gap: '2', textAlign: 'center' })}>
      <p>
        {endedAt !== null && studyEndsAt > 0
          ? t('Found {count} of {dealt}, in {duration} after studying', {
              count: Object.keys(found).length,
              dealt,
              duration: formatDuration(endedAt - studyEndsAt),
            })
          : t('Found {count} of {dealt}', { count: Object.keys(found).length, dealt })}
      </p>
      {toRevise.length > 0 && (
        <>
          <h3 className={css({ textStyle: 'heading' })}>{t('To look at again')}</h3>
          <ul className={list}>
            {toRevise.map((id) => (
              <li key={id} className={chip()} style={{ whiteSpace: 'normal' }}>
                {placeName(config, id)}
              </li>
            ))}
          </ul>
        </>
      )}
    </div>
  )
}
