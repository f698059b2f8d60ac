'use client'
import { useMemo, useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Confirm } from '@/components/ui/Dialog'
import { isShown, settingFields } from '@/lib/arcade/game-sdk/setting-fields'
import { SettingControl } from './SettingControl'
import { useLive, useSession, useTable, useUpdateGameConfig } from './table'

/** The settings, with this device's unanswered changes already made. */
export function usePendingConfig(): Record<string, unknown> {
  const pending = useLive(useTable().connection, 'pending')
  const changes = pending.filter(({ type }) => type === 'SET_CONFIG').map(({ data }) => data)
  return Object.assign({}, useSession().config, ...changes)
}

/** A form made from the game's config schema. Each change goes to everybody at once. */
export function SettingsForm(): ReactNode {
  const { game, maySteer } = useTable()
  const { paused } = useSession()
  const config = usePendingConfig()
  const update = useUpdateGameConfig()
  const fields = useMemo(() => settingFields(game.validator.config), [game])
  const [unconfirmed, setUnconfirmed] = useState<Record<string, unknown> | null>(null)
  const change = paused ? setUnconfirmed : update
  return (
    <div className={css({ display: 'grid', gridTemplateColumns: 'minmax(0, 1fr)', gap: '4' })}>
      {fields
        .filter((field) => isShown(field, config))
        .map((field) => (
          <SettingControl
            key={field.name}
            field={field}
            value={config[field.name]}
            disabled={!maySteer}
            onChange={(value) => change({ [field.name]: value })}
          />
        ))}
      {unconfirmed && (
        <Confirm
          title="End the paused game?"
          action="Change it and end the game"
          onClose={() => setUnconfirmed(null)}
          onConfirm={() => update(unconfirmed)}
        >
          Changing a setting ends the game that is paused. Cancel to keep it.
        </Confirm>
      )}
    </div>
  )
}
