import type { ReactNode } from 'react'
import type { PictureName } from '@generated/pictures'
import { css, cx } from '@styled/css'
import { panel } from '@styled/recipes'
import { stack } from '@/components/ui/layout'
import { Picture } from '@/components/ui/Picture'

const title = css({
  display: 'flex',
  alignItems: 'center',
  gap: '2',
  textStyle: 'heading',
  overflowWrap: 'anywhere',
})

export function Card({
  picture,
  heading,
  children,
}: {
  picture: PictureName
  heading: ReactNode
  children: ReactNode
}): ReactNode {
  return (
    <section className={cx(panel(), stack)}>
      <h2 className={title}>
        <Picture name={picture} size={36} />
        <span>{heading}</span>
      </h2>
      {children}
    </section>
  )
}

/** Says that something worked, where nothing else on the page would show it. */
export function Done({ children }: { children: ReactNode }): ReactNode {
  return (
    <p
      role="status"
      className={css({
        px: '3',
        py: '2',
        bg: 'green.soft',
        color: 'green.ink',
        borderRadius: 'control',
        fontWeight: 'bold',
      })}
    >
      {children}
    </p>
  )
}

const secret = css({
  p: '3',
  borderWidth: '2px',
  borderStyle: 'dashed',
  borderColor: 'outline',
  borderRadius: 'control',
  fontFamily: 'monospace',
  fontSize: { base: 'xl', sm: '3xl' },
  fontWeight: 'bold',
  textAlign: 'center',
  userSelect: 'all',
})

/** A password or a code, to be copied by hand. */
export function Secret({ children }: { children: string }): ReactNode {
  return (
    <p data-secret className={secret}>
      {children}
    </p>
  )
}
