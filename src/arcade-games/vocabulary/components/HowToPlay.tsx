import type { ReactNode } from 'react'
import { css, Picture } from 'abacade/sdk'

const STEPS = [
  ['speech-balloon', 'Read the word, or listen to it.'],
  ['backhand-index-pointing-up', 'Tap the word or the picture that means the same.'],
  ['alarm-clock', 'Alone, take your time. Together, you have 15 seconds.'],
  ['spiral-calendar', 'Words that you miss come back on another day.'],
] as const

export function HowToPlay(): ReactNode {
  return (
    <ol className={css({ display: 'grid', gap: '3', fontWeight: 'bold', lineHeight: 'tight' })}>
      {STEPS.map(([picture, text]) => (
        <li key={picture} className={css({ display: 'flex', alignItems: 'center', gap: '2' })}>
          <Picture name={picture} size={32} /> {text}
        </li>
      ))}
    </ol>
  )
}
