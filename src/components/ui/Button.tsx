import Link from 'next/link'
import type { ComponentProps, ReactNode } from 'react'
import type { PictureName } from '@generated/pictures'
import { cx } from '@styled/css'
import { button, type ButtonVariantProps } from '@styled/recipes'
import { Icon, type IconName } from './Icon'
import { Picture } from './Picture'

type Dressing = ButtonVariantProps & { picture?: PictureName; icon?: IconName }

function Emblem({ picture, icon }: Dressing): ReactNode {
  if (picture) return <Picture name={picture} />
  return icon && <Icon name={icon} />
}

export function Button({
  look,
  size,
  picture,
  icon,
  className,
  children,
  ...rest
}: Dressing & ComponentProps<'button'>): ReactNode {
  return (
    <button type="button" {...rest} className={cx(button({ look, size }), className)}>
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
