'use client'
import type { ReactNode } from 'react'
import { Avatar } from '@/components/ui/Avatar'
import { Ticks } from '@/components/ui/Ticks'
import { toldApart } from '@/lib/classes/namesakes'
import type { Face } from '@/lib/classes/views'

interface PupilTicksProps {
  legend: string
  members: Face[]
  chosen: string[]
  onChange(playerIds: string[]): void
}

export function PupilTicks({ legend, members, chosen, onChange }: PupilTicksProps): ReactNode {
  return (
    <Ticks
      legend={legend}
      ticks={toldApart(members).map((face) => ({
        value: face.id,
        label: face.name,
        emblem: <Avatar looks={face} size={24} />,
        checked: chosen.includes(face.id),
      }))}
      onChange={(id, isOn) =>
        onChange(
          members.flatMap((face) => ((face.id === id ? isOn : chosen.includes(face.id)) ? face.id : [])),
        )
      }
    />
  )
}
