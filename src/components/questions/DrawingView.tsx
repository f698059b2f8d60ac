import { memo, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { worded, wordedMaths } from '@/lib/language/words'
import type { Drawing } from '@/lib/questions/drawing'

const ANCHORS = { left: 'start', center: 'middle', right: 'end' } as const
const PAPER_MARGIN = 6

// A number line or a sum keeps its direction in any language.
const sheet = css({
  direction: 'ltr',
  fontWeight: 'extrabold',
  strokeLinecap: 'round',
  strokeLinejoin: 'round',
})

/** It is on white in both themes, since its colours are its own. */
export const DrawingView = memo(function DrawingView({
  drawing,
  className,
}: {
  drawing: Drawing
  className?: string
}): ReactNode {
  const { label, shapes } = drawing
  const paper = {
    x: -PAPER_MARGIN,
    y: -PAPER_MARGIN,
    width: drawing.width + 2 * PAPER_MARGIN,
    height: drawing.height + 2 * PAPER_MARGIN,
  }
  return (
    <svg
      role="img"
      aria-label={worded(label)}
      viewBox={Object.values(paper).join(' ')}
      className={cx(sheet, className)}
    >
      <rect {...paper} rx={PAPER_MARGIN} fill="#fff" />
      {shapes.map((shape, key) =>
        shape.kind === 'path' ? (
          <path
            key={key}
            d={shape.d}
            fill={shape.fill ?? 'none'}
            stroke={shape.stroke}
            strokeWidth={shape.strokeWidth}
          />
        ) : (
          <text
            key={key}
            x={shape.x}
            y={shape.y}
            fontSize={shape.size}
            fill={shape.fill ?? '#000'}
            textAnchor={ANCHORS[shape.align ?? 'left']}
          >
            {wordedMaths(shape.text)}
          </text>
        ),
      )}
    </svg>
  )
})
