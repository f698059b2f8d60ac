import { useState, type ReactNode } from 'react'
import {
  Button,
  column,
  css,
  cx,
  Dialog,
  IconButton,
  plate,
  PlayerBar,
  ScreenCover,
  t,
  useSoundCue,
  type Seat,
} from 'abacade/sdk'
import { cornersOf, grid, writeMove } from '../board'
import { hasDroppedOut, orderOf } from '../players'
import { useAutomatafl } from '../Provider'
import { Field } from './Field'
import { History } from './History'
import { News } from './News'
import { Status } from './Status'
import { useShow } from './use-show'

const table = cx(column(), css({ gap: '1.5cqmin' }))
const halves = css({
  display: 'grid',
  gridTemplate: 'minmax(0, 100cqw) minmax(10.2em, 1fr) / minmax(0, 1fr)',
  justifyContent: 'center',
  gap: '1.5cqmin',
  flex: '1',
  minH: '0',
  fontSize: 'clamp(14px, 2.7cqmin, 28px)',
  '@container (orientation: landscape)': {
    gridTemplate: 'minmax(0, 1fr) / minmax(0, 90cqh) minmax(18em, 26em)',
  },
})
const side = css({ display: 'flex', flexDirection: 'column', gap: '0.4em', minH: '0' })
const row = css({ display: 'flex', alignItems: 'center', gap: '0.3em' })
const choices = css({ display: 'flex', flexWrap: 'wrap', gap: '0.3em' })
const card = css({
  display: 'grid',
  gridTemplateColumns: 'minmax(0, 1fr) auto',
  alignItems: 'center',
  flex: '1 1 0',
  minH: '0',
  maxH: '10em',
  overflowY: 'auto',
  ps: '0.5em',
  py: '0.1em',
})
const list = css({
  display: 'none',
  flex: '1 1 0',
  minH: '0',
  '@container (orientation: landscape) and (min-height: 520px)': { display: 'flex' },
})
const listButton = css({ '@container (orientation: landscape) and (min-height: 520px)': { display: 'none' } })

export function Table(): ReactNode {
  const { view, config, seats, round, chooser } = useAutomatafl()
  const show = useShow(view.rounds.length, chooser.isShared)
  const [isListOpen, setListOpen] = useState(false)
  useSoundCue(`${view.rounds.length} ${view.entry} ${show.beat}`, view.entry > 1 ? 'wrong' : 'bead')

  function detail(seat: Seat): string {
    if (hasDroppedOut(view, seat.playerId)) return t('out')
    const known = orderOf([...view.locked, ...view.entered], seat.playerId)
    if (known) return known.move ? writeMove(known.move) : t('passes')
    if (view.ready.includes(seat.playerId)) return t('ready')
    return t('goal {corners}', {
      corners: cornersOf(seats.indexOf(seat), seats.length).map(grid.nameOf).join(', '),
    })
  }

  const title = t('Round {round} of {maxRounds}', { round, maxRounds: config.maxRounds })
  const changes = chooser.ready.map((seat) => (
    <Button key={seat.playerId} size="small" icon="edit" onClick={() => chooser.handTo(seat)}>
      {t('Change {name}’s move', { name: seat.name })}
    </Button>
  ))
  return (
    <div className={table}>
      <PlayerBar detail={detail} />
      <ScreenCover
        waitsFor={show.isHeld ? 'everybody' : chooser.coveredFor}
        onLift={show.isHeld ? show.start : chooser.uncover}
        extras={!show.isHeld && changes}
      >
        <div className={halves}>
          <Field beat={show.beat} onTouch={show.finish} />
          <div className={side}>
            <div className={row}>
              {show.beat === 'done' ? (
                <Status />
              ) : (
                <Button icon="forward" className={css({ flex: '1', minH: '12' })} onClick={show.finish}>
                  {t('Skip')}
                </Button>
              )}
            </div>
            {!chooser.seat && !chooser.next && changes.length > 0 && <div className={choices}>{changes}</div>}
            <section
              aria-label={t('What happened')}
              data-spot="news"
              tabIndex={0}
              className={cx(plate(), card)}
            >
              <div aria-live="polite">
                <News beat={show.beat} />
              </div>
              <div data-tool className={css({ display: 'grid' })}>
                <IconButton
                  label={t('Show the last round again')}
                  icon="again"
                  disabled={!view.before}
                  onClick={show.start}
                />
                <IconButton
                  label={t('List the moves')}
                  picture="scroll"
                  className={listButton}
                  onClick={() => setListOpen(true)}
                />
              </div>
            </section>
            <div className={list}>
              <div className={css({ display: 'flex', flexDirection: 'column', flex: '1', gap: '0.2em' })}>
                <h2 className={css({ fontWeight: 'black' })}>{title}</h2>
                <History />
              </div>
            </div>
          </div>
        </div>
      </ScreenCover>
      {isListOpen && (
        <Dialog title={title} onClose={() => setListOpen(false)}>
          <div className={css({ display: 'flex', h: '50dvh' })}>
            <History />
          </div>
        </Dialog>
      )}
    </div>
  )
}
