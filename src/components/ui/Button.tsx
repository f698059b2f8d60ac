import Link from 'next/link'
import type { ComponentProps, ReactNode } from 'react'
import type { PictureName } from '@generated/pictures'
import { cx } from '@styled/css'
import { button, type ButtonVariantProps } from '@styled/recipes'
import { Icon, type IconName } from './Icon'
import { Picture } from './Picture'
import { holdPress } from './press-guard'

type Dressing = ButtonVariantProps & { picture?: PictureName; icon?: IconName }

function Emblem({ picture, icon }: Dressing): ReactNode {
  if (picture) return <Picture name={picture} />
  return icon && <Icon name={icon} />
}

/** Buttons with these icons step through something, so they are pressed quickly on purpose. */
const STEPPING: (IconName | undefined)[] = ['back', 'forward', 'up', 'down', 'undo', 'erase', 'minus']

/** A double press counts once, and so do all presses until a promise that `onClick` returns has settled. */
export function Button({
  look,
  size,
  picture,
  icon,
  className,
  children,
  onClick,
  ...rest
}: Dressing & ComponentProps<'button'>): ReactNode {
  const isStepper = STEPPING.includes(icon) || (icon === 'plus' && !children)
  const press: typeof onClick = (event) => {
    const work: unknown = onClick?.(event)
    if (work instanceof Promise) holdPress(work)
  }
  return (
    <button
      type="button"
      data-presses={isStepper ? 'many' : 'once'}
      {...rest}
      onClick={onClick && press}
      className={cx(button({ look, size }), className)}
    >
      <Emblem picture={picture} icon={icon} />
      {children}
    </button>
  )
}

export function LinkButton({
  look,
  size,
  picture,
  icon,
  className,
  children,
  ...rest
}: Dressing & ComponentProps<typeof Link>): ReactNode {
  return (
    <Link {...rest} className={cx(button({ look, size }), className)}>
      <Emblem picture={picture} icon={icon} />
      {children}
    </Link>
  )
}

/** A button that shows only its icon or picture. */
export function IconButton({
  label,
  look = 'ghost',
  ...rest
}: Dressing & ComponentProps<'button'> & { label: string }): ReactNode {
  return <Button aria-label={label} title={label} look={look} size="icon" {...rest} />
}
