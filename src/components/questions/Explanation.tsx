import type { ReactNode } from 'react'
import { css } from '@styled/css'
import type { Solution } from '@/lib/questions/question'
import { DrawingView } from './DrawingView'
import { Words } from './Words'

const text = css({
  color: 'ink',
  fontWeight: 'bold',
  lineHeight: 'snug',
  whiteSpace: 'pre-line',
  overflowWrap: 'anywhere',
})
const picture = css({ flex: '1 1 0', minH: '5em', w: 'full' })

/** How the answer is worked out. Its parent is a flex column. */
export function Explanation({
  explanation,
  size,
}: Required<Pick<Solution, 'explanation'>> & { size?: string }): ReactNode {
  return (
    <>
      {explanation.drawing && <DrawingView drawing={explanation.drawing} className={picture} />}
      <p dir="auto" className={text} style={{ fontSize: size }}>
        <Words text={explanation.text} />
      </p>
    </>
  )
}
