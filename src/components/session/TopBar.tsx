'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { IconButton } from '@/components/ui/Button'
import { Picture } from '@/components/ui/Picture'
import { usePreference } from '@/components/ui/preference'
import { soundOn } from '@/components/ui/sound'
import { t, worded } from '@/lib/language/words'
import { useTable } from './table'

const bar = css({
  display: 'flex',
  alignItems: 'center',
  gap: { base: '0', md: '1' },
  flexShrink: 0,
  h: { base: '12', md: '16' },
  px: { base: '1', md: '3' },
})
const title = css({
  display: 'flex',
  alignItems: 'center',
  gap: '2',
  minW: '0',
  me: 'auto',
  fontSize: { base: 'lg', md: 'xl' },
  fontWeight: 'black',
})

export function GameTitle(): ReactNode {
  const { icon, displayName } = useTable().game.manifest
  return (
    <span className={css({ display: 'flex', alignItems: 'center', gap: '2', minW: '0' })}>
      <Picture name={icon} />
      <span className={css({ truncate: true })}>{worded(displayName)}</span>
    </span>
  )
}

export function MuteButton(): ReactNode {
  const isOn = usePreference(soundOn)
  return (
    <IconButton
      picture={isOn ? 'speaker-high-volume' : 'muted-speaker'}
      label={isOn ? t('Turn sounds off') : t('Turn sounds on')}
      onClick={() => soundOn.set(!isOn)}
    />
  )
}

/** The strip above a game: the way out, what this is, and buttons. */
export function TopBar({
  heading,
  canExit = true,
  children,
}: {
  heading: ReactNode
  canExit?: boolean
  children: ReactNode
}): ReactNode {
  const { exit } = useTable()
  return (
    <header className={bar}>
      {canExit && <IconButton picture="house" label={t('Home')} onClick={exit} />}
      <div className={title}>{heading}</div>
      {children}
    </header>
  )
}
