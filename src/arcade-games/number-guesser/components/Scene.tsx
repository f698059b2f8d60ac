import type { ReactNode } from 'react'
import { Countdown, css, Picture, seatOf, type PictureName } from 'abacade/sdk'
import { useNumberGuesser } from '../Provider'
import { BREAK_SECONDS } from '../round'
import type { FinishedRound } from '../types'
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
const clock = css({ position: 'absolute', top: '0', insetEnd: '0' })

interface NewsProps {
  picture: PictureName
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

function Name({ of }: { of: string | null }): ReactNode {
  return <bdi>{seatOf(useNumberGuesser().seats, of)?.name}</bdi>
}

function Choosing(): ReactNode {
  const { view, config, mover, isShared } = useNumberGuesser()
  const isWatched = mover && isShared
  return (
    <>
      <News
        picture={isWatched ? 'see-no-evil-monkey' : 'shushing-face'}
        headline={isWatched ? 'Everyone else, look away' : 'Shh! A secret'}
      />
      <p>
        <Name of={view.chooser} />
        {mover ? ', hide' : ' is hiding'} a number from {config.minNumber} to {config.maxNumber}
      </p>
    </>
  )
}

function Guessing(): ReactNode {
  const { view, mover } = useNumberGuesser()
  const last = view.guesses.at(-1)
  const toBeat = view.half === 'second' ? view.rounds.at(-1) : undefined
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
        <Name of={view.guesser} />
        {mover ? ', take a guess' : ' is guessing'}
        {toBeat?.finder && ` · ${inGuesses(toBeat.guesses)} to beat`}
      </p>
    </>
  )
}

function RoundOver({ round: { secret, finder, guesses, scorers } }: { round: FinishedRound }): ReactNode {
  const { view } = useNumberGuesser()
  function points(): ReactNode {
    const [scorer, other] = scorers
    if (view.half === 'first') return 'Now swap! Fewer guesses wins the point.'
    if (other) return 'A tie: a point each!'
    return scorer ? (
      <>
        A point for <Name of={scorer} />!
      </>
    ) : (
      'Nobody scores.'
    )
  }
  return (
    <>
      <News picture={finder ? 'party-popper' : 'unlocked'} headline={`It was ${secret}!`}>
        {finder ? (
          <>
            <Name of={finder} /> found it{view.half && ` in ${inGuesses(guesses)}`}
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
  const { view, isOver } = useNumberGuesser()
  const round = view.rounds.at(-1)
  return (
    <div className={space}>
      <div aria-live="polite" className={scene}>
        {view.phase === 'choosing' && <Choosing />}
        {view.phase === 'guessing' && <Guessing />}
        {view.phase === 'roundOver' && round && <RoundOver round={round} />}
      </div>
      <div className={clock}>{!isOver && <Countdown deadline={view.deadline} total={BREAK_SECONDS} />}</div>
    </div>
  )
}
