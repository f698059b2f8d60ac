'use client'
import type { ReactNode } from 'react'
import type { PictureName } from '@generated/pictures'
import { Picture } from '@/components/ui/Picture'
import { Ticks } from '@/components/ui/Ticks'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import { NEEDS, type Need } from '@/lib/players/needs'

const LOOKS: Record<Need, [label: string, picture: PictureName]> = {
  'read-aloud': [phrase('Read aloud'), 'speaking-head'],
  'larger-text': [phrase('Larger text'), 'magnifying-glass-tilted-left'],
  'less-motion': [phrase('Less motion'), 'person-in-lotus-position'],
  'no-sound': [phrase('No sounds'), 'muted-speaker'],
  'extra-time': [phrase('Extra time'), 'turtle'],
  'no-timer': [phrase('No timer'), 'hourglass-done'],
  'fewer-choices': [phrase('Two choices'), 'victory-hand'],
}

export function NeedsField({ needs, onChange }: { needs: Need[]; onChange(needs: Need[]): void }): ReactNode {
  return (
    <Ticks
      legend={t('Help in every game')}
      hint={
        needs.includes('no-timer')
          ? t(
              'Timers are off for everybody in their games, or slower where a game needs one. Nobody is told why.',
            )
          : needs.includes('extra-time')
            ? t('Timers last half as long again, for everybody in their games. Nobody is told why.')
            : undefined
      }
      ticks={NEEDS.map((value) => ({
        value,
        label: worded(LOOKS[value][0]),
        emblem: <Picture name={LOOKS[value][1]} />,
        checked: needs.includes(value),
      }))}
      onChange={(need, isOn) =>
        onChange(NEEDS.filter((other) => (other === need ? isOn : needs.includes(other))))
      }
    />
  )
}
