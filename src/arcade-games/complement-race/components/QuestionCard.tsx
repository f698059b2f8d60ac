'use client'
import { useRef, type ReactNode } from 'react'
import { css, cx, phrase, Picture, t, useMotion, worded } from 'abacade/sdk'
import type { DeskView, Question, Racer } from '../types'
import { Dots, spell, SumLine } from './SumLine'

const card = css({
  position: 'relative',
  overflow: 'hidden',
  containerType: 'size',
  bg: 'card',
  border: '3px solid {colors.line}',
  borderRadius: 'panel',
  '&[data-missed]': { borderColor: 'red.solid', animation: 'shake 350ms' },
})
const middle = css({
  display: 'grid',
  placeContent: 'center',
  justifyItems: 'center',
  gap: '4cqh',
  h: 'full',
  fontSize: 'min(38cqh, 14cqw)',
  animation: 'pop 160ms',
})
const message = css({ fontSize: 'max(15px, 0.4em)', fontWeight: 'black', textAlign: 'center', px: '2' })
const note = css({
  position: 'absolute',
  top: '0.2em',
  right: '0.7em',
  fontSize: 'clamp(13px, 10cqh, 28px)',
  fontWeight: 'black',
  animation: 'rise 250ms',
})
const fuse = css({
  position: 'absolute',
  bottom: '0',
  w: 'full',
  h: 'max(6px, 4cqh)',
  bg: 'tint.solid',
  transformOrigin: 'left',
})

const WAITING = {
  racing: { picture: 'racing-car', text: phrase('Get ready!') },
  benched: { picture: 'zzz', text: phrase('Waiting for you') },
  finished: { picture: 'chequered-flag', text: phrase('You made it!') },
  out: { picture: 'clapping-hands', text: phrase('You were lapped. Good driving!') },
} as const

export function TimeLeft({ askedAt, deadline }: { askedAt: number; deadline: number }): ReactNode {
  const bar = useRef<HTMLDivElement>(null)
  const leftAt = (time: number): number => Math.min(1, Math.max(0, (deadline - time) / (deadline - askedAt)))
  useMotion(() => [[bar.current, (time) => `scaleX(${leftAt(time)})`]])
  return <div ref={bar} className={fuse} />
}

function Asked({ question, hasDots }: { question: Question; hasDots: boolean }): ReactNode {
  const { askedAt, deadline, display, miss } = question
  return (
    <>
      <div data-question={question.id} className={middle}>
        <SumLine sum={question} display={display} isSolved={miss !== null} />
        {(hasDots || (miss && display === 'number')) && (
          <div style={{ fontSize: '0.4em' }}>
            <Dots sum={question} />
          </div>
        )}
      </div>
      {miss && (
        <p className={cx(note, css({ color: 'red.ink' }))}>
          {miss.digit === null ? t('Out of time') : t('Not {digit}', { digit: miss.digit })}
        </p>
      )}
      {!miss && deadline !== null && <TimeLeft askedAt={askedAt} deadline={deadline} />}
    </>
  )
}

interface QuestionCardProps {
  desk: DeskView
  status: Racer['status']
  hasDots: boolean
}

export function QuestionCard({
  desk: { question, lastRight },
  status,
  hasDots,
}: QuestionCardProps): ReactNode {
  return (
    <section
      aria-label={t('Question')}
      aria-live="polite"
      data-spot="question"
      data-missed={question?.miss ? true : undefined}
      className={card}
    >
      {question ? (
        <Asked key={question.id} question={question} hasDots={hasDots} />
      ) : (
        <div className={middle}>
          <Picture name={WAITING[status].picture} size="1.2em" />
          <p className={message}>{worded(WAITING[status].text)}</p>
        </div>
      )}
      {question && lastRight && (
        <p
          key={`after ${question.id}`}
          aria-label={t('Right: {spell}', { spell: spell(lastRight) })}
          className={cx(note, css({ color: 'green.ink' }))}
        >
          <Picture name="check-mark-button" size="1.1em" /> +{lastRight.points}
        </p>
      )}
    </section>
  )
}
