'use client'
import type { ReactNode } from 'react'
import type { PictureName } from '@generated/pictures'
import { Picture } from '@/components/ui/Picture'
import { Ticks } from '@/components/ui/Ticks'
import { NEEDS, type Need } from '@/lib/players/needs'

const LOOKS: Record<Need, [label: string, picture: PictureName]> = {
  'read-aloud': ['Read aloud', 'speaking-head'],
  'larger-text': ['Larger text', 'magnifying-glass-tilted-left'],
  'less-motion': ['Less motion', 'person-in-lotus-position'],
  'no-sound': ['No sounds', 'muted-speaker'],
  'extra-time': ['Extra time', 'turtle'],
  'no-timer': ['No timer', 'hourglass-done'],
  'fewer-choices': ['Two choices', 'victory-hand'],
}

export function NeedsField({ needs, onChange }: { needs: Need[]; onChange(needs: Need[]): void }): ReactNode {
  return (
    <Ticks
      legend="Help in every game"
      hint={
        needs.includes('no-timer')
          ? 'Timers are off for everybody in their games, or slower where a game needs one. Nobody is told why.'
          : needs.includes('extra-time')
            ? 'Timers last half as long again, for everybody in their games. Nobody is told why.'
            : undefined
      }
      ticks={NEEDS.map((value) => ({
        value,
        label: LOOKS[value][0],
        emblem: <Picture name={LOOKS[value][1]} />,
        checked: needs.includes(value),
      }))}
      onChange={(need, isOn) =>
        onChange(NEEDS.filter((other) => (other === need ? isOn : needs.includes(other))))
      }
    />
  )
}
