'use client'
import { keepPreviousData, useQuery } from '@tanstack/react-query'
import { useEffect, useState } from 'react'
import { classApi } from '@/components/pupil/device-user'
import { LIMITS, tooLarge } from '@/lib/arcade/protocol/limits'
import { RefusalError } from '@/lib/arcade/protocol/refusal'
import { alreadyThere } from '@/lib/classes/already-there'
import { remarksOn, type RosterReading } from '@/lib/classes/roster-reading'

const TYPING_PAUSE_MS = 300

export interface DraftRow {
  /** The name as it was read, and how many before it were read the same. */
  key: string
  name: string
  ticked: boolean
  /** The pupil in the class whom it seems to be. */
  known?: string
}

/** Names on their way into a class: typed or from a file, read by the server, and then corrected by hand. */
export interface RosterDraft {
  text: string
  file: File | null
  setSource(source: string | File): void
  rows: DraftRow[]
  /** A correction stays with its name while more are typed. */
  correct(rows: DraftRow[]): void
  remarks: string[]
  error: Error | null
  isReading: boolean
  /** The class's pupils so far. */
  present: string[]
  /** Those that are ticked. */
  names: string[]
}

async function read(source: string | File): Promise<RosterReading | null> {
  if (typeof source === 'string' && !source.trim()) return null
  const blob = new Blob([source])
  if (blob.size > LIMITS.importBytes) throw new RefusalError(tooLarge(LIMITS.importBytes))
  return classApi.readRoster(new Uint8Array(await blob.arrayBuffer()))
}

function withKeys(pupils: RosterReading['pupils']): { key: string; name: string }[] {
  const seen = new Map<string, number>()
  return pupils.map(({ name }) => {
    const before = seen.get(name) ?? 0
    seen.set(name, before + 1)
    return { key: `${before} ${name}`, name }
  })
}

export function useRosterDraft(present: string[] = []): RosterDraft {
  const [source, setSource] = useState<string | File>('')
  const [settled, setSettled] = useState(source)
  const [corrected, setCorrected] = useState<ReadonlyMap<string, DraftRow>>(new Map())
  useEffect(() => {
    const pause = setTimeout(() => setSettled(source), typeof source === 'string' ? TYPING_PAUSE_MS : 0)
    return () => clearTimeout(pause)
  }, [source])
  const { data: reading, ...query } = useQuery({
    queryKey: ['roster', typeof settled === 'string' ? settled : [settled.name, settled.lastModified]],
    queryFn: () => read(settled),
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    gcTime: 0,
  })
  const pupils = reading?.pupils ?? []
  // A whole school's list starts unticked, for the teacher to pick from.
  const ticked = pupils.length <= LIMITS.pupilsPerClass
  const known = alreadyThere(
    present,
    pupils.map(({ name }) => name),
  )
  const rows = withKeys(pupils).map(
    ({ key, name }, at) =>
      corrected.get(key) ?? { key, name, known: known[at], ticked: ticked && !known[at] },
  )
  return {
    text: typeof source === 'string' ? source : '',
    file: typeof source === 'string' ? null : source,
    setSource(next) {
      if (typeof next !== 'string' || typeof source !== 'string') setCorrected(new Map())
      setSource(next)
    },
    rows,
    present,
    correct: (changed) =>
      setCorrected(new Map([...corrected, ...changed.map((row) => [row.key, row] as const)])),
    remarks: reading ? remarksOn(reading) : [],
    error: query.error,
    isReading: source !== settled || query.isFetching,
    names: rows.filter((row) => row.ticked && row.name.trim()).map(({ name }) => name),
  }
}
