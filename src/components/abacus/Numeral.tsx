'use client'
import type { ReactNode } from 'react'
import { colorOf } from '@/lib/soroban/colors'
import { digitsOf } from '@/lib/soroban/digits'
import { useAbacusLook } from './look'

/** A number that goes with an abacus. Its digits take their columns' colours if the viewer likes that. */
export function Numeral({ value }: { value: number }): ReactNode {
  const look = useAbacusLook()
  if (!look.coloredNumerals) return <span>{value}</span>
  const digits = digitsOf(value).map((digit, place) => (
    <span key={place} style={{ color: colorOf(look, place) }}>
      {digit}
    </span>
  ))
  return <span>{digits.reverse()}</span>
}
