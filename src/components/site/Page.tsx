import Link from 'next/link'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { UncountedGames } from '@/components/hot-seat/UncountedGames'
import { PupilBar } from '@/components/pupil/PupilBar'
import { phrase } from '@/lib/language/phrase'
import { t } from '@/lib/language/words'
import { PlaceLink, type Place } from './PlaceLink'
import { SettingsButton } from './SettingsButton'

const PLACES: Place[] = [
  { href: '/arcade', label: phrase('Games'), picture: 'game-die' },
  { href: '/practice', label: phrase('Practice'), picture: 'seedling' },
  { href: '/games', label: phrase('Records'), picture: 'trophy' },
  { href: '/classes', label: phrase('Classes'), picture: 'school', isForAdults: true },
  { href: '/decks', label: phrase('Decks'), picture: 'card-index-dividers', isForAdults: true },
  { href: '/create', label: phrase('Print'), picture: 'printer', isForAdults: true },
  { href: '/account', label: phrase('Account'), picture: 'key', isForAdults: true },
]

const column = css({ w: 'full', maxW: '75rem', mx: 'auto', px: { base: '3', md: '6' } })
const bar = css({
  display: 'flex',
  alignItems: 'center',
  minH: { base: '14', md: '20' },
  smDown: { flexWrap: 'wrap', mb: '2' },
  _print: { display: 'none' },
})
const logo = css({
  display: 'flex',
  alignItems: 'center',
  gap: '2',
  minH: '11',
  minW: '11',
  me: 'auto',
  fontSize: { base: 'xl', md: '3xl' },
  fontWeight: 'black',
})
// A phone has no room for the places beside the logo, so they get a row of their own.
const places = css({
  display: 'flex',
  minW: '0',
  overflowX: 'auto',
  md: { p: '1.5' },
  smDown: { order: 1, w: 'full', flexWrap: 'wrap', overflowX: 'visible' },
})
const body = css({
  display: 'flex',
  flexDirection: 'column',
  gap: { base: '5', md: '8' },
  flex: '1',
  pb: '10',
})

/** The frame of every page that is not a game. */
export function Page({ title, children }: { title?: string; children: ReactNode }): ReactNode {
  return (
    <div className={css({ display: 'flex', flexDirection: 'column', minH: '100dvh' })}>
      <UncountedGames />
      <header className={`${column} ${bar}`}>
        <Link href="/" prefetch={false} className={logo}>
          <img src="/icon.svg" alt="" className={css({ boxSize: '1.5em' })} />
          Abacade
        </Link>
        <nav aria-label={t('Main')} className={places}>
          {PLACES.map((place) => (
            <PlaceLink key={place.href} {...place} />
          ))}
        </nav>
        <SettingsButton />
      </header>
      <main className={`${column} ${body}`}>
        <PupilBar />
        {title && <h1 className={css({ textStyle: 'title' })}>{title}</h1>}
        {children}
      </main>
    </div>
  )
}
