'use client'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { Choices } from '@/components/ui/Choices'
import { Confirm } from '@/components/ui/Dialog'
import { Icon } from '@/components/ui/Icon'
import { note } from '@/components/ui/layout'
import { Picture } from '@/components/ui/Picture'
import { formOf, holdsValues, isShown, labelOf, type SettingField } from '@/lib/arcade/game/setting-fields'
import { t, worded } from '@/lib/language/words'
import { SettingControl } from './SettingControl'
import { useLive, useSession, useTable, useUpdateGameConfig } from './table'

type Config = Record<string, unknown>

interface Offered {
  field: SettingField
  value: unknown
  barred?: string[]
}

const column = css({ display: 'grid', gridTemplateColumns: 'minmax(0, 1fr)', gap: '4' })
const inPairs = css({ smDown: { '& label': { flexBasis: '40%' } } })
const opener = css({
  display: 'flex',
  alignItems: 'center',
  gap: '2',
  minH: '11',
  pt: '2',
  borderTop: '2px dashed {colors.line}',
  fontWeight: 'extrabold',
  cursor: 'pointer',
  userSelect: 'none',
  '&::-webkit-details-marker': { display: 'none' },
  '[open] > &': { mb: '3', '& > svg': { rotate: 'calc(90deg * var(--onward))' } },
})

function describe({ field, value }: Offered): string {
  if (field.kind === 'toggle') return `${worded(field.title)}: ${value ? t('on') : t('off')}`
  return field.kind === 'choice' || field.kind === 'number'
    ? `${worded(field.title)}: ${worded(labelOf(field, value))}`
    : worded(field.title)
}

/** Even while it is shut, it names what has been changed inside. */
function MoreSettings({ changed, children }: { changed: Offered[]; children: ReactNode }): ReactNode {
  return (
    <details>
      <summary className={opener}>
        <Icon name="forward" />
        <span>
          {t('More settings')}
          <span className={cx(note, css({ display: 'block', fontWeight: 'semibold' }))}>
            {changed.map(describe).join(' · ')}
          </span>
        </span>
      </summary>
      <div className={column}>{children}</div>
    </details>
  )
}

/** The settings, with this device's unanswered changes already made. */
export function usePendingConfig(): Config {
  const pending = useLive(useTable().connection, 'pending')
  const changes = pending.filter(({ type }) => type === 'SET_CONFIG').map(({ data }) => data)
  return Object.assign({}, useSession('config').config, ...changes)
}

/** Says which values lack a rival. On one screen none can still arrive, so there they are not on offer. */
function withoutRival(field: SettingField, value: unknown, isOneScreen: boolean): Offered {
  if (!field.needsRival || field.kind !== 'choice') return { field, value }
  const barred = isOneScreen ? Object.keys(field.needsRival) : []
  const reason = field.needsRival[barred[0] ?? String(value)]
  return {
    field: { ...field, description: reason ?? field.description },
    value: [value, ...field.options].find((option) => !barred.includes(String(option))),
    barred,
  }
}

/** The settings that apply just now. */
function useOffered(config: Config): Offered[] {
  const { game, lineup, mode } = useTable()
  const { fields } = formOf(game.validator)
  const hasRival = new Set(lineup.map(({ owner, playerId }) => owner ?? playerId)).size > 1
  const all = fields.map((field) =>
    hasRival
      ? { field, value: config[field.name] }
      : withoutRival(field, config[field.name], mode === 'hot-seat'),
  )
  const shown = { ...config, ...Object.fromEntries(all.map(({ field, value }) => [field.name, value])) }
  return all.filter(({ field }) => isShown(field, shown))
}

/** A form made from the game's config schema. Each change goes to everybody at once. */
export function SettingsForm(): ReactNode {
  const { game, maySteer } = useTable()
  const { paused } = useSession('paused')
  const config = usePendingConfig()
  const offered = useOffered(config)
  const update = useUpdateGameConfig()
  const [unconfirmed, setUnconfirmed] = useState<Config | null>(null)
  const change = paused ? setUnconfirmed : update

  const { defaults, quickPicks, upFront } = formOf(game.validator)
  const picked = quickPicks.find(({ values }) => holdsValues(config, values))
  const folded = offered.filter(({ field }) => upFront && !upFront.includes(field.name))
  const expected = { ...defaults, ...picked?.values }
  const control = (setting: Offered): ReactNode => (
    <SettingControl
      key={setting.field.name}
      {...setting}
      disabled={!maySteer}
      onChange={(value) => change({ [setting.field.name]: value })}
    />
  )
  return (
    <div className={column}>
      {quickPicks.length > 0 && (
        <div className={inPairs}>
          <Choices
            legend={t('How hard?')}
            hint={worded(picked?.description)}
            choices={quickPicks.map(({ label, picture }) => ({
              value: label,
              label: worded(label),
              emblem: <Picture name={picture} />,
            }))}
            value={picked?.label}
            disabled={!maySteer}
            onChange={(chosen) => change(quickPicks.find(({ label }) => label === chosen)?.values ?? {})}
          />
        </div>
      )}
      {offered.filter((setting) => !folded.includes(setting)).map(control)}
      {folded.length > 0 && (
        <MoreSettings
          changed={folded.filter(({ field, value }) => !holdsValues(expected, { [field.name]: value }))}
        >
          {folded.map(control)}
        </MoreSettings>
      )}
      {unconfirmed && (
        <Confirm
          title={t('End the paused game?')}
          action={t('Change it and end the game')}
          onClose={() => setUnconfirmed(null)}
          onConfirm={() => update(unconfirmed)}
        >
          {t('Changing a setting ends the game that is paused. Cancel to keep it.')}
        </Confirm>
      )}
    </div>
  )
}
