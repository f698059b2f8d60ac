'use client'
import { useEffect, useRef, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Avatar } from '@/components/ui/Avatar'
import { Button } from '@/components/ui/Button'
import { Picture } from '@/components/ui/Picture'
import type { Seat } from '@/lib/arcade/game/seat'
import { t } from '@/lib/language/words'

const cover = css({
  display: 'flex',
  flexDirection: 'column',
  alignItems: 'center',
  // Centred, and yet all of it can be scrolled to when it does not fit.
  '&::before, &::after': { content: '""', m: 'auto' },
  gap: '0.7em',
  flex: '1',
  minH: '0',
  p: '3',
  overflowY: 'auto',
  bg: 'tint.soft',
  border: '3px solid {colors.tint.solid}',
  borderRadius: 'panel',
  fontSize: 'clamp(16px, 3.6cqmin, 32px)',
  textAlign: 'center',
  overflowWrap: 'anywhere',
})
const under = css({ display: 'flex', flexDirection: 'column', flex: '1', minH: '0' })
const row = css({ display: 'flex', flexWrap: 'wrap', justifyContent: 'center', gap: '2' })

interface ScreenCoverProps {
  /** The next player to look alone, or everybody. Without either, the screen is uncovered. */
  waitsFor: Seat | 'everybody' | undefined
  onLift(): void
  /** Further buttons on the cover. */
  extras?: ReactNode
  children: ReactNode
}

/**
 * Stands in for its children while a shared screen changes hands. They are unmounted, so that nothing of the last
 * player's, not even the keyboard's place, is left for the next. It fills a flex column.
 */
export function ScreenCover({ waitsFor, onLift, extras, children }: ScreenCoverProps): ReactNode {
  const lift = useRef<HTMLButtonElement>(null)
  const content = useRef<HTMLDivElement>(null)
  const seat = waitsFor === 'everybody' ? undefined : waitsFor
  const awaited = seat?.playerId ?? waitsFor
  const wasCovered = useRef(false)
  useEffect(() => {
    if (awaited) lift.current?.focus()
    else if (wasCovered.current)
      content.current?.querySelector<HTMLElement>('[tabindex="0"], button:enabled:not([tabindex])')?.focus()
    wasCovered.current = awaited !== undefined
  }, [awaited])

  if (!waitsFor)
    return (
      <div ref={content} className={under}>
        {children}
      </div>
    )
  return (
    <section aria-label={t('Covered screen')} data-tint={seat?.color} className={cover}>
      {seat ? <Avatar looks={seat} size="5em" /> : <Picture name="eyes" size="5em" />}
      <h2 className={css({ fontSize: '1.6em', fontWeight: 'black', lineHeight: 'tight' })}>
        {seat ? t('Pass the screen to {name}', { name: seat.name }) : t('Everybody can look now')}
      </h2>
      {seat && <p>{t('Everybody else, look away.')}</p>}
      <Button ref={lift} look="solid" size="large" className={css({ maxW: 'full' })} onClick={onLift}>
        {seat ? t('I am {name}', { name: seat.name }) : t('Show us')}
      </Button>
      {extras && <div className={row}>{extras}</div>}
    </section>
  )
}
