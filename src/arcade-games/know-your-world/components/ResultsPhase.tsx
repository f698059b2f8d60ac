import type { ReactNode } from 'react'
import { chip, css, formatDuration, useArcadeSession } from 'abacade/sdk'
import { regionOf } from '../regions'
import { validator } from '../Validator'

const list = css({ display: 'flex', flexWrap: 'wrap', justifyContent: 'center', gap: '1.5' })

export function ResultsPhase(): ReactNode {
  const { state, config } = useArcadeSession(validator)
  const { found, dealt, toRevise, studyEndsAt, endedAt } = state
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
