import { useMemo, useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { Button, Dialog, IconButton, PlayerBar, useArcadeSession, useSoundCue } from '@/lib/arcade/game-sdk'
import { MoveList } from '@/lib/arcade/game-sdk/board'
import { BLACK, boardOf, pointsOf, SIDE_NAMES, WHITE, type Side } from '../pieces'
import { writeTurn } from '../turn'
import { validator } from '../Validator'
import { Coach } from './Coach'
import { Field } from './Field'
import { HowToPlay } from './HowToPlay'
import { News } from './News'
import { joined, sceneOf } from './scene'
import { useDraft } from './use-draft'

const table = css({ flex: '1', display: 'flex', gap: '1.5cqmin', minH: '0', pt: '1.5cqmin' })
const aside = css({
  display: 'flex',
  flexDir: 'column',
  gap: '0.5em',
  w: 'max(164px, 19cqw)',
  '@container (orientation: portrait)': { w: '29cqw' },
  fontSize: 'clamp(13px, 2.5cqmin, 26px)',
  lineHeight: '1.25',
})
const talk = css({ flex: '3 1 0', minH: '0', overflowY: 'auto', p: '5px', m: '-5px' })
const roomy = css({
  display: 'none',
  '@container (min-width: 600px) and (min-height: 480px)': { display: 'flex' },
})
const cramped = css({ '@container (min-width: 600px) and (min-height: 480px)': { display: 'none' } })
const column = css({ flexDir: 'column', flex: '2 1 0', minH: '0' })
const tools = css({
  display: 'flex',
  flexWrap: 'wrap',
  gap: '1',
  '& > *': { flex: '1 0 auto', px: '0.3em', fontSize: '1em' },
})

const swatch = css({
  display: 'inline-block',
  boxSize: '0.8em',
  mr: '0.25em',
  verticalAlign: '-0.05em',
  border: '1px solid',
  borderRadius: 'full',
  bg: 'white',
  '&[data-side="1"]': { bg: 'black' },
})
// On a phone, the clock needs the room.
const sideName = css({ '@container (max-width: 480px)': { srOnly: true } })

const CLAIMS = { repetition: 'Claim a draw: repeated', 'fifty-moves': 'Claim a draw: fifty moves' }

const roundsOf = (log: readonly string[]): string[][] =>
  log.flatMap((turn, index) => (index % 2 === 0 ? [[turn, log[index + 1] ?? '']] : []))

export function Game(): ReactNode {
  const { state, config, seats, mySeats, mover, phase, sendMove } = useArcadeSession(validator)
  const { places, last, log, ending } = state
  const board = useMemo(() => boardOf(places), [places])
  const [open, setOpen] = useState<'guide' | 'moves' | null>(null)
  const [isFlipped, setFlipped] = useState(false)
  const sideOf = (playerId?: string): Side => (playerId === seats[BLACK]?.playerId ? BLACK : WHITE)
  const draft = useDraft(board, mover && state.mover, (turn) =>
    sendMove({ type: 'MOVE', data: writeTurn(board, turn) }),
  )
  useSoundCue(log.length || null, last?.capture || last?.ambush ? 'right' : 'bead')

  // The player's own army starts at the bottom of a tall screen, and at the right of a wide one.
  const quarters = (sideOf(mySeats[0]?.playerId) === BLACK) === isFlipped ? 0 : 2
  const isBusy = draft.turn !== undefined || draft.selected !== undefined
  const harmony = ending?.reason === 'harmony' ? ending.harmony : last?.harmony
  const latest = draft.turn && draft.question?.part !== 'capture' ? draft.turn : last
  const moves = <MoveList rows={roundsOf(log)} />

  return (
    <>
      <PlayerBar
        detail={({ playerId }) => {
          const points = pointsOf(board, sideOf(playerId))
          const score = config.pointWinEnabled ? `${points}/${config.pointWinThreshold}` : `${points} pt`
          return (
            <>
              <span data-side={sideOf(playerId)} className={swatch} />
              <span className={sideName}>{SIDE_NAMES[sideOf(playerId)]} · </span>
              {score}
            </>
          )
        }}
      />
      <div className={table}>
        <Field
          label="Board"
          board={draft.board}
          turns={{ wide: quarters, upright: quarters + 1 }}
          hand={draft.hand}
          lastMove={latest ? [latest.from, latest.to] : []}
          {...joined([draft.scene, sceneOf({ ...(!isBusy && last), harmony })])}
        />
        <div className={aside}>
          <div className={talk}>
            <Coach draft={draft}>
              <News view={state} isMine={mover !== undefined} canCapture={draft.captures.length > 0} />
            </Coach>
          </div>
          <div className={cx(roomy, column)}>{moves}</div>
          <div data-tool className={tools}>
            {phase === 'playing' &&
              mySeats.length > 0 &&
              state.claims.slice(0, 1).map((claim) => (
                <Button
                  key={claim}
                  look="solid"
                  className={css({ maxW: 'full' })}
                  onClick={() => sendMove({ type: 'CLAIM_DRAW', data: { claim } })}
                >
                  {CLAIMS[claim]}
                </Button>
              ))}
            <Button picture="open-book" className={css({ minW: '5em' })} onClick={() => setOpen('guide')}>
              Guide
            </Button>
            <IconButton
              look="soft"
              picture="scroll"
              label="Moves"
              className={cramped}
              onClick={() => setOpen('moves')}
            />
            <IconButton
              look="soft"
              icon="again"
              label="Turn the board"
              onClick={() => setFlipped(!isFlipped)}
            />
          </div>
        </div>
      </div>
      {open === 'guide' && (
        <Dialog wide title="Guide" onClose={() => setOpen(null)}>
          <HowToPlay />
        </Dialog>
      )}
      {open === 'moves' && (
        <Dialog title="Moves" onClose={() => setOpen(null)}>
          <div className={css({ display: 'flex', flexDir: 'column', h: '60dvh' })}>{moves}</div>
        </Dialog>
      )}
    </>
  )
}
