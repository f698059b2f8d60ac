import Link from 'next/link'
import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { chip } from '@styled/recipes'
import { GameCover } from '@/components/session/GameCover'
import type { GameManifest } from '@/lib/arcade/engine/manifest'

export const shelf = css({
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fill, minmax(min(100%, 260px), 1fr))',
  gap: { base: '3', md: '5' },
})

export const gameCard = css({
  display: 'flex',
  flexDirection: 'column',
  gap: '1.5',
  w: 'full',
  h: 'full',
  p: '3',
  bg: 'card',
  border: '2px solid {colors.line}',
  borderRadius: 'panel',
  boxShadow: '0 4px 0 {colors.line}',
  textAlign: 'start',
  cursor: 'pointer',
  transition: 'translate 150ms, box-shadow 150ms, border-color 150ms',
  '&:is(:hover, [aria-current])': {
    translate: '0 -3px',
    borderColor: 'tint.solid',
    boxShadow: '0 7px 0 {colors.tint.solid}',
  },
})

export function GameCardFace({ game }: { game: GameManifest }): ReactNode {
  const { displayName, description, minPlayers, maxPlayers, playerCounts, chips } = game
  const range = minPlayers === maxPlayers ? minPlayers : `${Math.max(1, minPlayers)}–${maxPlayers}`
  return (
    <>
      <GameCover manifest={game} />
      <span className={css({ mt: '1', textStyle: 'heading' })}>{displayName}</span>
      <span className={css({ color: 'muted', lineHeight: 'snug' })}>{description}</span>
      <span className={css({ display: 'flex', flexWrap: 'wrap', gap: '1', mt: 'auto', pt: '1' })}>
        <span className={cx(chip(), css({ bg: 'sunken', color: 'ink' }))}>
          {playerCounts?.join(' or ') ?? range} {maxPlayers === 1 ? 'player' : 'players'}
        </span>
        {chips.map((text) => (
          <span key={text} className={chip()}>
            {text}
          </span>
        ))}
      </span>
    </>
  )
}

/** The games, each leading to play on this screen. */
export function GameShelf({ games }: { games: GameManifest[] }): ReactNode {
  return (
    <ul className={shelf}>
      {games
        .filter(({ available }) => available)
        .map((game) => (
          <li key={game.name} data-tint={game.color}>
            <Link href={`/arcade/${game.name}`} prefetch={false} className={gameCard}>
              <GameCardFace game={game} />
            </Link>
          </li>
        ))}
    </ul>
  )
}
