'use client'
import type { ReactNode } from 'react'
import { useGames } from '@/components/data/queries'
import { SourceFields } from '@/components/questions/SourceFields'
import { SettingControl } from '@/components/session/SettingControl'
import { Select } from '@/components/ui/Select'
import { isShown } from '@/lib/arcade/game/setting-fields'
import { t, worded } from '@/lib/language/words'
import type { Source } from '@/lib/questions/source'
import { canBeSet } from '@/lib/work/assignment'
import { PLAIN, type Draft } from './draft'
import { useWorkForm } from './queries'

export interface FieldsProps {
  draft: Draft
  change(changes: Partial<Draft>): void
}

// Only this form writes it, through `SourceFields`, and the server checks it.
export const sourceIn = ({ config }: Pick<Draft, 'config'>): Source | null =>
  (config.source as Source | undefined) ?? null

export function WhatFields({ draft, change }: FieldsProps): ReactNode {
  const games = useGames().data?.filter((game) => game.available && canBeSet(game)) ?? []
  const form = useWorkForm(draft.game)
  const isPlain = draft.game === PLAIN.game
  const choices = [
    { value: PLAIN.game, label: t('Just the questions') },
    ...games.flatMap(({ name, displayName }) =>
      name === PLAIN.game ? [] : { value: name, label: worded(displayName) },
    ),
  ]
  const pick = (game: string): void =>
    change({
      game,
      config: { ...(game === PLAIN.game && PLAIN.config), source: sourceIn(draft) },
      goal: { kind: 'finish' },
      keys: 'each',
    })
  return (
    <>
      {(isPlain || (form && 'source' in form.defaults)) && (
        <SourceFields
          source={sourceIn(draft)}
          builtIn={isPlain ? undefined : t('The game’s own')}
          hasTablesCheck={isPlain}
          onChange={(source) => change({ config: { ...draft.config, source } })}
        />
      )}
      <Select label={t('Played as')} choices={choices} value={draft.game} onChange={pick} />
    </>
  )
}

/** Those that mean something to one player. */
export function GameSettings({ draft, change }: FieldsProps): ReactNode {
  const form = useWorkForm(draft.game)
  const config = { ...form?.defaults, ...draft.config }
  const isForCompany = (name: string): boolean =>
    name === 'teams' || (draft.game === PLAIN.game && name === 'pace')
  return form?.fields
    .filter((field) => field.kind !== 'per-player' && !isForCompany(field.name) && isShown(field, config))
    .map((field) => (
      <SettingControl
        key={field.name}
        field={field}
        value={config[field.name]}
        barred={Object.keys(field.needsRival ?? {})}
        disabled={false}
        onChange={(value) => change({ config: { ...draft.config, [field.name]: value } })}
      />
    ))
}
