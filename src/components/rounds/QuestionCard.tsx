'use client'
import { useEffect, useEffectEvent, type ReactNode } from 'react'
import { css } from '@styled/css'
import { useGameMode } from '@/components/session/table'
import { Button, IconButton } from '@/components/ui/Button'
import { Picture } from '@/components/ui/Picture'
import { usePreference } from '@/components/ui/preference'
import { readsAloud, speak, stopSpeaking, useHasVoice } from '@/components/ui/speech'
import type { Asked } from '@/lib/arcade/rounds/view'
import { NoVoice } from './NoVoice'
import { sizeFor } from './text-size'

const HINTS = { one: null, all: 'Pick every right answer.', typed: null }

const card = css({
  position: 'relative',
  display: 'flex',
  flexDirection: 'column',
  alignItems: 'center',
  // Centred, and yet all of it can be scrolled to when it does not fit.
  '&::before, &::after': { content: '""', m: 'auto' },
  gap: '0.3em',
  minH: '0',
  px: '1em',
  py: '0.6em',
  bg: 'card',
  border: '2px solid {colors.line}',
  borderRadius: 'panel',
  boxShadow: 'resting',
  textAlign: 'center',
  overflowY: 'auto',
  animation: 'rise 300ms',
  '&:has(> button)': { px: 'max(2.2em, 48px)' },
})
const words = css({
  fontWeight: 'black',
  lineHeight: '1.15',
  whiteSpace: 'pre-line',
  overflowWrap: 'anywhere',
})
const picture = css({ flex: '1 1 0', minH: '4em', w: 'full', objectFit: 'contain' })

/** The question. `order` is the order of its choices on this screen, in which they are read aloud. */
export function QuestionCard({ question, order }: { question: Asked; order: number[] }): ReactNode {
  const { prompt, note, kind, choices, promptLanguage, answerLanguage, isSpoken } = question
  const hasVoice = useHasVoice(promptLanguage)
  const isWanted = usePreference(readsAloud) || isSpoken
  const isProjector = useGameMode() === 'projector'
  const read = (): void => {
    const written = order.flatMap((index) => (choices[index]?.picture === null ? choices[index].text : []))
    speak(
      { text: [prompt, note].filter(Boolean).join('. '), language: promptLanguage },
      ...written.map((text) => ({ text, language: answerLanguage })),
    )
  }
  const readOnOpening = useEffectEvent(read)
  useEffect(() => {
    if (isWanted && hasVoice && !isProjector) readOnOpening()
    return stopSpeaking
  }, [isWanted, hasVoice, isProjector])

  const hint = note ?? HINTS[kind]
  return (
    // It can scroll, so a keyboard has to be able to reach it.
    <section aria-label="Question" data-spot="question" tabIndex={0} className={card}>
      <h2
        dir="auto"
        lang={promptLanguage ?? undefined}
        className={words}
        style={{ fontSize: sizeFor(prompt.length, question.picture ? 16 : 24, 2.4, 1) }}
      >
        {prompt}
      </h2>
      {question.picture && <img src={question.picture} alt="The question's picture" className={picture} />}
      {hint && (
        <p dir="auto" className={css({ color: 'muted', fontWeight: 'bold' })}>
          {hint}
        </p>
      )}
      {isSpoken && !isProjector && <NoVoice language={promptLanguage} />}
      {isSpoken && hasVoice && !isProjector && (
        <Button size="large" onClick={read}>
          <Picture name="speaker-high-volume" size="1.8em" /> Hear it again
        </Button>
      )}
      {!isSpoken && hasVoice && !isProjector && (
        <IconButton
          label="Read it aloud"
          picture="speaker-high-volume"
          className={css({ position: 'absolute', top: '1', right: '1' })}
          onClick={read}
        />
      )}
    </section>
  )
}
