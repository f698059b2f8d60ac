import type { ReactNode } from 'react'
import { HowTo, HowToStep, t } from 'abacade/sdk'

export function HowToPlay(): ReactNode {
  return (
    <HowTo>
      <HowToStep picture="speech-balloon">{t('Read the word, or listen to it.')}</HowToStep>
      <HowToStep picture="backhand-index-pointing-up">
        {t('Tap the word or the picture that means the same.')}
      </HowToStep>
      <HowToStep picture="alarm-clock">
        {t('Alone, take your time. Together, you have 15 seconds.')}
      </HowToStep>
      <HowToStep picture="spiral-calendar">{t('Words that you miss come back on another day.')}</HowToStep>
    </HowTo>
  )
}
