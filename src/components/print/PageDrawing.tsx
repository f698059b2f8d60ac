import { memo, type ReactNode } from 'react'
import { BLACK, type Figure, type Printout, type Shape } from '@/lib/print/shapes'
import type { Typesetter } from '@/lib/print/typesetter'
import { familyOf } from './use-typesetter'

function drawFigure(figure: Figure, key: number): ReactNode {
  const { fill = 'none', stroke, strokeWidth, dash } = figure
  const paint = { fill, stroke, strokeWidth, strokeDasharray: dash?.join(' ') }
  switch (figure.kind) {
    case 'rect': {
      const { x, y, width, height, radius } = figure
      return <rect key={key} x={x} y={y} width={width} height={height} rx={radius} {...paint} />
    }
    case 'circle':
      return <circle key={key} cx={figure.x} cy={figure.y} r={figure.radius} {...paint} />
    case 'line':
      return <line key={key} x1={figure.x1} y1={figure.y1} x2={figure.x2} y2={figure.y2} {...paint} />
    case 'path':
      return <path key={key} d={figure.d} {...paint} />
  }
}

function draw(shapes: Shape[], type: Typesetter): ReactNode {
  return shapes.map((shape, key) => {
    if (shape.kind === 'group') {
      const { x, y, turn = 0, scale = 1 } = shape
      return (
        <g key={key} transform={`translate(${x} ${y}) rotate(${turn}) scale(${scale})`}>
          {draw(shape.shapes, type)}
        </g>
      )
    }
    if (shape.kind !== 'text') return drawFigure(shape, key)
    return type.place(shape).map(({ text, font, x, width }, run) => (
      <text
        key={`${key} ${run}`}
        x={x}
        y={shape.y}
        textLength={width}
        fill={shape.fill ?? BLACK}
        fontSize={shape.size}
        fontFamily={familyOf(font)}
        style={{ whiteSpace: 'pre' }}
      >
        {text}
      </text>
    ))
  })
}

interface PageDrawingProps {
  printout: Printout
  index: number
  type: Typesetter
}

export const PageDrawing = memo(function PageDrawing({ printout, index, type }: PageDrawingProps): ReactNode {
  const { width, height } = printout.size
  return (
    <svg
      viewBox={`0 0 ${width} ${height}`}
      fontWeight="normal"
      textRendering="geometricPrecision"
      aria-hidden
    >
      {draw(printout.page(index), type)}
    </svg>
  )
})
