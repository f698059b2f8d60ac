'use client'
import { useEffect, useRef, useState, type ReactNode } from 'react'
import type { PictureName } from '@generated/pictures'
import { css } from '@styled/css'
import { Prompt } from '@/components/session/Prompt'
import { Button } from '@/components/ui/Button'
import { Confirm } from '@/components/ui/Dialog'
import { useSoundCue } from '@/components/ui/use-sound-cue'
import type { Place, RoundsView } from '@/lib/arcade/rounds/view'
import { t } from '@/lib/language/words'
import type { Color } from '@/lib/players/looks'
import { useRounds } from './Provider'
import { WrittenAnswers } from './WrittenAnswers'

const LONG_STREAK = 3

const footer = css({ display: 'flex', alignItems: 'center', gap: '0.5em', flexShrink: 0, minH: '56px' })
const verdict = css({
  flex: '1',
  minW: '0',
  color: 'tint.ink',
  fontSize: '1.15em',
  lineHeight: 'tight',
  '& > img': { animation: 'pop 400ms' },
})

function verdictOf(
  { reveal, phase, isSecondLook, question }: RoundsView,
  own: Place | undefined,
  isShared: boolean,
): { text: string; picture?: PictureName; tint?: Color } {
  if (!reveal && phase !== 'question')
    return { text: t('Get ready for the next one…'), picture: 'hourglass-not-done' }
  if (!reveal && isShared && question.kind === 'one') return { text: t('Tap the shape in your own row') }
  if (!reveal)
    return own?.hasAnswered
      ? { text: t('Waiting for the others…'), picture: 'hourglass-not-done' }
      : { text: '' }
  if (question.kind === 'poll') return { text: t('This is how everybody voted'), picture: 'bar-chart' }
  if (!own)
    return {
      text: t('{rightCount} of {playerCount} got it right', {
        rightCount: reveal.rightCount,
        playerCount: reveal.playerCount,
      }),
    }
  if (!own.mark) return { text: t('No answer this time'), picture: 'alarm-clock', tint: 'gold' }
  if (!own.mark.isRight) return { text: t('Not this time'), picture: 'thinking-face', tint: 'red' }
  if (isSecondLook) return { text: t('Now you have it!'), picture: 'party-popper', tint: 'green' }
  const points = own.mark.points > 1 ? ` +${own.mark.points}` : ''
  if (own.streak >= LONG_STREAK)
    return {
      text: t('{streak} in a row!', { streak: own.streak }) + points,
      picture: 'fire',
      tint: 'green',
    }
  return { text: t('Right!') + points, picture: 'party-popper', tint: 'green' }
}

function Controls(): ReactNode {
  const { view, isHost, mover, setsPace, mayFinish, reveal, goOn, finish } = useRounds()
  const [isFinishing, setFinishing] = useState(false)
  const { phase, pacer } = view
  const canGoOn = phase === 'reveal' && setsPace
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
      {canReveal && <Button onClick={reveal}>{t('Show the answer')}</Button>}
      {pacer !== 'player' && <WrittenAnswers />}
      {canGoOn && mayFinish && (
        <Button look="ghost" size="small" onClick={() => setFinishing(true)}>
          {t('Finish')}
        </Button>
      )}
      {setsPace && (
        // Hidden and not removed, since removing what has the focus costs a layout too.
        <Button ref={next} look="solid" size="large" hidden={!canGoOn} onClick={goOn}>
          {t('Next')}
        </Button>
      )}
      {canGoOn && isFinishing && (
        <Confirm
          title={t('Finish now?')}
          action={t('Show the results')}
          onClose={() => setFinishing(false)}
          onConfirm={finish}
        >
          {t('The questions so far are counted, and the rest are left out.')}
        </Confirm>
      )}
    </>
  )
}

/** How it went, and the buttons of whoever sets the pace. */
export function RoundFooter(): ReactNode {
  const { view, own, isShared } = useRounds()
  const { text, picture, tint } = verdictOf(view, own, isShared)
  const wasRight = own ? own.mark?.isRight : true
  useSoundCue(view.reveal && view.question.kind !== 'poll' ? view.at : null, wasRight ? 'right' : 'wrong')
  return (
    <div className={footer}>
      <Prompt role="status" picture={picture} size="1.6em" tint={tint} className={verdict}>
        {text}
      </Prompt>
      <Controls />
    </div>
  )
}
