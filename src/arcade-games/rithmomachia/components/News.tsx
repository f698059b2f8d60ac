import type { ReactNode } from 'react'
import { css, rich, t, worded } from 'abacade/sdk'
import { grid, otherSide, SIDE_NAMES } from '../pieces'
import type { View } from '../state'
import { Note } from './Coach'

interface NewsProps {
  view: View
  /** Whether this device moves now, and whether it has a capture. */
  isMine: boolean
  canCapture: boolean
}

/** What the last turn did, and what to do next. */
export function News({ view: { last, mover, ending }, isMine, canCapture }: NewsProps): ReactNode {
  const [us, them] = [worded(SIDE_NAMES[mover]), worded(SIDE_NAMES[otherSide(mover)])]
  const { capture, ambush, harmony } = last ?? {}
  return (
    <>
      {ending?.reason === 'harmony' && (
        <Note tint="purple" sum={ending.harmony.values.join(', ')}>
          {t('The harmony stands!')}
        </Note>
      )}
      {harmony && !ending && (
        <Note tint="purple">
          {rich('{them} declared a harmony: {values} {us} must break it now, or lose.', {
            them,
            values: <b>{harmony.values.join(', ')}</b>,
            us,
          })}
        </Note>
      )}
      {last && (
        <p className={css({ srOnly: true })}>
          {t('{them} moved from {name} to {name2}.', {
            them,
            name: grid.nameOf(last.from),
            name2: grid.nameOf(last.to),
          })}
        </p>
      )}
      {capture && (
        <Note tint="red" sum={capture.sum}>
          {t('{them} took {targetValue}:', { them, targetValue: capture.targetValue })}
        </Note>
      )}
      {ambush && (
        <Note tint="blue" sum={ambush.sum}>
          {t('{them} ambushed {value}:', { them, value: ambush.value })}
        </Note>
      )}
      {!ending && (
        <p>
          <b className={css({ fontWeight: 'black' })}>{t('{us} to move.', { us })}</b>
          {isMine
            ? canCapture
              ? ` ${t('Tap or drag a piece. Those in a dashed box can capture.')}`
              : ` ${t('Tap or drag a piece.')}`
            : canCapture
              ? ` ${t('Those in a dashed box can capture.')}`
              : ''}
        </p>
      )}
    </>
  )
}
