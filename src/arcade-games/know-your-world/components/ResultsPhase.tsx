import type { ReactNode } from 'react'
import { chip, css, cx, formatDuration, shelf } from 'abacade/sdk'
import { useWorld } from '../Provider'
import { regionOf } from '../regions'

const list = cx(shelf(), css({ gap: '1.5' }))

export function ResultsPhase(): ReactNode {
  const { view, config } = useWorld()
  const { found, dealt, toRevise, studyEndsAt, endedAt } = view
  return (
    <div className={css({ display: 'grid', gap: '2', textAlign: 'center' })}>
      <p>
        Found {Object.keys(found).length} of {dealt}
        {endedAt !== null &&
          studyEndsAt > 0 &&
          `, in ${formatDuration(endedAt - studyEndsAt)} after studying`}
      </p>
      {toRevise.length > 0 && (
        <>
          <h3 className={css({ textStyle: 'heading' })}>To look at again</h3>
          <ul className={list}>
            {toRevise.map((id) => (
              <li key={id} className={chip()} style={{ whiteSpace: 'normal' }}>
                {regionOf(config, id).name}
              </li>
            ))}
          </ul>
        </>
      )}
    </div>
  )
}
