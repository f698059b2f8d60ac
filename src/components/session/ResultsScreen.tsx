'use client'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { chip } from '@styled/recipes'
import { Avatar } from '@/components/ui/Avatar'
import { Button, LinkButton } from '@/components/ui/Button'
import { Confetti } from '@/components/ui/Confetti'
import { MEDALS } from '@/components/ui/medals'
import { Picture } from '@/components/ui/Picture'
import { PART_WORDS, type FinishedResult, type PlayerResult } from '@/lib/arcade/game/result'
import { seatOf } from '@/lib/arcade/game/seat'
import { headlineOf, isWinner, podium } from '@/lib/arcade/game/standings'
import { formatDuration } from '@/lib/duration'
import { currentLanguage } from '@/lib/language/current'
import { t, worded } from '@/lib/language/words'
import { Sheet } from './Sheet'
import { useSession, useTable, useViewerId } from './table'

const MOST_FACES = 4
/** Past this, the standings fold, so that what follows them is not a class's length away. */
const MOST_ROWS = 8
const FOLDED_ROWS = 3

const page = css({
  display: 'grid',
  gridTemplateColumns: 'minmax(0, 1fr)',
  gap: '0.7em',
  w: 'full',
  maxW: '40em',
  m: 'auto',
  fontSize: 'clamp(15px, 2.3vmin, 28px)',
  textAlign: 'center',
  '&[data-wall]': { maxW: '50em', gap: '0.3em', fontSize: '3.1vmin', '& > p': { display: 'none' } },
  // The headline would give the finale away.
  '&[data-finale] > h1': { animation: 'pop 600ms 1700ms both', _motionReduce: { animation: 'none' } },
})
const faces = css({
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'center',
  gap: '0.4em',
  animation: 'pop 500ms',
})
const row = css({
  display: 'flex',
  alignItems: 'center',
  gap: '0.6em',
  px: '0.7em',
  py: '0.5em',
  bg: 'card',
  border: '2px solid {colors.line}',
  borderRadius: 'panel',
  textAlign: 'start',
  lineHeight: 'tight',
  animation: 'rise 400ms both',
  '&[data-winner]': { bg: 'tint.soft', borderColor: 'tint.solid' },
})
const figures = css({
  display: 'flex',
  flexWrap: 'wrap',
  columnGap: '0.9em',
  color: 'muted',
  fontSize: '0.85em',
  '& b': { color: 'ink', fontWeight: 'black' },
})

function Stars({ count }: { count: number }): ReactNode {
  return (
    <span
      role="img"
      aria-label={t('{count} of 3 stars', { count })}
      className={css({ display: 'flex', justifyContent: 'center' })}
    >
      {[1, 2, 3].map((star) => (
        <Picture
          key={star}
          name="star"
          size="2.6em"
          className={
            star > count
              ? css({ filter: 'grayscale(1)', opacity: 0.3, scale: '0.7' })
              : css({ animation: 'pop 600ms' })
          }
        />
      ))}
    </span>
  )
}

interface StandingProps {
  player: PlayerResult
  result: FinishedResult
  hidesRank: boolean
}

function Standing({ player, result, hidesRank }: StandingProps): ReactNode {
  const seat = seatOf(useSession('seats').seats, player.playerId)
  if (!seat) return null
  const { rank, score, accuracy, stats = [], part } = player
  const isRanked = result.players.some((other) => other.rank !== rank) || player.outcome === 'drawn'
  const medal = MEDALS[rank - 1]
  const shown =
    typeof accuracy === 'number' ? [...stats, { label: t('Accuracy'), value: `${accuracy}%` }] : stats
  return (
    <li data-tint={seat.color} data-winner={isWinner(player) || undefined} className={row}>
      {isRanked &&
        !hidesRank &&
        (medal ? (
          <Picture name={medal} size="2em" label={t('Place {rank}', { rank })} />
        ) : (
          <b className={css({ w: '2em', textAlign: 'center' })}>{rank}</b>
        ))}
      <Avatar looks={seat} size="2.8em" />
      <div className={css({ flex: '1', minW: '0' })}>
        <p className={css({ fontSize: '1.15em', fontWeight: 'black', truncate: true })}>
          <bdi>{seat.name}</bdi>
        </p>
        <p className={figures}>
          {part && <em>{worded(PART_WORDS[part])}</em>}
          {shown.map(({ label, value }) => (
            <span key={label}>
              {worded(label)} <b>{typeof value === 'string' ? worded(value) : value}</b>
            </span>
          ))}
        </p>
      </div>
      {score !== null && (
        <p className={css({ textAlign: 'center', fontSize: '0.8em', color: 'muted' })}>
          <b className={css({ display: 'block', fontSize: '2.2em', fontWeight: 'black', color: 'tint.ink' })}>
            {score}
          </b>
          {score === 1 && currentLanguage() === 'en'
            ? result.scoreLabel?.replace(/([^s])s$/, '$1')
            : worded(result.scoreLabel)}
        </p>
      )}
    </li>
  )
}

