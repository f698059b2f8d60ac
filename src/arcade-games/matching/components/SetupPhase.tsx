import type { ReactNode } from 'react'
import { OtherQuestions } from 'abacade/sdk/question-screens'
import { t } from 'abacade/sdk'

export function SetupPhase(): ReactNode {
  return <OtherQuestions builtIn={t('The game’s own cards')} />
}
