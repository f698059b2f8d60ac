import type { ReactNode } from 'react'
import { OtherQuestions } from 'abacade/sdk/question-screens'

export function SetupPhase(): ReactNode {
  return <OtherQuestions builtIn="The game’s own cards" />
}
