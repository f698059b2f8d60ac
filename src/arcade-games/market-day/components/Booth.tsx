import { memo, type FC } from 'react'
import { css, Picture, type PictureName } from 'abacade/sdk'
import { Burst, Sprite } from 'abacade/sdk/class-game-screens'
import type { Ware } from '../economy'

const AWNINGS = ['#E5372B', '#2F86EB', '#35A852', '#F2761C', '#8B55DB', '#0E9AA0', '#EA4C9A', '#D99A00']
const GOODS: PictureName[] = ['red-apple', 'strawberry', 'cheese-wedge', 'watermelon', 'cupcake', 'gem-stone']
const FLAGS = ['#FFD54A', '#F06BA8', '#58C7F5', '#7ED957']

const at = css({ position: 'absolute', display: 'flex' })
const plaque = css({
  position: 'absolute',
  insetInline: '7%',
  bottom: '2.5%',
  color: '#38281A',
  fontSize: '0.19em',
  lineHeight: '1.2',
  truncate: true,
})

interface BoothProps extends Record<Ware, number> {
  x: number
  y: number
  size: number
  name: string
  avatar: PictureName
  /** Picks the awning's colour. */
  paint: number
  cue: number
  /** What the last sale made, on the player's own stall. */
  took?: number
  isStill: boolean
}

/** A stall, which shows all that has been bought for it. */
export const Booth: FC<BoothProps> = memo(function Booth({
  x,
  y,
  size,
  name,
  avatar,
  paint,
  cue,
  took,
  isStill,
  goods,
  streak,
  cover,
  decoration,
}) {
  const colour = AWNINGS[paint % AWNINGS.length]
  const shelf = GOODS.slice(0, goods + 1)
  return (
    <>
      <Sprite {...{ x, y, size, cue }}>
        <svg viewBox="0 0 100 100">
          <ellipse cx="50" cy="99" rx="54" ry="5" fill="#6B3F1B" opacity=".25" />
          <path d="M9 20h82v56H9z" fill={goods > 1 ? '#FFF3D6' : 'none'} />
          <path d="M9 20v56M91 20v56" stroke="#8A5A2B" strokeWidth="4" />
          {goods > 3 && (
            <path
              d="M24 4L50-14 76 4z"
              fill="#FFD54A"
              stroke="#D99A00"
              strokeWidth="2"
              strokeLinejoin="round"
            />
          )}
          <path d={`M10 2h80l10 18${'a7.143 7 0 0 1-14.286 0'.repeat(7)}z`} fill={colour} />
          {goods > 0 && (
            <path
              d="M21.4 2h11.500l-4.3 18a7 7 0 0 1-14.3 0zM44.3 2h11.400l1.4 18a7 7 0 0 1-14.2 0zM67.1 2h11.500l7.1 18a7 7 0 0 1-14.3 0z"
              fill="#fff"
            />
          )}
          {decoration > 0 &&
            Array.from({ length: 8 }, (_, flag) => (
              <path key={flag} d={`M${6 + flag * 11} 26h11l-5.5 9z`} fill={FLAGS[flag % 4]} />
            ))}
          <path
            d="M4 74h92v26H4z"
            fill={goods > 2 ? '#FFD54A' : '#E5B877'}
            stroke="#8A5A2B"
            strokeWidth="2"
          />
          <path d="M1 73h98" stroke="#8A5A2B" strokeWidth="5" strokeLinecap="round" />
        </svg>
        <span
          className={at}
          style={{
            top: '29%',
            left: '12%',
            animation: isStill ? undefined : `sway ${1 + (paint % 4) / 5}s infinite alternate`,
          }}
        >
          <Picture name={avatar} size="0.42em" />
        </span>
        <span
          className={at}
          style={{
            bottom: '28%',
            right: '8%',
            width: '40%',
            flexWrap: 'wrap-reverse',
            justifyContent: 'center',
          }}
        >
          {shelf.map((good) => (
            <Picture key={good} name={good} size={shelf.length > 4 ? '0.13em' : '0.19em'} />
          ))}
        </span>
        <span className={at} style={{ bottom: '93%' }}>
          {Array.from({ length: streak }, (_, flame) => (
            <Picture key={flame} name="fire" size="0.2em" />
          ))}
        </span>
        {cover > 0 && (
          <span className={at} style={{ bottom: '86%', right: '-4%' }}>
            <Picture name="umbrella" size={`${0.18 + 0.08 * cover}em`} />
          </span>
        )}
        {decoration > 1 &&
          ['left', 'right'].map((side) => (
            <span key={side} className={at} style={{ bottom: '20%', [side]: '-8%' }}>
              <Picture name="sunflower" size="0.24em" />
            </span>
          ))}
        {decoration > 2 && (
          <span className={at} style={{ bottom: '86%', left: '-4%' }}>
            <Picture name="balloon" size="0.32em" />
          </span>
        )}
        <bdi className={plaque}>{name}</bdi>
      </Sprite>
      <Burst x={x + size * 0.2} y={y - size * 0.5} size={size * 0.36} cue={cue}>
        <span
          className={css({
            display: 'flex',
            alignItems: 'center',
            color: '#38281A',
            textShadow: '0 0 0.15em white, 0 0 0.15em white',
          })}
        >
          <Picture name="coin" size="1em" />
          {took && <span className={css({ fontSize: '0.7em' })}>+{took}</span>}
        </span>
      </Burst>
    </>
  )
})
