import type { ReactNode } from 'react'
import { css } from 'abacade/sdk'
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
  const [us, them] = [SIDE_NAMES[mover], SIDE_NAMES[otherSide(mover)]]
  const { capture, ambush, harmony } = last ?? {}
  return (
    <>
      {ending?.reason === 'harmony' && (
        <Note tint="purple" sum={ending.harmony.values.join(', ')}>
          The harmony stands!
        </Note>
      )}
      {harmony && !ending && (
        <Note tint="purple">
          {them} declared a harmony: <b>{harmony.values.join(', ')}</b> {us} must break it now, or lose.
        </Note>
      )}
      {last && (
        <p className={css({ srOnly: true })}>
          {them} moved from {grid.nameOf(last.from)} to {grid.nameOf(last.to)}.
        </p>
      )}
      {capture && (
        <Note tint="red" sum={capture.sum}>
          {them} took {capture.targetValue}:
        </Note>
      )}
      {ambush && (
        <Note tint="blue" sum={ambush.sum}>
          {them} ambushed {ambush.value}:
        </Note>
      )}
      {!ending && (
        <p>
          <b className={css({ fontWeight: 'black' })}>{us} to move.</b>
          {isMine && ' Tap or drag a piece.'}
          {canCapture && ' Those in a dashed box can capture.'}
        </p>
      )}
    </>
  )
}
