'use client'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { panel } from '@styled/recipes'
import { useGames } from '@/components/data/queries'
import { gameCard } from '@/components/home/GameShelf'
import { GameCover } from '@/components/session/GameCover'
import { Avatar } from '@/components/ui/Avatar'
import { Button } from '@/components/ui/Button'
import { cluster, heading, stack } from '@/components/ui/layout'
import { Loading, Notice } from '@/components/ui/Notice'
import { Toggle } from '@/components/ui/Toggle'
import { Trouble } from '@/components/ui/Trouble'
import { rich } from '@/components/ui/rich'
import { t, worded } from '@/lib/language/words'
import type { BreakChoice, BreakMenu } from '@/lib/practice/break-games'

const page = css({ w: 'full', maxW: '1760px', m: 'auto', p: { base: '3', md: '5' } })
const shelf = css({
  display: 'flex',
  flexWrap: 'wrap',
  justifyContent: 'center',
  gap: { base: '3', md: '5' },
  '& > li': { w: { base: 'calc(50% - 6px)', md: '340px', lg: '216px', '2xl': '320px' } },
})
const title = css({ textStyle: 'title', textAlign: 'center', overflowWrap: 'anywhere' })
const narrow = css({ w: 'full', maxW: '700px', mx: 'auto' })
const gameName = css({
  fontSize: { base: 'md', md: '2xl', lg: 'xl' },
  fontWeight: 'black',
  textAlign: 'center',
})

interface BreakPickerProps {
  name: string
  breakId: string
  menu: BreakMenu
  disabled: boolean
  onChoose(choice: BreakChoice): void
}

export function BreakPicker({ name, breakId, menu, disabled, onChoose }: BreakPickerProps): ReactNode {
  const { data: manifests, error } = useGames()
  const [invites, setInvites] = useState(false)
  if (!manifests) return error ? <Trouble error={error} /> : <Loading />
  const offered = manifests.filter((game) => menu.games.includes(game.name))
  if (offered.length === 0)
    return (
      <Notice
        picture="sunflower"
        title={t('Time for a stretch')}
        text={t('There is no game for this break.')}
      />
    )
  return (
    <main className={css({ display: 'flex', flex: '1', overflowY: 'auto' })}>
      <div className={cx(stack, page)}>
        <h1 className={title}>{rich('Break time, {name}!', { name: <bdi>{name}</bdi> })}</h1>
        {menu.hasClassmates && offered.some(({ maxPlayers }) => maxPlayers > 1) && (
          <div className={css({ mx: 'auto' })}>
            <Toggle label={t('Play with a classmate')} checked={invites} onChange={setInvites} />
          </div>
        )}
        {menu.invitations.map(({ room, game, from }) => (
          <div key={room} data-tint={from.color} className={cx(panel(), cluster, narrow)}>
            <Avatar looks={from} size={48} />
            <p className={cx(heading, css({ flex: '1', minW: '0', overflowWrap: 'anywhere' }))}>
              {rich('{name} wants to play {game}', {
                name: <bdi>{from.name}</bdi>,
                game: worded(manifests.find((each) => each.name === game)?.displayName),
              })}
            </p>
            <Button
              look="solid"
              aria-label={t('Join {name}', { name: from.name })}
              disabled={disabled}
              onClick={() => onChoose({ type: 'JOIN', breakId, room })}
            >
              {t('Join')}
            </Button>
          </div>
        ))}
        <ul aria-label={t('Pick a game')} className={shelf}>
          {offered
            .filter(({ maxPlayers }) => !invites || maxPlayers > 1)
            .map((game) => (
              <li key={game.name} data-tint={game.color}>
                <button
                  type="button"
                  disabled={disabled}
                  className={gameCard}
                  onClick={() => onChoose({ type: invites ? 'INVITE' : 'PLAY', breakId, game: game.name })}
                >
                  <GameCover manifest={game} />
                  <span className={gameName}>{worded(game.displayName)}</span>
                </button>
              </li>
            ))}
        </ul>
      </div>
    </main>
  )
}
