'use client'
import type { ReactNode } from 'react'
import { Loading } from '@/components/ui/Notice'
import { onDemand } from '@/components/ui/on-demand'

/** What the home page opens on: the pitch, a teacher's day, a pupil's list, or the work that a parent has set. */
export type Visitor = 'anybody' | 'teacher' | 'pupil' | 'parent'

const PARTS = {
  teacher: onDemand(async () => (await import('./Today')).Today, <Loading />),
  pupil: onDemand(async () => (await import('@/components/pupil/PupilHome')).PupilHome, <Loading />),
  parent: onDemand(async () => (await import('@/components/work/ChildrensWork')).ChildrensWork),
}

/** Each is fetched only by those whom it is for. */
export function OwnPart({ visitor }: { visitor: Exclude<Visitor, 'anybody'> }): ReactNode {
  const Part = PARTS[visitor]
  return <Part />
}
