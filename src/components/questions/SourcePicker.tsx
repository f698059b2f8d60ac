'use client'
import type { ReactNode } from 'react'
import { usePendingConfig } from '@/components/session/SettingsForm'
import { useTable, useUpdateGameConfig } from '@/components/session/table'
import { sourceSchema, type Source } from '@/lib/questions/source'
import { SourceFields, type SourceFieldsProps } from './SourceFields'

interface SourcePickerProps extends Pick<SourceFieldsProps, 'builtIn' | 'hasTablesCheck'> {
  /** The settings that a choice changes, where that is more than `source`. */
  settingsFor?(source: Source | null, config: Record<string, unknown>): Record<string, unknown>
}

/** Sets the game's `source`. A game that also has `deck` and `deckTitle` is shown that deck while it has no source. */
export function SourcePicker({
  settingsFor = (source) => ({ source }),
  ...fields
}: SourcePickerProps): ReactNode {
  const config = usePendingConfig()
  const update = useUpdateGameConfig()
  const { source, deck, deckTitle } = config
  return (
    <SourceFields
      {...fields}
      source={
        sourceSchema.safeParse(source ?? (deck && { kind: 'deck', id: deck, title: deckTitle })).data ?? null
      }
      disabled={!useTable().maySteer}
      onChange={(chosen) => update(settingsFor(chosen, config))}
    />
  )
}
