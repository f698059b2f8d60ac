import { memo, type ComponentProps, type FC, type FocusEvent, type MouseEvent } from 'react'
import { css } from '@styled/css'
import { areAlike } from '@/components/ui/alike'
import type { Square } from '@/lib/arcade/game/grid'

const tile = css({
  display: 'grid',
  placeItems: 'center',
  lineHeight: '1',
  touchAction: 'manipulation',
  '--plain': { base: '#FBEED3', _dark: '#4A3F34' },
  '--ground': 'var(--plain)',
  bg: 'var(--ground)',
  '@supports (color: color-mix(in srgb, red, red))': {
    '&[data-tint]': { '--ground': 'color-mix(in srgb, {colors.tint.solid} 18%, var(--plain))' },
    '&[data-shaded]': {
      bgColor: 'color-mix(in srgb, {colors.wood.dark} 16%, var(--ground))',
      _dark: { bgColor: 'color-mix(in srgb, black 22%, var(--ground))' },
    },
  },
  '@supports not (color: color-mix(in srgb, red, red))': {
    '&[data-shaded]': { '--plain': { base: '#E9D7B8', _dark: '#3A3129' } },
    '&[data-tint]': { '--ground': '{colors.tint.soft}' },
  },
  '&[data-last]': {
    backgroundImage: 'linear-gradient(#F5C52A66 0 0)',
    boxShadow: 'inset 0 0 0 0.04em {colors.gold.ink}',
  },
  '&[aria-pressed=true]': {
    backgroundImage: 'linear-gradient(#3FB55088 0 0)',
    boxShadow: 'inset 0 0 0 0.08em {colors.green.ink}',
  },
  '&[data-selectable]': { cursor: 'grab', touchAction: 'none' },
  '&[data-target]': { cursor: 'pointer' },
  _focusVisible: { zIndex: 1, outlineOffset: '0' },
})

export type TileEvents = {
  focus(square: Square, event: FocusEvent): void
  click(square: Square, event: MouseEvent): void
}

interface TileProps extends Pick<
  ComponentProps<'button'>,
  'aria-label' | 'aria-pressed' | 'tabIndex' | 'children'
> {
  square: Square
  x: number
  y: number
  /** Without them it is only drawn. */
  events?: TileEvents
}

/** One square. A tap changes a few of a board's hundred, and only those are drawn again. */
export const Tile: FC<TileProps> = memo(function Tile({ square, x, y, events, ...rest }) {
  const looks = { ...rest, className: tile, style: { gridColumn: x + 1, gridRow: y + 1 } }
  if (!events) return <div {...looks} />
  return (
    <button
      type="button"
      data-turns
      onFocus={(event) => events.focus(square, event)}
      onClick={(event) => events.click(square, event)}
      {...looks}
    />
  )
}, areAlike)
