'use client'
import { useState, type ReactNode } from 'react'
import type { PictureName } from '@generated/pictures'
import { css, cx } from '@styled/css'
import { column } from '@styled/recipes'
import { useRoomData } from '@/components/session/table'
import { useCountdown } from '@/components/session/use-countdown'
import { Button } from '@/components/ui/Button'
import { Icon } from '@/components/ui/Icon'
import { Picture } from '@/components/ui/Picture'
import { rich } from '@/components/ui/rich'
import { useSoundCue } from '@/components/ui/use-sound-cue'
import { seatOf } from '@/lib/arcade/game/seat'
import { t } from '@/lib/language/words'
import { shownText } from '@/lib/questions/shown'
import { Asking, Miss, Prompted } from './Desk'
import { HostTools } from './HostTools'
import { Introduction, type Step } from './Steps'
import { useSharedSession } from './use-shared-session'

/** Where a player spends what they have earned, in place of the question. */
export interface Counter {
  label: string
  picture: PictureName
  /** There is something to spend on, so its button calls for attention. */
  isInviting: boolean
  /** It opens by itself when this becomes true. */
  isDue?: boolean
  panel(close: () => void): ReactNode
}

export interface PlayerSideProps {
  steps: Step[]
  /** What a player has or is, such as their coins or their team. */
  badge: ReactNode
  /** What a right answer has just done, in a word or two. */
  cheer: string
  /** Shown to a player whenever there is no question. */
  waiting: ReactNode
  counter?: Counter
}

const side = css({ gap: '0.4em', minW: '0', fontSize: 'clamp(15px, 3.1cqmin, 30px)' })
const bar = css({
  display: 'flex',
  alignItems: 'center',
  gap: '0.4em',
  flexShrink: 0,
  minH: 'max(48px, 2.3em)',
  fontWeight: 'black',
  whiteSpace: 'nowrap',
})
const badgeBox = css({ display: 'flex', alignItems: 'center', gap: '0.25em', fontSize: '1.15em' })
const news = css({ display: 'flex', justifyContent: 'center', flex: '1', minW: '0' })
const cheering = css({
  display: 'flex',
  alignItems: 'center',
  gap: '0.2em',
  minW: '0',
  px: '0.6em',
  py: '0.2em',
  bg: 'green.solid',
  color: 'white',
  borderRadius: 'full',
  animation: 'pop 350ms',
})
const notice = css({
  alignItems: 'center',
  justifyContent: 'center',
  gap: '0.4em',
  p: '0.6em',
  bg: 'card',
  border: '2px solid {colors.line}',
  borderRadius: 'panel',
  fontSize: '1.3em',
  fontWeight: 'black',
  lineHeight: 'tight',
  textAlign: 'center',
  overflow: 'hidden',
})

/** All of a player's screen but the scene: the question, what came of the last one, and the game's counter. */
export function PlayerSide({ steps, badge, cheer, waiting, counter }: PlayerSideProps): ReactNode {
  const { state, seats, mover, isHost } = useSharedSession()
  const room = useRoomData()
  const { phase, since, until, at, question, hand, last } = state
  const wait = useCountdown(last?.miss?.opensAt ?? last?.cheerUntil) ?? 0
  const [readAt, setReadAt] = useState(-1)
  const [visit, setVisit] = useState({ isOpen: false, isDue: false })
  const isDue = counter?.isDue ?? false
  if (visit.isDue !== isDue) setVisit({ isOpen: visit.isOpen || isDue, isDue })
  const setOpen = (isOpen: boolean): void => setVisit({ isOpen, isDue })
  useSoundCue(at, last && (last.isRight ? 'right' : 'wrong'))

  // A team goes on together. Alone, a pupil may read the working for as long as they like.
  const miss = wait > 0 || (!hand && readAt !== at) ? last?.miss : undefined
  const isAtCounter = question !== null && visit.isOpen
  // In set work nobody is the host, and the one pupil is lent the move that skips a wait.
  const isSetWork = room?.steeredBy === 'arcade' && seats.filter(({ bot }) => !bot).length === 1
  const presser = seatOf(seats, last?.by)

  function main(): ReactNode {
    if (phase === 'intro') return <Introduction {...{ steps, since, until }} isWall={false} />
    if (!question) return <div className={cx(column(), notice)}>{waiting}</div>
    if (isAtCounter) return counter?.panel(() => setOpen(false))
    if (miss) return <Miss key={at} miss={miss} isShared={Boolean(hand)} />
    if (wait === 0) return <Asking key={at} {...{ at, question, hand }} canAnswer={Boolean(mover)} />
    return (
      <div className={cx(column(), notice)}>
        {presser && (
          <Picture name={presser.avatar} size="4em" className={css({ animation: 'leap 600ms 2' })} />
        )}
        <p>{rich('{name} had it!', { name: <bdi>{presser?.name}</bdi> })}</p>
      </div>
    )
  }

  function latest(): ReactNode {
    if (isAtCounter) return null
    if (miss && wait > 0) return <span>{t('Next in {wait}', { wait })}</span>
    if (miss)
      return (
        <Button look="solid" icon="play" autoFocus data-autofocus onClick={() => setReadAt(at)}>
          {t('Next')}
        </Button>
      )
    return (
      last?.isRight && (
        <span key={at} className={cheering}>
          <Icon name="check" size="1.1em" /> <span className={css({ truncate: true })}>{cheer}</span>
        </span>
      )
    )
  }

  return (
    <div className={cx(column(), side)}>
      <div className={bar}>
        <p className={badgeBox}>{badge}</p>
        <div className={news}>{latest()}</div>
        {counter && question && (
          <Button
            look={counter.isInviting || isAtCounter ? 'solid' : 'soft'}
            {...(isAtCounter ? { icon: 'close' } : { picture: counter.picture })}
            className={counter.isInviting && !isAtCounter ? css({ animation: 'bob 700ms 4' }) : undefined}
            onClick={() => setOpen(!isAtCounter)}
          >
            {isAtCounter ? t('Questions') : counter.label}
          </Button>
        )}
        {(isHost || isSetWork) && <HostTools phase={phase} isFolded />}
      </div>
      {main()}
      <Prompted
        prompt={
          miss
            ? t('Not this time.')
            : question && wait === 0
              ? `${last?.isRight ? `${t('Right!')} ` : ''}${shownText(question.prompt, question)}`
              : ''
        }
      />
    </div>
  )
}
