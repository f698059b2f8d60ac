'use client'
import type { UseQueryResult } from '@tanstack/react-query'
import Link from 'next/link'
import type { ReactNode } from 'react'
import type { PictureName } from '@generated/pictures'
import { css, cx } from '@styled/css'
import { panel } from '@styled/recipes'
import { Avatar } from '@/components/ui/Avatar'
import { Icon } from '@/components/ui/Icon'
import { cluster, heading, note, stack } from '@/components/ui/layout'
import { Loading } from '@/components/ui/Notice'
import { Picture } from '@/components/ui/Picture'
import { Trouble } from '@/components/ui/Trouble'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import type { Face } from '@/lib/clubs/views'
import { t } from '@/lib/language/words'
import { MEDALS } from './wording'

export const rows = css({
  display: 'grid',
  gridTemplateColumns: 'minmax(0, 1fr)',
  alignContent: 'start',
  gap: '1.5',
})

export const row = css({
  display: 'flex',
  alignItems: 'center',
  gap: '0.5em',
  minH: '2.75em',
  px: '0.6em',
  py: '0.25em',
  bg: 'sunken',
  borderRadius: 'control',
  lineHeight: 'tight',
  '&[data-own]': { bg: 'tint.soft', outline: '2px solid {colors.tint.solid}', outlineOffset: '-2px' },
  '&[data-wraps]': { flexWrap: 'wrap', py: '0.5em' },
  '&:is(a):hover': { bg: 'line' },
})

export const grow = css({ flex: '1 1 8em', minW: '0', overflowWrap: 'anywhere' })

export const columns = css({
  display: 'grid',
  gridTemplateColumns: { base: 'minmax(0, 1fr)', md: 'repeat(2, minmax(0, 1fr))' },
  alignItems: 'start',
  gap: '4',
})

export const figure = css({
  fontWeight: 'black',
  fontSize: '1.2em',
  fontVariantNumeric: 'tabular-nums',
  whiteSpace: 'nowrap',
})

/** Shows what has arrived, and goes on showing it while the network is away, but not once it is no longer ours to see. */
export function Loaded<Data>({
  query: { data, error },
  children,
}: {
  query: UseQueryResult<Data>
  children(data: Data): ReactNode
}): ReactNode {
  const isGone = isRefusal(error) && error.code === 'not-found'
  if (data !== undefined && !isGone) return children(data)
  return error ? <Trouble error={error} /> : <Loading />
}

interface SectionProps {
  picture: PictureName
  title: string
  /** Beside the title. */
  tools?: ReactNode
  children: ReactNode
}

export function Section({ picture, title, tools, children }: SectionProps): ReactNode {
  return (
    <section aria-label={title} className={cx(panel(), stack)}>
      <div className={cluster}>
        <Picture name={picture} size={30} />
        <h2 className={cx(heading, css({ me: 'auto' }))}>{title}</h2>
        {tools}
      </div>
      {children}
    </section>
  )
}

/** A page's title, under the way back. */
export function Masthead({
  back,
  title,
  detail,
  children,
}: {
  back?: { href: string; label: string }
  title: string
  detail?: ReactNode
  children?: ReactNode
}): ReactNode {
  return (
    <div className={cx(cluster, css({ _print: { display: 'none' } }))}>
      <div className={css({ flex: '1 1 14em', minW: '0', overflowWrap: 'anywhere' })}>
        {back && (
          <Link
            href={back.href}
            className={css({
              display: 'inline-flex',
              alignItems: 'center',
              minH: '11',
              color: 'tint.ink',
              fontWeight: 'extrabold',
            })}
          >
            <Icon name="back" /> <bdi>{back.label}</bdi>
          </Link>
        )}
        <h1 className={css({ textStyle: 'title' })}>
          <bdi>{title}</bdi>
        </h1>
        {detail && <p className={css({ color: 'muted' })}>{detail}</p>}
      </div>
      {children}
    </div>
  )
}

export function Named({
  face,
  away,
  children,
}: {
  face: Face
  away?: boolean
  children?: ReactNode
}): ReactNode {
  return (
    <span
      className={css({
        display: 'flex',
        alignItems: 'center',
        gap: '0.4em',
        flex: '1',
        minW: '0',
        fontWeight: 'extrabold',
      })}
    >
      <Avatar looks={face} size="2em" away={away} />
      <bdi className={css({ truncate: true })}>{face.name}</bdi>
      {children}
    </span>
  )
}

export function Place({ place }: { place: number }): ReactNode {
  const medal = MEDALS[place - 1]
  return medal ? (
    <Picture name={medal} size="1.7em" label={t('Place {place}', { place })} />
  ) : (
    <b className={css({ flexShrink: 0, w: '1.7em', textAlign: 'center' })}>{place}</b>
  )
}

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return <p className={cx(note, css({ fontSize: 'md' }))}>{children}</p>
}
