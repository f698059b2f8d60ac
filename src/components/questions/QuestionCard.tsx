'use client'
import { useEffect, useEffectEvent, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Button, IconButton } from '@/components/ui/Button'
import { Picture } from '@/components/ui/Picture'
import { usePreference } from '@/components/ui/preference'
import { readsAloud, speak, stopSpeaking, useHasVoice } from '@/components/ui/speech'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import { shownText } from '@/lib/questions/shown'
import { spoken } from '@/lib/questions/spoken'
import type { Asked, Solution } from '@/lib/questions/question'
import { DrawingView } from './DrawingView'
import { Explanation } from './Explanation'
import { Glimpse } from './Glimpse'
import { NoVoice } from './NoVoice'
import { lengthOf, sizeFor } from './text-size'
import { Words } from './Words'

const HINTS: Partial<Record<Asked['kind'], string>> = {
  all: phrase('Pick every right answer.'),
  order: phrase('Tap them in order.'),
  match: phrase('Tap the partner of each, from the top.'),
  poll: phrase('There is no wrong answer.'),
}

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

/** A phone has little room for both, and a wall has plenty. `most` is a share of the stage's width. */
const besideExplanation = (size: string, most: number): string => `clamp(1em, ${most}cqw, ${size})`

interface QuestionCardProps {
  question: Asked
  /** The order of its choices on this screen, in which they are read aloud. */
  order: number[]
  explanation?: Solution['explanation']
  /** It is on a wall that nobody answers at. */
  isProjector?: boolean
  /** Its answer is on show. */
  isOver?: boolean
}

export function QuestionCard({
  question,
  order,
  explanation,
  isProjector = false,
  isOver = false,
}: QuestionCardProps): ReactNode {
  const prompt = shownText(question.prompt, question)
  const note = question.note && shownText(question.note, question)
  const { kind, choices, drawing, dictation, promptLanguage, answerLanguage } = question
  const isSpoken = question.isSpoken || dictation !== undefined
  const hasVoice = useHasVoice(promptLanguage)
  const isWanted = usePreference(readsAloud) || isSpoken
  const read = (): void => {
    const written = order.flatMap((index) => {
      const choice = choices[index]
      return choice && !choice.picture && !choice.drawing ? shownText(choice.text, question) : []
    })
    if (dictation !== undefined) return speak({ text: dictation, language: promptLanguage })
    speak(
      { text: spoken([prompt, note].filter(Boolean).join('. '), promptLanguage), language: promptLanguage },
      ...written.map((text) => ({ text: spoken(text, answerLanguage), language: answerLanguage })),
    )
  }
  const readOnOpening = useEffectEvent(read)
  useEffect(() => {
    if (isWanted && hasVoice && !isProjector) readOnOpening()
    return stopSpeaking
  }, [isWanted, hasVoice, isProjector])

  const hint = explanation ? null : (note ?? worded(HINTS[kind]))
  const needsEars = isSpoken && !drawing && !explanation
  const isPictured = Boolean(question.picture ?? drawing ?? explanation?.drawing)
  const size = sizeFor(lengthOf(prompt), isPictured ? 12 : 24, explanation && isPictured ? 1.7 : 2.4, 1)
  return (
    // It can scroll, so a keyboard has to be able to reach it.
    <section aria-label={t('Question')} data-spot="question" tabIndex={0} className={card}>
      <h2
        dir="auto"
        lang={(!question.isBuiltIn && promptLanguage) || undefined}
        className={words}
        style={{ fontSize: explanation ? besideExplanation(size, 7) : size }}
      >
        <Words text={prompt} />
      </h2>
      {question.picture && (
        <img src={question.picture} alt={t("The question's picture")} className={picture} />
      )}
      {drawing && !explanation?.drawing && <DrawingView drawing={drawing} className={picture} />}
      {explanation && (
        <Explanation
          explanation={{ ...explanation, text: shownText(explanation.text, question) }}
          size={besideExplanation(sizeFor(lengthOf(explanation.text), 80, isPictured ? 1.2 : 1.7, 1), 5)}
        />
      )}
      {dictation !== undefined && !hasVoice && !isProjector && !isOver && <Glimpse word={dictation} />}
      {hint && (
        <p dir="auto" className={css({ color: 'muted', fontWeight: 'bold' })}>
          {hint}
        </p>
      )}
      {isSpoken && dictation === undefined && promptLanguage && !isProjector && (
        <NoVoice language={promptLanguage} />
      )}
      {needsEars && hasVoice && !isProjector && (
        <Button size="large" onClick={read}>
          <Picture name="speaker-high-volume" size="1.8em" /> {t('Hear it again')}
        </Button>
      )}
      {!needsEars && hasVoice && !isProjector && (
        <IconButton
          label={t('Read it aloud')}
          picture="speaker-high-volume"
          className={css({ position: 'absolute', top: '1', insetEnd: '1' })}
          onClick={read}
        />
      )}
    </section>
  )
}
