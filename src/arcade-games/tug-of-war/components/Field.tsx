'use client'
import type { ReactNode } from 'react'
import { css, Picture, seatOf, t, useSoundCue, worded } from 'abacade/sdk'
import { Burst, Clouds, Meter, Scene, Sign, Sprite } from 'abacade/sdk/class-game-screens'
import { useGame } from '../Provider'
import { SIDES, type Side } from '../rope'
import { coloursOf } from '../teams'
import { MEADOW, REACH } from './Meadow'
import { Puller } from './Puller'

const ROPE_Y = 375
/** From the flag to the first and the last of a team. */
const [NEAREST, FURTHEST] = [96, 350]
const NEARLY = 75

const layer = css({ position: 'absolute', inset: '0', transition: 'transform 600ms ease-out' })

const ROPE = (
  <svg
    viewBox="0 0 1000 500"
    fill="none"
    strokeLinecap="round"
    className={css({ position: 'absolute', inset: '0', overflow: 'visible' })}
  >
    <path d={`M40 450q50 6 60-40t40-35H860q30 0 40 35t60 40`} stroke="#7A4A1E" strokeWidth="13" />
    <path
      d={`M40 450q50 6 60-40t40-35H860q30 0 40 35t60 40`}
      stroke="#E8BE7A"
      strokeWidth="8"
      strokeDasharray="7 10"
    />
    <path
      d={`M474 ${ROPE_Y}h52l-26 62z`}
      fill="#E5372B"
      stroke="#fff"
      strokeWidth="4"
      strokeLinejoin="round"
    />
  </svg>
)

/** A team at the rope. A large one stands in two rows, and `row` 1 is behind the rope. */
function Crew({ side, row }: { side: Side; row: number }): ReactNode {
  const { scene, wall, own, me, seats, phase } = useGame()
  const team = scene.teams[side]
  if (!team) return null
  const mine = me && own?.side === side ? [{ id: me.playerId, cue: own.pulls }] : []
  const others = wall?.[side] ?? team.faces.map((id) => ({ id, cue: team.heaves }))
  const robots = Array.from({ length: scene.robots }, (_, at) => ({
    id: t('robot {at}', { at }),
    cue: Math.floor((scene.robotPulls + at) / scene.robots),
  }))
  const crew = team.isEmpty ? robots : [...mine, ...others.filter(({ id }) => id !== me?.playerId)]
  const most = Math.max(...scene.teams.map(({ size }) => Math.min(size, wall ? 16 : 4)))
  const size = most <= 2 ? 150 : most <= 5 ? 118 : most <= 10 ? 92 : 78
  const hasRows = crew.length > 5
  const nearest = NEAREST + (size - 78) / 2
  const gap = Math.min(size * 0.85, (FURTHEST - nearest) / Math.max(1, crew.length - 1))
  const winner = phase === 'over' ? scene.leader : phase === 'rest' ? scene.winners.at(-1) : null
  const faces = side ? -1 : 1
  return crew.map(
    ({ id, cue }, at) =>
      (hasRows ? at % 2 : 0) === row && (
        <Puller
          key={id}
          x={500 - faces * (nearest + at * gap)}
          y={ROPE_Y - (row ? size * 0.52 : 0)}
          {...{ size, faces, cue }}
          avatar={seatOf(seats, id)?.avatar ?? 'robot'}
          colours={coloursOf(side, team.isEmpty ? 0 : team.size)}
          pose={winner === side ? 'cheering' : phase === 'play' ? 'pulling' : 'ready'}
          isMine={id === me?.playerId}
          isStill={me !== undefined && phase === 'play' && at > 0}
        />
      ),
  )
}

function Scoreboard({ side }: { side: Side }): ReactNode {
  const { scene, phase, own } = useGame()
  const { size = 0, bouts = 0, heaves = 0, gathered = 0, isEmpty } = scene.teams[side] ?? {}
  const { name, picture, trim } = coloursOf(side, size)
  const x = side ? 840 : 160
  useSoundCue(heaves, !own || own.side === side ? 'streak' : null)
  return (
    <>
      <Sprite x={x} y={phase === 'over' ? 140 : 58} size={280} cue={bouts}>
        <Sign size={32} color={trim}>
          <Picture name={picture} size="1.15em" /> {worded(name)}
          {[0, 1].map((bout) => (
            <Picture
              key={bout}
              name="trophy"
              size="1em"
              className={bout < bouts ? undefined : css({ filter: 'brightness(0)', opacity: 0.3 })}
            />
          ))}
        </Sign>
      </Sprite>
      {phase === 'play' && !isEmpty && (
        <>
          <Sprite x={x + 18} y={92} size={180}>
            <Meter share={gathered / 6} color="#FFD54A" height={20} />
          </Sprite>
          <Sprite x={x - 92} y={100} size={36}>
            <Picture name="flexed-biceps" size="1em" />
          </Sprite>
        </>
      )}
      {phase === 'play' && (
        <Burst x={side ? 760 : 240} y={225} size={300} cue={heaves} seconds={1.8}>
          <Sign size={62} color="#FFD54A" ink={trim}>
            {t('HEAVE!')}
          </Sign>
        </Burst>
      )}
    </>
  )
}

export function Field(): ReactNode {
  const { scene, phase, me } = useGame()
  const { winners, teams } = scene
  const nameOf = (side: Side): string => coloursOf(side, teams[side]?.size ?? 0).name
  const winner = (phase === 'over' ? scene.leader : winners.at(-1)) ?? null
  const rope =
    phase === 'play' ? scene.rope : phase === 'countdown' || winner === null ? 0 : winner ? 100 : -100
  const ahead = nameOf(rope < 0 ? 0 : 1)
  const bout = winners.length === 2 ? t('Final round!') : t('Round {number}', { number: winners.length + 1 })
  const news = {
    intro: null,
    over: null,
    countdown: null,
    play: Math.abs(rope) >= NEARLY ? t('Nearly there!') : bout,
    rest: winner === null ? t('A tie!') : t('One to the {name}!', { name: worded(nameOf(winner)) }),
  }[phase]
  return (
    <Scene
      label={
        rope === 0
          ? t('The rope is in the middle.')
          : t('The {ahead} are {rope}% of the way to their line.', {
              ahead: worded(ahead),
              rope: Math.abs(rope),
            })
      }
      backdrop={MEADOW}
    >
      <Clouds areStill={Boolean(me)} />
      <div className={layer} style={{ transform: `translateX(${(rope * REACH) / 1000}%)` }}>
        {SIDES.map((side) => (
          <Crew key={side} side={side} row={1} />
        ))}
        {ROPE}
        {SIDES.map((side) => (
          <Crew key={side} side={side} row={0} />
        ))}
      </div>
      {SIDES.map((side) => (
        <Scoreboard key={side} side={side} />
      ))}
      {news && (
        <Sprite x={500} y={phase === 'rest' ? 160 : 122} size={400} cue={news.length}>
          <Sign size={phase === 'rest' ? 48 : 26} color="#FFF8E8" ink="#38281A">
            {news}
          </Sign>
        </Sprite>
      )}
    </Scene>
  )
}
