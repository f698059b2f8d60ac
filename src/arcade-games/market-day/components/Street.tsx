'use client'
import type { ReactNode } from 'react'
import { css, Picture, seatOf, t, useSoundCue, worded, type PictureName } from 'abacade/sdk'
import { Burst, Clouds, Meter, Scene, Sign, Sprite } from 'abacade/sdk/class-game-screens'
import { PROJECT_PERCENT } from '../economy'
import { NEIGHBOURS } from '../neighbours'
import { useGame } from '../Provider'
import { Booth } from './Booth'
import { PROJECTS } from './projects'
import { KERB, TOWN } from './Town'

const MEDALS: PictureName[] = ['1st-place-medal', '2nd-place-medal', '3rd-place-medal']
const SHOPPERS: PictureName[] = ['duck', 'hedgehog', 'poodle', 'rooster']

const unbuilt = css({ filter: 'brightness(0)', opacity: 0.16 })
const leaderboard = css({
  position: 'absolute',
  top: '1.2cqw',
  left: '1.2cqw',
  display: 'grid',
  justifyItems: 'start',
  gap: '0.5cqw',
  whiteSpace: 'nowrap',
})

function useHolder(): (id: string | number) => { name: string; avatar: PictureName; paint: number } {
  const { seats } = useGame()
  return (id) => {
    const seat = typeof id === 'string' ? seatOf(seats, id) : undefined
    const { name = '', avatar = 'robot' } = seat ?? NEIGHBOURS[Number(id)] ?? {}
    return { name: seat ? name : worded(name), avatar, paint: seat ? seats.indexOf(seat) : Number(id) + 1 }
  }
}

/** In up to three rows, with the last at the front. */
function pitchOf(at: number, count: number): { x: number; y: number; size: number } {
  const rows = count > 16 ? 3 : count > 6 ? 2 : 1
  const across = Math.ceil(count / rows)
  const row = Math.floor(at / across)
  const size = Math.min(rows === 1 ? 210 : rows === 2 ? 116 : 84, 860 / across)
  const inRow = Math.min(across, count - row * across)
  const x = 500 + ((at % across) - (inRow - 1) / 2) * (950 / across) + (rows > 1 ? (row % 2 ? 12 : -12) : 0)
  return { x, y: 490 - ((rows - 1 - row) * 276) / rows - (rows === 1 ? 14 : 0), size }
}

function Stalls(): ReactNode {
  const { wall, stall, me } = useGame()
  const holderOf = useHolder()
  const { goods, streak, cover, decoration, sales, took } = stall
  const others = (wall?.stalls ?? []).filter(({ id }) => id !== me?.playerId)
  if (!me)
    return others.map(({ id, ...front }, at) => (
      <Booth key={id} {...front} {...holderOf(id)} {...pitchOf(at, others.length)} isStill={false} />
    ))
  return (
    <>
      {others.length === 0 &&
        SHOPPERS.map((shopper, at) => (
          <Sprite
            key={shopper}
            x={[690, 815, 310, 185][at] ?? 0}
            y={at % 2 ? 440 : 475}
            size={115}
            cue={Math.floor((sales + at) / SHOPPERS.length)}
          >
            <span style={{ display: 'flex', scale: at < 2 ? undefined : '-1 1' }}>
              <Picture name={shopper} size="1em" />
            </span>
          </Sprite>
        ))}
      {others.slice(0, 4).map(({ id, ...front }, at) => (
        <Booth
          key={id}
          {...front}
          {...holderOf(id)}
          x={[265, 735, 905, 95][at] ?? 0}
          y={455}
          size={150}
          isStill
        />
      ))}
      <Booth
        {...{ goods, streak, cover, decoration, took }}
        {...holderOf(me.playerId)}
        cue={sales}
        x={500}
        y={488}
        size={236}
        isStill={false}
      />
    </>
  )
}

function Projects(): ReactNode {
  const { projects, fund } = useGame().scene
  useSoundCue(projects, 'win')
  return (
    <>
      {PROJECTS.map(({ picture, x, size }, at) => (
        <Sprite key={picture} {...{ x, size }} y={KERB + 4} cue={Number(at < projects)}>
          <Picture name={picture} size="1em" className={at < projects ? undefined : unbuilt} />
          {at === projects && (
            <span className={css({ position: 'absolute', bottom: '8%', w: 'full' })}>
              <Meter share={fund / 20} color="#7ED957" height={18} />
            </span>
          )}
        </Sprite>
      ))}
      <Burst x={500} y={200} size={600} cue={projects} seconds={3.5}>
        <Sign size={40} color="#2468C4">
          {t('Everybody earns {projectPercent}% more!', { projectPercent: PROJECT_PERCENT })}
        </Sign>
      </Burst>
    </>
  )
}

export function Street(): ReactNode {
  const { scene, wall, stall, me, phase } = useGame()
  const holderOf = useHolder()
  const leaders = wall?.leaders ?? []
  const [first] = leaders
  useSoundCue(Number(scene.isRush), scene.isRush ? 'whistle' : null)
  useSoundCue(first?.id ?? null, me ? null : 'turn')
  return (
    <Scene
      label={
        me
          ? t('Your stall has earned {earned} coins.', { earned: stall.earned })
          : first
            ? t('A street of stalls. {name} has earned the most.', { name: holderOf(first.id).name })
            : `${t('A street of stalls.')} `
      }
      backdrop={TOWN}
    >
      <Clouds lift={118} areStill={Boolean(me)} />
      <Projects />
      {!me &&
        SHOPPERS.map((shopper, at) => (
          <Sprite key={shopper} x={480 + 13 * at} y={KERB + 14} size={40} loop={['stroll', 26 + 7 * at]}>
            <Picture name={shopper} size="1em" />
          </Sprite>
        ))}
      <Stalls />
      <div className={leaderboard} style={phase === 'over' ? { top: '8.500cqw' } : undefined}>
        {leaders.map(({ id, earned }, place) => (
          <Sign key={id} size={place === 0 ? 30 : 24} color="#FFFDF8" ink="#38281A">
            <Picture
              name={MEDALS[leaders.findIndex((other) => other.earned === earned)] ?? 'star'}
              size="1.1em"
            />
            <bdi className={css({ maxW: '6em', truncate: true })}>{holderOf(id).name}</bdi>
            <span className={css({ color: '#775700' })}>{earned}</span>
          </Sign>
        ))}
      </div>
      {me && phase === 'play' && (
        <Sprite x={860} y={scene.isRush ? 125 : 66} size={260} cue={stall.sales}>
          <Sign size={38} color="#FFFDF8" ink="#38281A">
            <Picture name="money-bag" size="1.1em" /> {stall.earned}
            {stall.streak > 0 && (
              <>
                <Picture name="fire" size="1.1em" /> {stall.run}
              </>
            )}
          </Sign>
        </Sprite>
      )}
      {scene.isRush && (
        <Sprite x={800} y={60} size={380} loop={['glow', 0.6]}>
          <Sign size={32} color="#C8372D">
            {t('Rush! Double coins!')}
          </Sign>
        </Sprite>
      )}
    </Scene>
  )
}
