import type { ComponentProps, ReactNode } from 'react'
import type { PictureName } from '@generated/pictures'
import { cx } from '@styled/css'
import { prompt } from '@styled/recipes'
import { Avatar } from '@/components/ui/Avatar'
import { Picture } from '@/components/ui/Picture'
import type { Color } from '@/lib/players/looks'

interface PromptProps extends ComponentProps<'p'> {
  /** Whom it is about. Their avatar leads the line, unless there is a `picture`. */
  seat?: ComponentProps<typeof Avatar>['looks']
  picture?: PictureName
  /** Of the avatar or the picture. */
  size?: string
  tint?: Color
  /** Sets it on a rounded ground, as suits a verdict. */
  isPill?: boolean
}

/** The line that says what to do, or what has just happened. With `role="status"`, each change of it is spoken. */
export function Prompt({
  seat,
  picture,
  size = '1.4em',
  tint,
  isPill,
  className,
  children,
  ...rest
}: PromptProps): ReactNode {
  return (
    <p {...rest} data-tint={tint} className={cx(prompt({ isPill }), className)}>
      {picture ? (
        <Picture key={picture} name={picture} size={size} />
      ) : (
        seat && <Avatar looks={seat} size={size} />
      )}
      <span>{children}</span>
    </p>
  )
}
