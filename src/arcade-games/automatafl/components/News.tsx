import type { ReactNode } from 'react'
import { css, Picture, seatOf, t, worded, wordList } from 'abacade/sdk'
import { grid, writeMove } from '../board'
import { useAutomatafl } from '../Provider'
import type { Fate, Order } from '../types'
import { explain, FATES } from '../wording'
import { PieceArt, RobotArt } from './art'
import { Compass } from './Compass'
import { lastDecision } from './drawing'
import type { Beat } from './use-show'

const story = css({
  display: 'flex',
  alignItems: 'center',
  gap: '0.6em',
  textAlign: 'start',
  lineHeight: '1.2',
})
const heading = css({ display: 'block', fontSize: '1.1em', fontWeight: 'black' })
const emblem = css({ display: 'flex', flexShrink: 0, gap: '0.1em', fontSize: '2em' })
const moves = css({ display: 'flex', flexWrap: 'wrap', columnGap: '0.8em' })
const name = css({ color: 'tint.ink', fontWeight: 'black' })

function Story({
  picture,
  title,
  children,
}: {
  picture: ReactNode
  title: string
  children: ReactNode
}): ReactNode {
  return (
    <div className={story}>
      {picture}
      <div>
        <strong className={heading}>{title}</strong> {children}
      </div>
    </div>
  )
}

function Moves({ orders }: { orders: readonly (Order & { fate?: Fate })[] }): ReactNode {
  const { seats } = useAutomatafl()
  return (
    <ul className={moves}>
      {orders.map(({ playerId, move, fate }) => (
        <li key={playerId} data-tint={seatOf(seats, playerId)?.color}>
          <bdi className={name}>{seatOf(seats, playerId)?.name}</bdi> {move && writeMove(move)}{' '}
          {fate && worded(FATES[fate])}
        </li>
      ))}
    </ul>
  )
}

/** What has just happened, in a picture and in words. */
export function News({ beat }: { beat: Beat }): ReactNode {
  const { view, config, turns } = useAutomatafl()
  const decision = lastDecision(view, config.columnRule)
  const played = view.rounds.at(-1)?.played ?? []
  const pieces = (
    <span className={emblem}>
      <PieceArt kind="attractor" />
      <RobotArt />
      <PieceArt kind="repulsor" />
    </span>
  )

  if (view.lost.length > 0 && beat === 'done')
    return (
      <Story picture={<Picture name="collision" size="3em" />} title={t('A clash!')}>
        <Moves orders={view.lost} />{' '}
        {t(
          'These moves share a start or an end, so they are lost. Nobody may pick {names} again this round.',
          { names: wordList(view.marks.map(grid.nameOf)) },
        )}
      </Story>
    )
  if (!decision)
    return (
      <Story picture={pieces} title={t('Lure the robot to your corner.')}>
        {t('It chases hearts and runs from spikes.')}
      </Story>
    )
  if (beat === 'arrows' || beat === 'pieces')
    return (
      <Story
        picture={<Picture name="eyes" size="3em" />}
        title={played.length > 0 ? t('The moves') : t('Everybody passed.')}
      >
        <Moves
          orders={beat === 'pieces' ? played : played.map(({ playerId, move }) => ({ playerId, move }))}
        />
      </Story>
    )
  const { step, reason } = explain(decision, turns)
  return (
    <Story
      picture={<Compass decision={decision} turns={turns} />}
      title={beat === 'look' ? t('The robot looks…') : worded(step)}
    >
      {worded(reason)}
      {beat === 'done' && <Moves orders={played.filter(({ fate }) => fate !== 'moved')} />}
    </Story>
  )
}
