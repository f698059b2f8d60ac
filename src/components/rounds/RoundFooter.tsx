'use client'
import { useEffect, useRef, useState, type ReactNode } from 'react'
import type { PictureName } from '@generated/pictures'
import { css } from '@styled/css'
import { Button } from '@/components/ui/Button'
import { Confirm } from '@/components/ui/Dialog'
import { Picture } from '@/components/ui/Picture'
import { useSoundCue } from '@/components/ui/use-sound-cue'
import type { Place, RoundsView } from '@/lib/arcade/rounds/view'
import { useRounds } from './use-rounds'

const LONG_STREAK = 3

const footer = css({ display: 'flex', alignItems: 'center', gap: '0.5em', flexShrink: 0, minH: '56px' })
const verdict = css({
  display: 'flex',
  flex: '1',
  alignItems: 'center',
  justifyContent: 'center',
  gap: '0.4em',
  minW: '0',
  color: 'tint.ink',
  fontSize: '1.15em',
  fontWeight: 'black',
  lineHeight: 'tight',
})

function verdictOf(
  { reveal, isSecondLook, question }: RoundsView,
  own: Place | undefined,
  isShared: boolean,
): { text: string; picture?: PictureName; tint?: string } {
  if (!reveal && isShared && question.kind === 'one') return { text: 'Tap the shape in your own row' }
  if (!reveal)
    return own?.hasAnswered
      ? { text: 'Waiting for the others…', picture: 'hourglass-not-done' }
      : { text: '' }
  if (!own) return { text: `${reveal.rightCount} of ${reveal.playerCount} got it right` }
  if (!own.mark) return { text: 'No answer this time', picture: 'alarm-clock', tint: 'gold' }
  if (!own.mark.isRight) return { text: 'Not this time', picture: 'thinking-face', tint: 'red' }
  if (isSecondLook) return { text: 'Now you have it!', picture: 'party-popper', tint: 'green' }
  const points = own.mark.points > 1 ? ` +${own.mark.points}` : ''
  if (own.streak >= LONG_STREAK)
    return { text: `${own.streak} in a row!${points}`, picture: 'fire', tint: 'green' }
  return { text: `Right!${points}`, picture: 'party-popper', tint: 'green' }
}

function Controls(): ReactNode {
  const { state, isHost, mySeats, mover, sendMove } = useRounds()
  const [isFinishing, setFinishing] = useState(false)
  const { at, total, phase, pacer } = state
  const data = { at }
  const type =
    pacer === 'player' && mySeats.length > 0 ? 'NEXT' : isHost && pacer !== 'clock' ? 'GO_ON' : null
  const canGoOn = phase === 'reveal' && type !== null
  // A host who plays has answering to do first.
  const canReveal = phase === 'question' && isHost && !mover && pacer !== 'player'
  const next = useRef<HTMLButtonElement>(null)
  useEffect(() => {
    // Any sooner, focusing would lay the page out an extra time.
    const frame = requestAnimationFrame(() => canGoOn && next.current?.focus())
    return () => cancelAnimationFrame(frame)
  }, [canGoOn])
  return (
    <>
      {canReveal && <Button onClick={() => sendMove({ type: 'REVEAL', data })}>Show the answer</Button>}
      {canGoOn && type === 'GO_ON' && at + 1 < total && (
        <Button look="ghost" size="small" onClick={() => setFinishing(true)}>
          Finish
        </Button>
      )}
      {type && (
        // Hidden and not removed, since removing what has the focus costs a layout too.
        <Button
          ref={next}
          look="solid"
          size="large"
          hidden={!canGoOn}
          onClick={() => sendMove({ type, data })}
        >
          Next
        </Button>
      )}
      {canGoOn && isFinishing && (
        <Confirm
          title="Finish now?"
          action="Show the results"
          onClose={() => setFinishing(false)}
          onConfirm={() => sendMove({ type: 'FINISH', data })}
        >
          The questions so far are counted, and the rest are left out.
        </Confirm>
      )}
    </>
  )
}

/** How it went, and the buttons of whoever sets the pace. */
export function RoundFooter(): ReactNode {
  const { state, mySeats } = useRounds()
  const own = mySeats.length === 1 ? state.mine[mySeats[0]?.playerId ?? ''] : undefined
  const { text, picture, tint } = verdictOf(state, own, mySeats.length > 1)
  const wasRight = own ? own.mark?.isRight : true
  useSoundCue(state.reveal ? state.at : null, wasRight ? 'right' : 'wrong')
  return (
    <div className={footer}>
      <p role="status" data-tint={tint} className={verdict}>
        {picture && (
          <Picture key={picture} name={picture} size="1.6em" className={css({ animation: 'pop 400ms' })} />
        )}
        {text}
      </p>
      <Controls />
    </div>
  )
}
