'use client'
import type { ReactNode } from 'react'
import { TextField } from '@/components/ui/TextField'
import { fromWall, wallTime } from '@/lib/classes/time-zone'

interface MomentFieldProps {
  label: string
  at: number
  zone: string
  onChange(at: number): void
}

/** A date and time on the class's clock, wherever this device is. */
export function MomentField({ label, at, zone, onChange }: MomentFieldProps): ReactNode {
  return (
    <TextField
      label={label}
      type="datetime-local"
      max="9999-12-31T23:59"
      value={wallTime(at, zone)}
      onChange={({ target: { value } }) => value && onChange(fromWall(value, zone))}
    />
  )
}
