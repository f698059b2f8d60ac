import type { ReactNode } from 'react'
import { Avatar, css, seatOf, t, worded } from 'abacade/sdk'
import { MoveList } from 'abacade/sdk/board'
import { grid, writeMove } from '../board'
import { useAutomatafl } from '../Provider'
import { FATES } from '../wording'
import { RobotArt } from './art'

const line = css({ display: 'flex', alignItems: 'center', gap: '0.3em' })
const cell = css({ display: 'flex', flexWrap: 'wrap', alignItems: 'center', columnGap: '0.8em' })
const unseen = css({ srOnly: true })

export function History(): ReactNode {
  const { view, seats } = useAutomatafl()
  const rows = view.rounds.map(({ played, automaton }) => [
    <span key="round" className={cell}>
      {played.map(({ playerId, move, fate }) => {
        const seat = seatOf(seats, playerId)
        return (
          <span key={playerId} className={line}>
            {seat && <Avatar looks={seat} size="1.4em" />}
            <span className={unseen}>{seat?.name}</span> {writeMove(move)}{' '}
            {fate !== 'moved' && <em>{worded(FATES[fate])}</em>}
          </span>
        )
      })}
      <span className={line}>
        <RobotArt /> <span className={unseen}>{t('robot on')}</span> {grid.nameOf(automaton)}
      </span>
    </span>,
  ])
  return <MoveList rows={rows} />
}
