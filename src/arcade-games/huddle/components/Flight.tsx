'use client'
import type { ReactNode } from 'react'
import { css, Picture, seatOf, t, useSoundCue } from 'abacade/sdk'
import { Clouds, Scene, Sign, Sprite } from 'abacade/sdk/class-game-screens'
import { animalOf } from '../animals'
import { useGame } from '../Provider'
import { GOAL, TEAM_SIZE } from '../Validator'
import { Balloon, silkOf } from './Balloon'
import { CLOUD_BANK, HEAVENS } from './Heavens'

const GROUND = 484
/** Where the top of a balloon is when it has won. */
const FINISH = 66
const NEARLY = GOAL - 2
/** More teams than this are too many to read from a wall, and find each other by their own screens. */
const MOST_LISTED = 12

const board = css({
  position: 'absolute',
  inset: '14% 2% 3%',
  display: 'grid',
  gap: '1cqw',
  alignContent: 'center',
})
const card = css({
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'center',
  gap: '0.4em',
  minW: '0',
  p: '0.4em',
  bg: '#FFFDF8',
  color: '#38281A',
  border: '0.2em solid',
  borderRadius: '0.8em',
  animation: 'pop 500ms',
})

/** Who sits with whom. */
function Gathering({ teams }: { teams: string[][] }): ReactNode {
  const { seats } = useGame()
  const columns = teams.length > 6 ? 4 : Math.min(3, teams.length)
  return (
    <div
      className={board}
      style={{
        gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))`,
        fontSize: teams.length > 8 ? '2cqw' : '2.6cqw',
      }}
    >
      {teams.map((members, team) => (
        <div key={team} className={card} style={{ borderColor: silkOf(team)[0] }}>
          <Picture name={animalOf(team).picture} size="3.4em" />
          <p className={css({ display: 'grid', minW: '0' })}>
            {members.map((id) => (
              <bdi key={id} className={css({ truncate: true })}>
                {seatOf(seats, id)?.name}
              </bdi>
            ))}
          </p>
        </div>
      ))}
    </div>
  )
}

export function Flight(): ReactNode {
  const { scene, wall, own, seats, phase, me } = useGame()
  const { top, winner } = scene
  const balloons = own ? [own] : (wall?.balloons ?? [])
  const clouds = own ? 0 : (wall?.clouds ?? 0)
  const size = Math.min(own ? 150 : 118, 880 / balloons.length)
  const yOf = (height: number): number => GROUND - ((GROUND - FINISH - 1.4 * size) * height) / GOAL
  const ridersOf = (team: number): string =>
    (own?.mates ?? wall?.teams[team] ?? [])
      .slice(0, TEAM_SIZE)
      .map((id) => seatOf(seats, id)?.avatar ?? 'robot')
      .join(' ')
  const isClose = phase === 'play' && top >= NEARLY
  useSoundCue(top, me ? null : isClose ? 'streak' : 'turn')
  const isGathering = phase === 'rest' && !me && wall !== null
  return (
    <Scene
      label={
        own
          ? t('Your balloon is at {height} of {goal}.', { height: own.height, goal: GOAL })
          : t('The highest balloon is at {top} of {goal}.', { top, goal: GOAL })
      }
      backdrop={HEAVENS}
    >
      <Clouds areStill={Boolean(me)} />
      <Sprite x={500} y={FINISH + 10} size={1000}>
        <svg viewBox="0 0 1000 10">
          <path d="M-1000 0h3000" stroke="#fff" strokeWidth="14" />
          <path d="M-1000-3.500h3000M-993 3.500h3000" stroke="#2B2350" strokeWidth="7" strokeDasharray="7" />
        </svg>
      </Sprite>
      <Sprite x={62} y={FINISH + 20} size={120} loop={isClose ? ['glow', 0.5] : undefined}>
        <Sign size={32} color="#FFD54A" ink="#38281A">
          <Picture name="chequered-flag" size="1em" /> {GOAL}
        </Sign>
      </Sprite>
      {clouds > 0 && (
        <Sprite x={500} y={yOf(clouds) - 6} size={1000} glideMs={900}>
          {CLOUD_BANK}
        </Sprite>
      )}
      {own && phase === 'play' && top > own.height && (
        <Sprite x={790} y={yOf(top) - size * 0.6} size={260} glideMs={900}>
          <Sign size={36} color="#2B2350">
            <Picture name="balloon" /> {t('Highest: {top}', { top })}
          </Sign>
        </Sprite>
      )}
      {balloons.map(({ team, height }, at) => (
        <Balloon
          key={team}
          {...{ team, size }}
          x={30 + (940 * (at + 0.5)) / balloons.length}
          y={yOf(height)}
          height={own || height > clouds ? height : undefined}
          riders={ridersOf(team)}
        />
      ))}
      {balloons.map(
        ({ team, height }, at) =>
          team === winner && (
            <Sprite
              key={team}
              x={30 + (940 * (at + 0.5)) / balloons.length}
              y={yOf(height) + 86}
              size={80}
              loop={['leap', 0.8]}
            >
              <Picture name="trophy" size="1em" />
            </Sprite>
          ),
      )}
      {isGathering && wall.teams.length <= MOST_LISTED && <Gathering teams={wall.teams} />}
      {(isClose || isGathering) && (
        <Sprite x={810} y={54} size={360}>
          <Sign size={32} color={isClose ? '#C8372D' : '#2B2350'}>
            {isClose ? t('{goal} to go!', { goal: GOAL - top }) : t('Find your animal!')}
          </Sign>
        </Sprite>
      )}
    </Scene>
  )
}
