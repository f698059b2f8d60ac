import type { ReactNode } from 'react'
import { css, t, worded } from 'abacade/sdk'
import type { Decision } from '../automaton'
import { PIECE_NAMES, WAY_WORDS, wayOf, WAYS } from '../wording'
import { PieceArt, RobotArt } from './art'

const rose = css({
  position: 'relative',
  display: 'grid',
  gridTemplateAreas: '". up ." "left robot right" ". down ."',
  gridTemplateColumns: '1fr 1.5fr 1fr',
  gridTemplateRows: '1fr 1.5fr 1fr',
  placeItems: 'center',
  flexShrink: 0,
  boxSize: '3.7em',
  fontSize: '1.45em',
  lineHeight: '1',
})
const side = css({
  position: 'relative',
  display: 'grid',
  placeItems: 'center',
  boxSize: '1em',
  bg: 'sunken',
  borderRadius: 'full',
  '&[data-decides]': { bg: 'gold.soft', boxShadow: '0 0 0 0.08em {colors.gold.ink}' },
})
const steps = css({
  position: 'absolute',
  top: '-0.15em',
  left: '88%',
  fontSize: '0.55em',
  fontWeight: 'black',
  '[data-way=right] > &': { top: '-1.1em', left: '30%' },
  '[data-way=left] > &': { top: '-1.1em', left: '30%' },
  '[data-way=up] > &, [data-way=down] > &': { top: '0.4em', left: '118%' },
})
const pointer = css({ position: 'absolute', inset: '0', boxSize: 'full', fill: 'ink' })

/** What the automaton saw on each side and how far off, with a pointer the way that it went. */
export function Compass({ decision, turns }: { decision: Decision; turns: number }): ReactNode {
  const { sights, chosen } = decision
  const seen = sights.map((sight) => ({ ...sight, sight, way: wayOf(decision, sight, turns) }))
  const words = seen.map(({ way, kind, distance }) =>
    kind
      ? t('{way}, a {pieceName} {distance} away', {
          way: worded(WAY_WORDS[way]),
          pieceName: worded(PIECE_NAMES[kind]),
          distance,
        })
      : t('{way}, nothing', { way: worded(WAY_WORDS[way]) }),
  )
  const deciding = [chosen?.urge !== 'flee' && chosen?.ahead, chosen?.urge !== 'approach' && chosen?.behind]
  return (
    <div
      role="img"
      aria-label={t('The robot saw: {words}.', { words: words.join('; ') })}
      data-spot="compass"
      className={rose}
    >
      {seen.map(({ sight, way, kind, distance }) => (
        <span
          key={way}
          data-way={way}
          data-decides={deciding.includes(sight) || undefined}
          className={side}
          style={{ gridArea: way }}
        >
          {kind && <PieceArt kind={kind} />}
          {kind && <span className={steps}>{distance}</span>}
        </span>
      ))}
      <span className={css({ gridArea: 'robot', fontSize: '0.85em' })}>
        <RobotArt />
      </span>
      {chosen && (
        <svg viewBox="-37 -37 74 74" className={pointer}>
          <path
            d="M0-18l8 8H-8z"
            transform={`rotate(${90 * WAYS.indexOf(wayOf(decision, chosen.ahead, turns))})`}
          />
        </svg>
      )}
    </div>
  )
}
