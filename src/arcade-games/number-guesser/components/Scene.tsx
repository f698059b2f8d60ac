import type { ReactNode } from 'react'
import { Countdown, css, Picture, rich, seatOf, t, worded, type PictureName } from 'abacade/sdk'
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
        headline={isWatched ? t('Everyone else, look away') : t('Shh! A secret')}
      />
      <p>
        {mover
          ? rich('{name}, hide a number from {minNumber} to {maxNumber}', {
              name: <Name of={view.chooser} />,
              minNumber: config.minNumber,
              maxNumber: config.maxNumber,
            })
          : rich('{name} is hiding a number from {minNumber} to {maxNumber}', {
              name: <Name of={view.chooser} />,
              minNumber: config.minNumber,
              maxNumber: config.maxNumber,
            })}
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
          headline={t('{value} is {word} // such as “very hot”', {
            value: last.value,
            word: worded(HEATS[last.heat].word).toLowerCase(),
          })}
        >
          {last.direction && (
            <span className={way}>
              <Picture name={DIRECTIONS[last.direction]} size="1.2em" />
              {last.direction === 'higher' ? t('Go higher') : t('Go lower')}
            </span>
          )}
        </News>
      ) : (
        <News picture="detective" headline={t('Find the number!')} />
      )}
      <p>
        {mover
          ? toBeat?.finder
            ? rich('{name}, take a guess · {inGuesses} to beat', {
                name: <Name of={view.guesser} />,
                inGuesses: inGuesses(toBeat.guesses),
              })
            : rich('{name}, take a guess', { name: <Name of={view.guesser} /> })
          : toBeat?.finder
            ? rich('{name} is guessing · {inGuesses} to beat', {
                name: <Name of={view.guesser} />,
                inGuesses: inGuesses(toBeat.guesses),
              })
            : rich('{name} is guessing', { name: <Name of={view.guesser} /> })}
      </p>
    </>
  )
}

function RoundOver({ round: { secret, finder, guesses, scorers } }: { round: FinishedRound }): ReactNode {
  const { view } = useNumberGuesser()
  function points(): ReactNode {
    const [scorer, other] = scorers
    if (view.half === 'first') return t('Now swap! Fewer guesses wins the point.')
    if (other) return t('A tie: a point each!')
    return scorer ? <>{rich('A point for {name}!', { name: <Name of={scorer} /> })}</> : t('Nobody scores.')
  }
  return (
    <>
      <News picture={finder ? 'party-popper' : 'unlocked'} headline={t('It was {secret}!', { secret })}>
        {finder ? (
          <>
            {view.half
              ? rich('{name} found it in {inGuesses}', {
                  name: <Name of={finder} />,
                  inGuesses: inGuesses(guesses),
                })
              : rich('{name} found it', { name: <Name of={finder} /> })}
          </>
        ) : (
          t('Nobody was there to guess')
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
