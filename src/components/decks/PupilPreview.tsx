'use client'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { AnswerInput } from '@/components/questions/AnswerInput'
import { QuestionStage } from '@/components/questions/QuestionStage'
import { Button } from '@/components/ui/Button'
import { Dialog } from '@/components/ui/Dialog'
import { cluster } from '@/components/ui/layout'
import { Random } from '@/lib/arcade/game/random'
import type { DeckItem } from '@/lib/decks/deck'
import { t } from '@/lib/language/words'
import { isRight } from '@/lib/questions/marking'
import {
  asked,
  isScored,
  questionSchema,
  solutionOf,
  type Given,
  type Question,
} from '@/lib/questions/question'
import { cardsOf } from '@/lib/questions/sources/cards'
import { toQuestion } from '@/lib/questions/sources/items'
import { randomId } from '@/lib/random-id'

const stage = css({
  display: 'flex',
  flexDirection: 'column',
  h: 'clamp(20rem, 100dvh - 11rem, 34rem)',
  containerType: 'size',
  fontSize: { md: 'xl' },
})

interface PupilPreviewProps {
  /** A finished one. */
  item: DeckItem
  /** Its deck's, from which a card borrows wrong choices. */
  items: DeckItem[]
  onClose(): void
}

function deal(item: DeckItem, items: DeckItem[]): Question {
  const random = new Random(randomId())
  return questionSchema.parse(toQuestion(item, cardsOf(items, [item], random), 'choose', random))
}

/** A question as pupils will see it, to be answered and marked. */
export function PupilPreview({ item, items, onClose }: PupilPreviewProps): ReactNode {
  const [{ question, attempt }, setDealt] = useState(() => ({ question: deal(item, items), attempt: 0 }))
  const [given, setGiven] = useState<Given | null>(null)
  const reveal = given === null ? null : solutionOf(question)
  const wasRight = given === null || !isScored(question) ? undefined : isRight(question, given, true)
  const shown = { question: asked(question), order: [...question.choices.keys()] }
  const answer = async (sent: Given): Promise<boolean> => {
    setGiven(sent)
    return true
  }
  const again = (): void => {
    setDealt({ question: deal(item, items), attempt: attempt + 1 })
    setGiven(null)
  }
  return (
    <Dialog title={t('As pupils see it')} wide onClose={onClose}>
      <div className={stage}>
        <QuestionStage key={attempt} {...shown} explanation={reveal?.explanation}>
          <AnswerInput
            {...shown}
            {...{ reveal, given }}
            isRight={wasRight}
            onAnswer={reveal ? undefined : answer}
          />
        </QuestionStage>
      </div>
      <div className={cx(cluster, css({ justifyContent: 'space-between' }))}>
        <b role="status">
          {!reveal
            ? t('Try answering it.')
            : wasRight !== undefined && (wasRight ? t('That is marked right.') : t('That is marked wrong.'))}
        </b>
        <Button icon="again" onClick={again}>
          {t('Ask again')}
        </Button>
      </div>
    </Dialog>
  )
}
