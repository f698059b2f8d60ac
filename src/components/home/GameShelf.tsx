import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { chip } from '@styled/recipes'
import { GameCover } from '@/components/session/GameCover'
import type { GameManifest } from '@/lib/arcade/game/manifest'
import { t, worded, wordList } from '@/lib/language/words'

export const shelf = css({
  display: 'grid',
  gridTemplateColumns: { base: 'minmax(0, 1fr)', sm: 'repeat(auto-fill, minmax(14.5rem, 1fr))' },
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

const face = css({
  display: 'flex',
  flexDirection: 'column',
  gap: '1.5',
  flex: '1',
  // On a phone, the cover stands beside the words, so that several games show at once.
  smDown: {
    display: 'grid',
    gridTemplateColumns: '36% minmax(0, 1fr)',
    alignContent: 'start',
    gap: '0 0.75rem',
    '& > img': { gridRow: 'span 2', alignSelf: 'center' },
    '& > :last-child': { gridColumn: 'span 2', pt: '2' },
  },
})

export function GameCardFace({ game }: { game: GameManifest }): ReactNode {
  const { displayName, description, minPlayers, maxPlayers, playerCounts, ages, chips } = game
  const range = minPlayers === maxPlayers ? minPlayers : `${Math.max(1, minPlayers)}–${maxPlayers}`
  return (
    <span className={face}>
      <GameCover manifest={game} />
      <span className={css({ sm: { mt: '1' }, textStyle: 'heading' })}>{worded(displayName)}</span>
      <span className={css({ color: 'muted', lineHeight: 'snug', smDown: { fontSize: 'sm' } })}>
        {worded(description)}
      </span>
      <span className={css({ display: 'flex', flexWrap: 'wrap', gap: '1', mt: 'auto', pt: '1' })}>
        <span className={cx(chip(), css({ bg: 'sunken', color: 'ink' }))}>
          {t('{range} {most, plural, one {player} other {players}}', {
            range: playerCounts ? wordList(playerCounts, 'or') : range,
            most: maxPlayers,
          })}
        </span>
        {ages && (
          <span className={cx(chip(), css({ bg: 'sunken', color: 'ink' }))}>
            {t('Ages {age}–{age2}', { age: ages[0], age2: ages[1] })}
          </span>
        )}
        {chips.map((text) => (
          <span key={text} className={chip()}>
            {worded(text)}
          </span>
        ))}
      </span>
    </span>
  )
}
