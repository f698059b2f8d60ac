import { useState, type ReactNode } from 'react'
import { Button, css, cx, Dialog, IconButton, phrase, PlayerBar, t, useSoundCue, worded } from 'abacade/sdk'
import { MoveList } from 'abacade/sdk/board'
import { BLACK, pointsOf, SIDE_NAMES } from '../pieces'
import { useRithmomachia } from '../Provider'
import { Coach } from './Coach'
import { Field } from './Field'
import { HowToPlay } from './HowToPlay'
import { News } from './News'
import { joined, sceneOf } from './scene'
import { useDraft } from './use-draft'

// On a phone the board gets the stage's whole length, and the players stand beside it.
const table = css({
  flex: '1',
  display: 'grid',
  gridTemplate:
    '"players players" auto "board talk" minmax(0, 3fr) "board moves" minmax(0, 2fr) "board tools" auto / minmax(0, 1fr) var(--aside)',
  gap: '1.5cqmin',
  minH: '0',
  '--aside': 'max(174px, 19cqw)',
  '@container (orientation: portrait) and (min-width: 600px)': { '--aside': '29cqw' },
  '@container (orientation: landscape) and ((max-width: 599px) or (max-height: 479px))': {
    gridTemplate:
      '"board players" auto "board talk" minmax(0, 1fr) "board tools" auto / minmax(0, 1fr) var(--aside)',
  },
  '@container (orientation: portrait) and (max-width: 599px)': {
    gridTemplate: '"board players" auto "board tools" minmax(0, 1fr) "talk talk" auto / minmax(0, 1fr) 64px',
    gap: '1',
    mb: '-1.5',
  },
})
const players = css({
  gridArea: 'players',
  '@container (max-width: 599px) or (max-height: 479px)': { '& ul': { flexDir: 'column', pt: '1' } },
  '@container (orientation: portrait) and (max-width: 599px)': {
    '& li': { flexDir: 'column', px: '0', fontSize: '13px', textAlign: 'center' },
    '& li span': { flexWrap: 'wrap', justifyContent: 'center', maxW: 'full' },
  },
})
const field = css({ gridArea: 'board', display: 'flex', minW: '0', minH: '0' })
const lettering = css({ fontSize: 'clamp(13px, 2.5cqmin, 26px)', lineHeight: '1.25' })
const talk = css({
  gridArea: 'talk',
  display: 'flex',
  flexDir: 'column',
  overflowY: 'auto',
  px: '5px',
  mx: '-5px',
  // Its height is kept, so that the board stays still under a finger. A choice is not made on the board.
  '@container (orientation: portrait) and (max-width: 599px)': {
    h: '3.9em',
    '[data-choosing] > &': { h: 'auto', maxH: '36cqh' },
  },
})
const roomy = css({
  gridArea: 'moves',
  display: 'none',
  flexDir: 'column',
  '@container (min-width: 600px) and (min-height: 480px)': { display: 'flex' },
})
const cramped = css({ '@container (min-width: 600px) and (min-height: 480px)': { display: 'none' } })
const tools = css({
  gridArea: 'tools',
  display: 'flex',
  flexWrap: 'wrap',
  alignContent: 'end',
  gap: '1',
  '& > *': { flex: '1 0 auto', px: '0.3em', fontSize: '1em' },
  '@container (max-width: 599px) or (max-height: 479px)': { '[data-choosing] > &': { display: 'none' } },
})
const guide = css({
  '@container (max-width: 599px) or (max-height: 479px)': { flexDir: 'column', gap: '0', py: '0' },
})

const swatch = css({
  display: 'inline-block',
  boxSize: '0.8em',
  me: '0.25em',
  verticalAlign: '-0.05em',
  border: '1px solid',
  borderRadius: 'full',
  bg: 'white',
  '&[data-side="1"]': { bg: 'black' },
})
// On a phone, the clock needs the room.
const sideName = css({ '@container (max-width: 599px) or (max-height: 479px)': { srOnly: true } })

const CLAIMS = {
  repetition: phrase('Claim a draw: repeated'),
  'fifty-moves': phrase('Claim a draw: fifty moves'),
}

const roundsOf = (log: readonly string[]): string[][] =>
  log.flatMap((turn, index) => (index % 2 === 0 ? [[turn, log[index + 1] ?? '']] : []))

export function Game(): ReactNode {
  const { view, config, board, sideOf, mySide, isMyTurn, claim, play, claimDraw } = useRithmomachia()
  const { last, log, ending } = view
  const [open, setOpen] = useState<'guide' | 'moves' | null>(null)
  const [isFlipped, setFlipped] = useState(false)
  const draft = useDraft(board, isMyTurn ? view.mover : undefined, play)
  useSoundCue(log.length || null, last?.capture || last?.ambush ? 'right' : 'bead')

  // The player's own army starts at the bottom of a tall screen, and at the right of a wide one.
  const quarters = (mySide === BLACK) === isFlipped ? 0 : 2
  const isBusy = draft.turn !== undefined || draft.selected !== undefined
  const harmony = ending?.reason === 'harmony' ? ending.harmony : last?.harmony
  const latest = draft.turn && draft.question?.part !== 'capture' ? draft.turn : last
  const moves = <MoveList rows={roundsOf(log)} />

  return (
    <>
      <div data-choosing={draft.question && ''} className={table}>
        <div className={players}>
          <PlayerBar
            detail={({ playerId }) => {
              const points = pointsOf(board, sideOf(playerId))
              const score = config.pointWinEnabled
                ? `${points}/${config.pointWinThreshold}`
                : t('{points} pt', { points })
              return (
                <>
                  <span data-side={sideOf(playerId)} className={swatch} />
                  <span className={sideName}>{worded(SIDE_NAMES[sideOf(playerId)])} · </span>
                  {score}
                </>
              )
            }}
          />
        </div>
        <div className={field}>
          <Field
            label={t('Board')}
            board={draft.board}
            turns={{ wide: quarters, upright: quarters + 1 }}
            hand={draft.hand}
            lastMove={latest ? [latest.from, latest.to] : []}
            {...joined([draft.scene, sceneOf({ ...(!isBusy && last), harmony })])}
          />
        </div>
        <div data-coach data-spot="advice" className={cx(talk, lettering)}>
          <Coach draft={draft}>
            <News view={view} isMine={isMyTurn} canCapture={draft.captures.length > 0} />
          </Coach>
        </div>
        <div className={cx(roomy, lettering)}>{moves}</div>
        <div data-tool className={cx(tools, lettering)}>
          {claim && (
            <Button look="solid" className={css({ maxW: 'full' })} onClick={() => claimDraw(claim)}>
              {worded(CLAIMS[claim])}
            </Button>
          )}
          <Button picture="open-book" className={guide} onClick={() => setOpen('guide')}>
            {t('Guide')}
          </Button>
          <IconButton
            look="soft"
            picture="scroll"
            label={t('Moves')}
            className={cramped}
            onClick={() => setOpen('moves')}
          />
          <IconButton
            look="soft"
            icon="again"
            label={t('Turn the board')}
            onClick={() => setFlipped(!isFlipped)}
          />
        </div>
      </div>
      {open === 'guide' && (
        <Dialog wide title={t('Guide')} onClose={() => setOpen(null)}>
          <HowToPlay />
        </Dialog>
      )}
      {open === 'moves' && (
        <Dialog title={t('Moves')} onClose={() => setOpen(null)}>
          <div className={css({ display: 'flex', flexDir: 'column', h: '60dvh' })}>{moves}</div>
        </Dialog>
      )}
    </>
  )
}
