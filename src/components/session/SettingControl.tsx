'use client'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Avatar } from '@/components/ui/Avatar'
import { Choices, fieldLabel, type Choice } from '@/components/ui/Choices'
import { note, stack } from '@/components/ui/layout'
import { NumberBox } from '@/components/ui/NumberBox'
import { Picture } from '@/components/ui/Picture'
import { Toggle } from '@/components/ui/Toggle'
import { labelOf, type SettingField, type SettingValue } from '@/lib/arcade/game/setting-fields'
import { t, worded } from '@/lib/language/words'
import { useTable } from './table'

interface ControlProps<Kind extends SettingField['kind'] = SettingField['kind']> {
  field: SettingField & { kind: Kind }
  value: unknown
  disabled: boolean
  /** Values that are shown but cannot be chosen. */
  barred?: string[]
  onChange(value: unknown): void
}

const OTHER = Symbol('other')

function choicesOf(field: SettingField, options: SettingValue[], barred: string[] = []): Choice<unknown>[] {
  return options.map((value) => {
    const picture = field.pictures?.[String(value)]
    const emblem = picture && <Picture name={picture} />
    return { value, label: worded(labelOf(field, value)), emblem, disabled: barred.includes(String(value)) }
  })
}

function Group({ field, children }: { field: SettingField; children: ReactNode }): ReactNode {
  return (
    <fieldset className={css({ minW: '0' })}>
      <legend className={fieldLabel}>{worded(field.title)}</legend>
      <div className={stack}>{children}</div>
      {field.description && <p className={`${note} ${css({ mt: '1' })}`}>{worded(field.description)}</p>}
    </fieldset>
  )
}

function NumberControl({ field, value, disabled, onChange }: ControlProps<'number'>): ReactNode {
  const [wantsBox, setWantsBox] = useState(false)
  const { title, description, presets = [], nullable, least, max, step, unit } = field
  const min = least ?? field.min
  const isInBox = (given: unknown): given is number => typeof given === 'number' && given >= (min ?? given)
  const number = [value, ...presets].find(isInBox) ?? min ?? 0
  const box = (
    <NumberBox
      label={worded(title)}
      value={number}
      {...{ min, max, step, disabled, onChange }}
      unit={
        unit === 's'
          ? t('s // short for seconds')
          : unit === 'min'
            ? t('min // short for minutes')
            : worded(unit)
      }
    />
  )
  const options: SettingValue[] = nullable ? [null, ...presets] : presets
  if (options.length === 0) return <Group field={field}>{box}</Group>

  const showsBox = (wantsBox && isInBox(value)) || !options.some((option) => option === value)
  const choose = (chosen: unknown): void => {
    setWantsBox(chosen === OTHER)
    if (chosen !== OTHER) onChange(chosen)
    else if (value !== number) onChange(number)
  }
  const choices = [...choicesOf(field, options), { value: OTHER, label: t('Other') }]
  return (
    <div className={stack}>
      <Choices
        legend={worded(title)}
        hint={worded(description)}
        choices={choices}
        value={showsBox ? OTHER : value}
        disabled={disabled}
        onChange={choose}
      />
      {showsBox && box}
    </div>
  )
}

function SeveralControl({ field, value, disabled, onChange }: ControlProps<'several'>): ReactNode {
  const [wantsToggles, setWantsToggles] = useState(false)
  const chosen: unknown[] = Array.isArray(value) ? value : []
  const set = (changed: SettingValue, on: boolean): void =>
    onChange(field.options.filter((option) => (option === changed ? on : chosen.includes(option))))
  const toggles = (
    <>
      {field.options.map((option) => (
        <Toggle
          key={String(option)}
          label={worded(labelOf(field, option))}
          checked={chosen.includes(option)}
          disabled={disabled}
          onChange={(on) => set(option, on)}
        />
      ))}
    </>
  )
  const { title, description, bundles } = field
  if (!bundles) return <Group field={field}>{toggles}</Group>

  const matching = Object.values(bundles).find(
    (bundle) => bundle.length === chosen.length && bundle.every((option) => chosen.includes(option)),
  )
  const shown = wantsToggles || !matching ? OTHER : matching
  const choices: Choice<unknown>[] = Object.entries(bundles).map(([label, bundle]) => ({
    label: worded(label),
    value: bundle,
  }))
  const choose = (bundle: unknown): void => {
    setWantsToggles(bundle === OTHER)
    if (bundle !== OTHER) onChange(bundle)
  }
  return (
    <div className={stack}>
      <Choices
        legend={worded(title)}
        hint={worded(description)}
        choices={[...choices, { value: OTHER, label: t('Other') }]}
        value={shown}
        disabled={disabled}
        onChange={choose}
      />
      {shown === OTHER && toggles}
    </div>
  )
}

function PerPlayerControl({ field, value, disabled, onChange }: ControlProps<'per-player'>): ReactNode {
  const people = useTable().lineup.filter(({ bot }) => !bot)
  const chosen: Record<string, unknown> = { ...(typeof value === 'object' ? value : null) }
  return (
    people.length > 0 && (
      <Group field={field}>
        {people.map((seat) => (
          <Choices
            key={seat.playerId}
            legend={
              <>
                <Avatar looks={seat} size={28} />
                <bdi>{seat.name}</bdi>
              </>
            }
            choices={choicesOf(field, field.options)}
            value={chosen[seat.playerId] ?? field.fallback}
            disabled={disabled}
            onChange={(choice) => onChange({ ...chosen, [seat.playerId]: choice })}
          />
        ))}
      </Group>
    )
  )
}

export function SettingControl({ field, barred, ...control }: ControlProps): ReactNode {
  const { title, description } = field
  switch (field.kind) {
    case 'toggle':
      return (
        <Toggle
          label={worded(title)}
          hint={worded(description)}
          checked={control.value === true}
          disabled={control.disabled}
          onChange={control.onChange}
        />
      )
    case 'choice':
      return (
        <Choices
          legend={worded(title)}
          hint={worded(description)}
          choices={choicesOf(field, field.options, barred)}
          {...control}
        />
      )
    case 'number':
      return <NumberControl field={field} {...control} />
    case 'several':
      return <SeveralControl field={field} {...control} />
    case 'per-player':
      return <PerPlayerControl field={field} {...control} />
  }
}