function SharingFirst({ players }: { players: PlayerResult[] }): ReactNode {
  const { seats } = useSession('seats')
  return (
    <ul
      aria-label={t('In first place')}
      className={css({ display: 'flex', flexWrap: 'wrap', justifyContent: 'center', gap: '0.3em' })}
    >
      <li className={css({ display: 'flex', alignItems: 'center', fontWeight: 'black' })}>
        <Picture name="1st-place-medal" size="1.8em" /> {t('Top score')}
      </li>
      {players
        .flatMap(({ playerId }) => seatOf(seats, playerId) ?? [])
        .map((seat) => (
          <li key={seat.playerId} data-tint={seat.color} className={cx(chip(), css({ fontSize: '1em!' }))}>
            <Avatar looks={seat} size="1.5em" /> <bdi>{seat.name}</bdi>
          </li>
        ))}
    </ul>
  )
}

function NextSteps(): ReactNode {
  const { maySteer, send } = useTable()
  if (!maySteer) return <p>{t('The host will start the next game.')}</p>
  return (
    <>
      <Button icon="sliders" onClick={() => send({ type: 'GO_TO_SETUP' })}>
        {t('Setup')}
      </Button>
      <Button look="solid" size="large" icon="again" onClick={() => send({ type: 'REMATCH' })}>
        {t('Play again')}
      </Button>
    </>
  )
}

export interface ResultsSlots {
  /** Under the standings, such as the evening's tally. */
  afterResults?: ReactNode
  /** In place of the buttons for another game. */
  resultActions?: ReactNode
}

export function ResultsScreen({
  result,
  afterResults,
  resultActions,
}: ResultsSlots & { result: FinishedResult }): ReactNode {
  const {
    game: { Finale, ResultsPhase, validator },
    mode,
    room,
    isHost,
  } = useTable()
  const { seats } = useSession('seats')
  const viewerId = useViewerId()
  // In a class, a low place is the business of that pupil and the teacher.
  const isDiscreet = mode === 'projector' || (room?.isDiscreet === true && !isHost)
  const hasFinale = Finale !== undefined && result.players.length > 1
  const top = podium(result)
  const rows = result.players.filter(
    (player) =>
      !isDiscreet ||
      (!hasFinale && top.includes(player)) ||
      seatOf(seats, player.playerId)?.owner === viewerId,
  )
  const [isUnfolded, setUnfolded] = useState(false)
  // Of those who are level, all are shown or none.
  const foldedRank = isUnfolded || rows.length <= MOST_ROWS ? Infinity : (rows[FOLDED_ROWS]?.rank ?? Infinity)
  const shown = rows.filter(
    ({ playerId, rank }) => rank < foldedRank || seatOf(seats, playerId)?.owner === viewerId,
  )
  const sharingFirst =
    foldedRank === 1 && !result.cooperative && !hasFinale ? rows.filter(({ rank }) => rank === 1) : []
  // What a teacher wants first is the report.
  const ownPart = ResultsPhase && <ResultsPhase />
  const isOwnPartFirst = validator.isForCrowds && isHost && seats.length > MOST_FACES
  const hasReplay = mode !== 'projector' && resultActions === undefined && (isHost || !validator.isForCrowds)
  const winners = result.players.filter(isWinner).flatMap(({ playerId }) => seatOf(seats, playerId) ?? [])
  const stars = result.players.length === 1 ? result.players[0]?.stars : undefined
  return (
    <Sheet isOnlyText actions={mode !== 'projector' && (resultActions ?? <NextSteps />)}>
      <section
        aria-label={t('Results')}
        data-finale={hasFinale || undefined}
        data-wall={(hasFinale && mode === 'projector') || undefined}
        className={page}
      >
        {!hasFinale && (
          <div className={faces}>
            <Picture name={winners.length > 0 ? 'trophy' : 'chequered-flag'} size="4em" />
            {(winners.length > MOST_FACES ? [] : winners).map((seat) => (
              <Avatar key={seat.playerId} looks={seat} size="4em" />
            ))}
          </div>
        )}
        <h1
          className={css({
            fontSize: '2em',
            fontWeight: 'black',
            lineHeight: 'tight',
            overflowWrap: 'anywhere',
          })}
        >
          {worded(headlineOf(result, seats))}
        </h1>
        {hasFinale && <Finale />}
        {stars !== undefined && <Stars count={stars} />}
        {sharingFirst.length > 0 && <SharingFirst players={sharingFirst} />}
        {isOwnPartFirst && ownPart}
        <ol className={css({ display: 'grid', gridTemplateColumns: 'minmax(0, 1fr)', gap: '0.5em' })}>
          {shown.map((player) => (
            <Standing
              key={player.playerId}
              player={player}
              result={result}
              hidesRank={isDiscreet && validator.isForCrowds === true && !top.includes(player)}
            />
          ))}
        </ol>
        {shown.length < rows.length && mode !== 'projector' && (
          <Button icon="down" onClick={() => setUnfolded(true)}>
            {t('Show all {count}', { count: rows.length })}
          </Button>
        )}
        <p
          className={css({
            display: 'flex',
            alignItems: 'center',
            justifyContent: 'center',
            gap: '3',
            color: 'muted',
          })}
        >
          {t('Time played {duration}', { duration: formatDuration(result.duration) })}
          {hasReplay && (
            // In a room it gets a tab of its own, so that the player stays in the room.
            <LinkButton
              href={`/replay/${result.id}`}
              target={room ? '_blank' : undefined}
              prefetch={false}
              size="small"
              picture="film-frames"
            >
              {t('Replay')}
            </LinkButton>
          )}
        </p>
        {!isOwnPartFirst && ownPart}
        {afterResults}
      </section>
      {winners.length > 0 && <Confetti />}
    </Sheet>
  )
}
