import type { ComponentProps, ReactNode } from 'react'
import { Countdown, css, Picture, seatOf, useArcadeSession } from 'abacade/sdk'
import { BREAK_SECONDS } from '../round'
import type { FinishedRound } from '../types'
import { validator } from '../Validator'
import { DIRECTIONS, HEATS, inGuesses } from './wording'

const space = css({ position: 'relative', containerType: 'size' })
const scene = css({
  display: 'grid',
  placeContent: 'center',
  justifyItems: 'center',
  gap: '0.5em',
  h: 'full',
  fontSize: 'clamp(13px, min(4.4cqw, 8.5cqh), 44px)',
  fontWeight: 'extrabold',
  lineHeight: '1.15',
  textAlign: 'center',
  overflowWrap: 'anywhere',
})
const news = css({ display: 'flex', alignItems: 'center', gap: '0.8em', animation: 'pop 400ms' })
const title = css({ display: 'block', color: 'tint.ink', fontSize: '2em', fontWeight: 'black' })
const way = css({ display: 'inline-flex', alignItems: 'center', gap: '0.3em', fontSize: '1.4em' })
const clock = css({ position: 'absolute', top: '0', right: '0' })

interface NewsProps {
  picture: ComponentProps<typeof Picture>['name']
  headline: string
  children?: ReactNode
}

function News({ picture, headline, children }: NewsProps): ReactNode {
  return (
    <div key={headline} data-spot="clue" className={news}>
      <Picture name={picture} size="min(5.2em, 58cqh)" className={css({ animation: 'bob 2s infinite' })} />
      <p>
        <b className={title}>{headline}</b>
        {children}
      </p>
    </div>
  )
}

function useName(): (playerId: string | null) => ReactNode {
  const { seats } = useArcadeSession(validator)
  return function nameOf(playerId) {
    return <bdi>{seatOf(seats, playerId)?.name}</bdi>
  }
}

function Choosing(): ReactNode {
  const { state, config, mover, mySeats } = useArcadeSession(validator)
  const nameOf = useName()
  const isShared = mover && mySeats.length > 1
  return (
    <>
      <News
        picture={isShared ? 'see-no-evil-monkey' : 'shushing-face'}
        headline={isShared ? 'Everyone else, look away' : 'Shh! A secret'}
      />
      <p>
        {nameOf(state.chooser)}
        {mover ? ', hide' : ' is hiding'} a number from {config.minNumber} to {config.maxNumber}
      </p>
    </>
  )
}

function Guessing(): ReactNode {
  const { state, mover } = useArcadeSession(validator)
  const nameOf = useName()
  const last = state.guesses.at(-1)
  const toBeat = state.half === 'second' ? state.rounds.at(-1) : undefined
  return (
    <>
      {last ? (
        <News
          picture={HEATS[last.heat].picture}
          headline={`${last.value} is ${HEATS[last.heat].word.toLowerCase()}`}
        >
          {last.direction && (
            <span className={way}>
              <Picture name={DIRECTIONS[last.direction]} size="1.2em" />
              Go {last.direction}
            </span>
          )}
        </News>
      ) : (
        <News picture="detective" headline="Find the number!" />
      )}
      <p>
        {nameOf(state.guesser)}
        {mover ? ', take a guess' : ' is guessing'}
        {toBeat?.finder && ` · ${inGuesses(toBeat.guesses)} to beat`}
      </p>
    </>
  )
}

function RoundOver({ round: { secret, finder, guesses, scorers } }: { round: FinishedRound }): ReactNode {
  const { state } = useArcadeSession(validator)
  const nameOf = useName()
  function points(): ReactNode {
    const [scorer, other] = scorers
    if (state.half === 'first') return 'Now swap! Fewer guesses wins the point.'
    if (other) return 'A tie: a point each!'
    return scorer ? <>A point for {nameOf(scorer)}!</> : 'Nobody scores.'
  }
  return (
    <>
      <News picture={finder ? 'party-popper' : 'unlocked'} headline={`It was ${secret}!`}>
        {finder ? (
          <>
            {nameOf(finder)} found it{state.half && ` in ${inGuesses(guesses)}`}
          </>
        ) : (
          'Nobody was there to guess'
        )}
      </News>
      <p>{points()}</p>
    </>
  )
}

/** What has just happened, large enough to read across a room, and who acts next. */
export function Scene(): ReactNode {
  const { state, result } = useArcadeSession(validator)
  const round = state.rounds.at(-1)
  return (
    <div className={space}>
      <div aria-live="polite" className={scene}>
        {state.phase === 'choosing' && <Choosing />}
        {state.phase === 'guessing' && <Guessing />}
        {state.phase === 'roundOver' && round && <RoundOver round={round} />}
      </div>
      <div className={clock}>{!result && <Countdown deadline={state.deadline} total={BREAK_SECONDS} />}</div>
    </div>
  )
}
