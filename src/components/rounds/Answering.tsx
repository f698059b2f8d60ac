'use client'
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { input } from '@styled/recipes'
import { Button } from '@/components/ui/Button'
import { playSound } from '@/components/ui/sound'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import type { Given } from '@/lib/arcade/rounds/question'
import type { RoundsView } from '@/lib/arcade/rounds/view'
import { Tiles } from './Tiles'

/** Resolves to whether the answer was taken. */
type OnAnswer = (given: Given) => Promise<boolean>

const TYPING_PAUSE_MS = 700

interface Drafting {
  /** What was ticked or typed before this screen opened. */
  draft?: Given
  onDraft(given: Given): void
}

interface ChoosingProps extends Drafting {
  view: RoundsView
  order: number[]
  /** The answer that was taken. */
  given: number[]
  /** Without it, the choices are only shown. */
  onAnswer?: OnAnswer
}

function useDigitKeys(onDigit: (digit: number) => void): void {
  const hear = useEffectEvent(({ key, ctrlKey, metaKey, altKey, repeat }: KeyboardEvent) => {
    const isForUs = !ctrlKey && !metaKey && !altKey && !repeat && !document.querySelector('dialog[open]')
    if (isForUs && /^[1-9]$/.test(key)) onDigit(Number(key))
  })
  useEffect(() => {
    addEventListener('keydown', hear)
    return () => removeEventListener('keydown', hear)
  }, [])
}

/** It stays through the reveal: new tiles would be slow to lay out, and would lose the keyboard's place. */
export function Choosing({ view, order, given, draft, onDraft, onAnswer }: ChoosingProps): ReactNode {
  const [chosen, setChosen] = useState(Array.isArray(draft) ? draft : [])
  const [isSent, setSent] = useState(false)
  if (!onAnswer && isSent) {
    setSent(false)
    setChosen([])
  }
  const isOpen = onAnswer !== undefined && !isSent
  const takesSeveral = view.question.kind === 'all'
  const send = async (picks: number[]): Promise<void> => {
    setSent(true)
    if (await onAnswer?.(picks)) return
    setSent(false)
    if (!takesSeveral) setChosen([])
  }
  const pick = (index: number | undefined): void => {
    if (index === undefined || !isOpen) return
    playSound('bead')
    if (takesSeveral) {
      const ticked = chosen.includes(index) ? chosen.filter((other) => other !== index) : [...chosen, index]
      setChosen(ticked)
      return onDraft(ticked)
    }
    setChosen([index])
    void send([index])
  }
  useDigitKeys((digit) => pick(order[digit - 1]))
  return (
    <>
      <Tiles
        view={view}
        order={order}
        chosen={onAnswer ? chosen : given}
        onPick={isOpen ? pick : undefined}
      />
      {takesSeveral && onAnswer && (
        <Button
          look="solid"
          size="large"
          icon="check"
          disabled={chosen.length === 0 || isSent}
          onClick={() => send(chosen)}
        >
          Done
        </Button>
      )}
    </>
  )
}

export function Typing({
  view,
  draft,
  onDraft,
  onAnswer,
}: Drafting & { view: RoundsView; onAnswer: OnAnswer }): ReactNode {
  const [typed, setTyped] = useState(typeof draft === 'string' ? draft : '')
  const keepDraft = useEffectEvent(() => typed.trim() !== (draft ?? '') && onDraft(typed))
  useEffect(() => {
    const timer = setTimeout(keepDraft, TYPING_PAUSE_MS)
    return () => clearTimeout(timer)
  }, [typed])
  return (
    <form
      // At the top, where a phone's keyboard does not cover it.
      className={css({ display: 'flex', alignItems: 'start', gap: '2', flex: '1', p: '4px' })}
      onSubmit={(event) => {
        event.preventDefault()
        void onAnswer(typed)
      }}
    >
      <input
        aria-label="Your answer"
        placeholder="Type your answer"
        value={typed}
        maxLength={LIMITS.questionTextLength}
        dir="auto"
        lang={view.question.answerLanguage ?? undefined}
        autoFocus
        autoComplete="off"
        autoCapitalize="none"
        autoCorrect="off"
        spellCheck={false}
        enterKeyHint="send"
        className={cx(input(), css({ minH: '14', fontSize: '1.3em' }))}
        onChange={({ target }) => setTyped(target.value)}
      />
      <Button type="submit" look="solid" size="large" disabled={!typed.trim()}>
        Send
      </Button>
    </form>
  )
}
