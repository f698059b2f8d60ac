import { memo, type FC } from 'react'
import type { PictureName } from '@generated/pictures'
import { css, cx } from '@styled/css'

interface PictureProps {
  /** A Fluent Emoji's name. Writing it in quotes anywhere in the source is what bundles it. */
  name: PictureName
  size?: number | string
  /** Without one, the picture is decoration and screen readers pass over it. */
  label?: string
  className?: string
}

const picture = css({
  display: 'inline-block',
  flexShrink: 0,
  maxW: 'none',
  userSelect: 'none',
  pointerEvents: 'none',
})

/** A bundled picture, the same on every device, which emoji are not. */
export const Picture: FC<PictureProps> = memo(function Picture({
  name,
  size = '1.4em',
  label = '',
  className,
}) {
  return (
    <img
      src={`/pictures/${name}.svg`}
      alt={label}
      draggable={false}
      style={{ width: size, height: size }}
      className={cx(picture, className)}
    />
  )
})
