'use client'
import { usePathname } from 'next/navigation'
import type { ReactNode } from 'react'
import type { PictureName } from '@generated/pictures'
import { css } from '@styled/css'
import { useMe } from '@/components/data/queries'
import { LinkButton } from '@/components/ui/Button'
import { worded } from '@/lib/language/words'

export interface Place {
  href: string
  label: string
  picture: PictureName
  isForAdults?: boolean
}

const link = css({
  px: { base: '0', sm: '2', xl: '2.5' },
  xlDown: { flexDirection: 'column', gap: '0' },
  smDown: { flex: '1 0 auto', minW: '11' },
  '&[aria-current]': { bg: 'tint.soft', color: 'tint.ink' },
})

export function PlaceLink({ href, label, picture, isForAdults }: Place): ReactNode {
  const isHere = `${usePathname()}/`.startsWith(`${href}/`)
  if (useMe().data?.isPupil && isForAdults) return null
  return (
    <LinkButton
      href={href}
      prefetch={false}
      look="ghost"
      picture={picture}
      aria-current={isHere || undefined}
      className={link}
    >
      <span className={css({ fontSize: { base: '0.6875rem', sm: 'xs', xl: 'md' } })}>{worded(label)}</span>
    </LinkButton>
  )
}
