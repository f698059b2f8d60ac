'use client'
import { useState, type ReactNode } from 'react'
import { Button } from '@/components/ui/Button'
import { playSound } from '@/components/ui/sound'
import { t } from '@/lib/language/words'
import type { AnswerProps } from './answering'
import { Tiles } from './Tiles'
import { useDigitKeys } from './use-digit-keys'

/** It stays through the reveal: new tiles would be slow to lay out, and would lose the keyboard's place. */
export function Choosing({
  question,
  reveal,
  order: all,
  given,
  draft,
  onDraft,
  onAnswer,
}: AnswerProps): ReactNode {
  const [chosen, setChosen] = useState(Array.isArray(draft) ? draft : [])
  const order = all.filter((index) => !question.ruledOut?.includes(index))
  const [isSent, setSent] = useState(false)
  if (!onAnswer && isSent) {
    setSent(false)
    setChosen([])
  }
  const isOpen = onAnswer !== undefined && !isSent
  const takesSeveral = question.kind === 'all'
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
      return onDraft?.(ticked)
    }
    setChosen([index])
    void send([index])
  }
  useDigitKeys((digit) => pick(order[digit - 1]))
  return (
    <>
      <Tiles
        question={question}
        reveal={reveal}
        order={order}
        chosen={onAnswer ? chosen : Array.isArray(given) ? given : []}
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
          {t('Done')}
        </Button>
      )}
    </>
  )
}
