'use client'
import { keepPreviousData, useQuery } from '@tanstack/react-query'
import { useEffect, useState } from 'react'
import type { CardOptions, DeckReading } from '@/lib/decks/reading'
import { deckApi } from './use-decks'

const TYPING_PAUSE_MS = 300

export interface Source {
  content: string | File
  options: CardOptions
}

/** What the server makes of a file or a pasted text, asked again after each pause in typing. */
export function useReading(source: Source): {
  reading?: DeckReading | null
  error: Error | null
  isReading: boolean
} {
  const [settled, setSettled] = useState({ source, at: 0 })
  useEffect(() => {
    const pause = setTimeout(() => setSettled({ source, at: Date.now() }), TYPING_PAUSE_MS)
    return () => clearTimeout(pause)
  }, [source])
  const { content, options } = settled.source
  const { data, error, isFetching } = useQuery({
    queryKey: ['deck-reading', settled.at],
    queryFn: () => (content ? deckApi.read(new Blob([content]), options) : null),
    placeholderData: keepPreviousData,
    structuralSharing: false,
    staleTime: Infinity,
    gcTime: 0,
  })
  return {
    reading: data,
    error,
    isReading: source.content !== '' && (isFetching || settled.source !== source),
  }
}
