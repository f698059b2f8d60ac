'use client'
import { skipToken, useQuery } from '@tanstack/react-query'
import type { Orders } from '@/lib/classes/views'

export const ORDERS = ['orders']

/** Whether the teacher has stopped this pupil's own games. Only `PupilWatch` asks the arcade. */
export function useIsHeld(): boolean {
  const orders = useQuery<Orders>({ queryKey: ORDERS, queryFn: skipToken }).data
  return Boolean(orders?.isPaused || orders?.areGamesClosed)
}
