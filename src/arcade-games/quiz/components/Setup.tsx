import type { ReactNode } from 'react'
import { SourcePicker } from 'abacade/sdk/question-screens'
import type { Source } from 'abacade/sdk/questions'
import { t } from 'abacade/sdk'
import { validator } from '../Validator'

/** A topic has no end, so the most that a deck gives would be a very long quiz. */
const FROM_TOPIC = 20

function settingsFor(source: Source | null, { questions }: Record<string, unknown>): Record<string, unknown> {
  if (source?.kind === 'deck') return { source: null, deck: source.id, deckTitle: source.title }
  const isEndless = source?.kind === 'topic' && questions === validator.defaultConfig.questions
  return { source, deck: '', deckTitle: '', ...(isEndless && { questions: FROM_TOPIC }) }
}

export function Setup(): ReactNode {
  return (
    <SourcePicker
      builtIn={t('A bit of everything (starter deck)')}
      hasTablesCheck
      settingsFor={settingsFor}
    />
  )
}
