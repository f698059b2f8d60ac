import type { ReactNode } from 'react'
import { css } from 'abacade/sdk'
import { DrawingView, Words } from 'abacade/sdk/question-screens'
import type { Side } from '../types'

const art = css({ flex: '1 1 0', w: 'full', minH: '0', objectFit: 'contain' })
const words = css({
  maxW: 'full',
  lineHeight: '1.05',
  textAlign: 'center',
  overflowWrap: 'anywhere',
  '&[data-tint]': { color: 'tint.ink' },
})

/** In hundredths of the card: the longest word fits on a line, and all of them on the card. */
function sizeOf(text: string, hasArt: boolean): number {
  const longestWord = Math.max(...text.split(/\s/).map((word) => word.length))
  return Math.min(hasArt ? 13 : 44, 140 / longestWord, (hasArt ? 65 : 105) / Math.sqrt(text.length))
}

/** A question or an answer from a source. An answer's words only name its picture. */
export function SideArt({
  side: { text, picture, drawing },
  isAnswer,
}: {
  side: Side
  isAnswer: boolean
}): ReactNode {
  const hasArt = Boolean(picture ?? drawing)
  return (
    <>
      {!(isAnswer && hasArt) && (
        <span
          dir="auto"
          data-tint={isAnswer ? 'blue' : undefined}
          className={words}
          style={{ fontSize: `${sizeOf(text, hasArt)}cqmin` }}
        >
          <Words text={text} />
        </span>
      )}
      {picture && <img src={picture} alt="" className={art} />}
      {drawing && <DrawingView drawing={drawing} className={art} />}
    </>
  )
}
