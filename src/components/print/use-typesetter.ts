'use client'
import { useQuery, type UseQueryResult } from '@tanstack/react-query'
import { OFFLINE } from '@/lib/arcade/client/request'
import { RefusalError } from '@/lib/arcade/protocol/refusal'
import { currentLanguage } from '@/lib/language/current'
import type { ReadPart } from '@/lib/print/font-slices'
import { SLICED_FONTS } from '@/lib/print/fonts'
import type { Typesetter } from '@/lib/print/typesetter'

/** A name of its own, so that a font installed on the device never stands in. */
export const familyOf = (font: string): string => `Printed ${font.replace(/ (?=\d)/, '-')}`

async function fetchFont(font: string): Promise<Uint8Array> {
  const response = await fetch(`/api/print/fonts/${encodeURIComponent(font)}`).catch(() => null)
  if (!response?.ok) throw new RefusalError(OFFLINE)
  const bytes = await response.arrayBuffer()
  if (!(font in SLICED_FONTS))
    document.fonts.add(await new FontFace(familyOf(font), bytes, { weight: '100 900' }).load())
  return new Uint8Array(bytes)
}

/** Fetches each part when it is first asked for, and says when all that were asked for are there. */
function partsOnDemand(onArrived: () => void): ReadPart {
  const parts = new Map<string, ReturnType<ReadPart>>()
  return (name) => {
    if (parts.has(name)) return parts.get(name)
    parts.set(name, undefined)
    void fetchFont(name)
      .catch(() => null)
      .then((bytes) => {
        if (![...parts.set(name, bytes).values()].includes(undefined)) onArrived()
      })
  }
}

/** The PDF's own fonts, to measure and to draw with. It is a new one whenever more of them have arrived. */
export function useTypesetter(): UseQueryResult<Typesetter> {
  return useQuery({
    queryKey: ['typesetter'],
    async queryFn({ client, queryKey }) {
      const parts = partsOnDemand(() => client.setQueryData<Typesetter>(queryKey, (type) => type?.afresh()))
      return (await import('@/lib/print/typesetter')).Typesetter.load(fetchFont, parts, currentLanguage())
    },
    staleTime: 'static',
    gcTime: Infinity,
  })
}
