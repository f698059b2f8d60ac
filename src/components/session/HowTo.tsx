import type { ReactNode } from 'react'
import type { PictureName } from '@generated/pictures'
import { cx } from '@styled/css'
import { howTo, type HowToVariantProps } from '@styled/recipes'
import { Picture } from '@/components/ui/Picture'

/** The steps of a game's `HowToPlay`. */
export function HowTo({
  layout,
  className,
  children,
}: HowToVariantProps & { className?: string; children: ReactNode }): ReactNode {
  return <ol className={cx(howTo({ layout }), className)}>{children}</ol>
}

interface HowToStepProps {
  picture?: PictureName
  /** A drawing of the game's own, in place of a picture. Screen readers pass over it. */
  art?: ReactNode
  children: ReactNode
}

export function HowToStep({ picture, art, children }: HowToStepProps): ReactNode {
  return (
    <li>
      {picture ? <Picture name={picture} size={32} /> : <div aria-hidden>{art}</div>}
      <span>{children}</span>
    </li>
  )
}
