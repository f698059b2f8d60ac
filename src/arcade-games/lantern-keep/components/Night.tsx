'use client'
import { memo, type FC, type ReactNode } from 'react'
import { css, Picture, t, useSoundCue } from 'abacade/sdk'
import { Burst, Meter, Scene, Sign, Sprite } from 'abacade/sdk/class-game-screens'
import { STEPS, TICK_MS, TOWER_STEPS, towerAt } from '../keep'
import { useGame } from '../Provider'
import { lookOf, Moths, Tower } from './figures'
import { laneOf, LANTERN, MOOR, placeOf } from './Moor'

const LOW_LIGHT = 25
const MOST_KEEPERS = 6

const halo = css({
  boxSize: '1em',
  bg: 'radial-gradient(closest-side, #FFE680, rgb(255 200 60 / 0.4) 40%, transparent)',
})
const forecast = css({
  display: 'grid',
  gap: '0.03em',
  w: 'full',
  px: '0.14em',
  py: '0.06em',
  bg: 'rgb(18 14 56 / 0.75)',
  border: '0.03em solid',
  borderRadius: '0.16em',
})

const Lantern: FC<{ light: number }> = memo(function Lantern({ light }) {
  const { x, y } = LANTERN
  const size = 130 + 2.4 * light
  return (
    <>
      {light > 0 && (
        <Sprite {...{ x, size }} y={y + size / 2} loop={['glow', light > LOW_LIGHT ? 1.6 : 0.4]}>
          <span className={halo} />
        </Sprite>
      )}
      <Sprite x={x} y={y + 56} size={92} cue={light}>
        <svg viewBox="-40 -66 80 116" stroke="#2B2350" strokeWidth="4" strokeLinejoin="round">
          <circle cy="-56" r="8" fill="none" stroke="#E9A800" />
          <path d="M-32-28h64l-8 66h-48z" fill={light > 0 ? '#FFF3B0' : '#4A4670'} />
          <path
            d="M0-30C8-16 20-10 20 6A20 20 0 0 1-20 6c0-16 12-22 20-36z"
            transform={`translate(0 8) scale(${light > 0 ? 0.4 + light / 170 : 0})`}
            fill="#FF8A1F"
            stroke="none"
          />
          <path d="M-38-28L0-50l38 22zM-30 38h60v10h-60z" fill="#E9A800" />
        </svg>
      </Sprite>
    </>
  )
})

const Post: FC<{ path: number; kind: number; level: number; cue: number; isFiring: boolean }> = memo(
  function Post({ path, kind, level, cue, isFiring }) {
    const { x, y } = placeOf(path, TOWER_STEPS[kind] ?? 0)
    return (
      <>
        {isFiring && (
          <Sprite x={x} y={y + 40} size={150} loop={['glow', 0.25]}>
            <svg viewBox="0 0 150 90">
              <ellipse
                cx="75"
                cy="45"
                rx="70"
                ry="32"
                fill={lookOf(kind).bright}
                fillOpacity=".25"
                stroke={lookOf(kind).bright}
                strokeWidth="4"
                strokeDasharray="2 10"
                strokeLinecap="round"
              />
            </svg>
          </Sprite>
        )}
        <Sprite x={x} y={y + 18} size={74} cue={cue}>
          <Tower {...{ kind, level }} />
        </Sprite>
      </>
    )
  },
)

const Flock: FC<{ path: number; kind: number; step: number; moths: number; isStill: boolean }> = memo(
  function Flock({ path, kind, step, moths, isStill }) {
    const { x, y } = placeOf(path, step)
    return (
      <>
        {moths > 0 && (
          <Sprite
            x={x}
            y={y + 16}
            size={step === STEPS ? 50 : 62}
            glideMs={TICK_MS}
            loop={isStill ? undefined : ['flutter', 0.22]}
          >
            <Moths kind={kind} count={moths} />
          </Sprite>
        )}
        <Burst x={x + 40} y={y + 10} size={moths > 0 ? 40 : 70} cue={moths}>
          <Picture name="sparkles" size="1em" />
        </Burst>
      </>
    )
  },
)

export function Night(): ReactNode {
  const { scene, wall, own, me, seats, phase } = useGame()
  const { light, waves, isLastWave, levels, threats, flying, shooed } = scene
  const isDawn = phase === 'over' && light > 0
  const keepers = me ? [me] : seats.slice(0, MOST_KEEPERS)
  useSoundCue(waves, 'whistle')
  useSoundCue(shooed, me ? null : 'right')
  useSoundCue(light, me ? null : 'wrong')
  return (
    <Scene
      label={t('The lantern has {light}% of its light, after {waves} waves.', { light, waves })}
      backdrop={isDawn ? MOOR.dawn : MOOR.night}
    >
      <Lantern light={light} />
      {levels.flatMap((row, path) =>
        row.map((level, kind) => (
          <Post
            key={`${path} ${kind}`}
            {...{ path, kind, level }}
            cue={wall?.[path]?.[kind] ?? level}
            isFiring={
              phase === 'play' &&
              level > 0 &&
              flying.some((swarm) => swarm.path === path && swarm.moths > 0 && towerAt(swarm.step) === kind)
            }
          />
        )),
      )}
      {keepers.map(({ playerId, avatar }, at) => (
        <Sprite
          key={playerId}
          x={105 + 34 * (at - (keepers.length - 1) / 2)}
          y={me ? 480 : 462 + (at % 2) * 22}
          size={me ? 96 : 44}
          cue={own?.earned ?? shooed}
          loop={isDawn ? ['leap', 0.7] : undefined}
        >
          <Picture name={avatar} size="1em" />
        </Sprite>
      ))}
      {own && (
        <Burst x={190} y={420} size={100} cue={own.earned}>
          <Picture name="sparkles" size="1em" />
        </Burst>
      )}
      {!isDawn && flying.map(({ id, ...swarm }) => <Flock key={id} {...swarm} isStill={Boolean(me)} />)}
      {phase === 'play' && !isLastWave && (
        <>
          <Sprite x={945} y={134} size={100}>
            <Sign size={24} color="#F3E9FF" ink="#2B2350">
              {t('Next')}
            </Sign>
          </Sprite>
          {threats.map(({ path, kind, cover }) => (
            <Sprite key={path} x={945} y={laneOf(path) + 33} size={80} cue={waves}>
              <span className={forecast} style={{ borderColor: lookOf(kind).bright }}>
                <Moths kind={kind} />
                <Meter share={cover / 10} color={cover >= 10 ? '#7ED957' : '#FF8A1F'} height={10} />
              </span>
            </Sprite>
          ))}
        </>
      )}
      {phase !== 'over' && (
        <>
          <Sprite x={190} y={50} size={250}>
            <Meter share={light / 100} color={light > LOW_LIGHT ? '#FFD23F' : '#FF6B5A'} height={30} />
          </Sprite>
          <Sprite x={42} y={60} size={52}>
            <Picture name="fire" size="1em" />
          </Sprite>
        </>
      )}
      {phase === 'play' && waves > 0 && (
        <Sprite x={850} y={58} size={280} cue={waves} loop={isLastWave ? ['glow', 0.5] : undefined}>
          <Sign size={34} color={isLastWave ? '#C8372D' : '#532D8B'}>
            {isLastWave ? t('Last wave!') : t('Wave {waves}', { waves })}
          </Sign>
        </Sprite>
      )}
    </Scene>
  )
}
