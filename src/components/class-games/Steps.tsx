'use client'
import type { ReactNode } from 'react'
import type { PictureName } from '@generated/pictures'
import { css } from '@styled/css'
import { HowTo, HowToStep } from '@/components/session/HowTo'
import { useCountdown } from '@/components/session/use-countdown'
import { Picture } from '@/components/ui/Picture'
import { useSoundCue } from '@/components/ui/use-sound-cue'
import { t, worded } from '@/lib/language/words'

/** One thing to know about a game: a cause, its effect and a short sentence. */
export interface Step {
  pictures: [cause: PictureName, effect: PictureName]
  words: string
}

const list = css({
  display: 'grid',
  gridAutoRows: 'minmax(0, 1fr)',
  gap: '0.6em',
  flex: '1',
  minH: '0',
  '@container (min-width: 700px) and (min-height: 560px)': { '&:not([data-wall])': { fontSize: '1.25em' } },
  '&[data-wall]': {
    gridAutoFlow: 'column',
    gridAutoColumns: 'minmax(0, 1fr)',
    '& li': { flexDirection: 'column' },
  },
})
const card = css({
  display: 'flex',
  alignItems: 'center',
  gap: '0.5em',
  px: '0.7em',
  py: '0.4em',
  bg: 'card',
  border: '0.15em solid {colors.line}',
  borderRadius: 'panel',
  fontWeight: 'black',
  lineHeight: '1.15',
  transition: 'scale 300ms',
  scale: '0.94',
  '[data-wall] > &': { textAlign: 'center' },
  '&[aria-current=true]': {
    scale: '1',
    borderColor: 'tint.solid',
    boxShadow: 'lifted',
    '& img': { animation: 'bob 900ms infinite' },
  },
})
const pair = css({ display: 'flex', alignItems: 'center', gap: '0.15em', flexShrink: 0, color: 'tint.ink' })

function Pair({ pictures: [cause, effect], size }: Pick<Step, 'pictures'> & { size: string }): ReactNode {
  return (
    <span className={pair}>
      <Picture name={cause} size={size} />
      <Picture name="right-arrow" size={`calc(${size} / 3)`} className={css({ scale: 'var(--onward) 1' })} />
      <Picture name={effect} size={size} />
    </span>
  )
}

/** For a game's `HowToPlay`. */
export function StepList({ steps }: { steps: Step[] }): ReactNode {
  return (
    <HowTo>
      {steps.map(({ pictures, words }) => (
        <HowToStep key={words} art={<Pair pictures={pictures} size="32px" />}>
          {worded(words)}
        </HowToStep>
      ))}
    </HowTo>
  )
}

/** Lights each step in turn, and has it read aloud. */
export function Introduction({
  steps,
  since,
  until,
  isWall,
}: {
  steps: Step[]
  since: number
  until: number
  isWall: boolean
}): ReactNode {
  const left = (1000 * (useCountdown(until) ?? 0)) / (until - since)
  const current = Math.min(steps.length - 1, Math.max(0, Math.floor((1 - left) * steps.length)))
  useSoundCue(current, 'flip')
  return (
    <>
      <ol aria-label={t('How to play')} data-wall={isWall || undefined} className={list}>
        {steps.map(({ pictures, words }, at) => (
          <li key={words} aria-current={at === current} className={card}>
            <Pair pictures={pictures} size="2.4em" />
            {worded(words)}
          </li>
        ))}
      </ol>
      <p role="status" className={css({ srOnly: true })}>
        {worded(steps[current]?.words)}
      </p>
    </>
  )
}
