import type * as z from 'zod'
import { phrase } from '@/lib/language/phrase'
import type { FormHints, QuickPick, SettingHints } from './settings'
import type { GameValidator } from './validator'

export type SettingValue = string | number | boolean | null

type Control =
  | { kind: 'toggle' }
  | { kind: 'choice'; options: SettingValue[] }
  | { kind: 'several'; options: SettingValue[] }
  | { kind: 'per-player'; options: SettingValue[]; fallback: SettingValue }
  | { kind: 'number'; min?: number; max?: number; step: number; nullable: boolean }

/** One setting, as a form needs it. */
export type SettingField = Control & SettingHints & { name: string; title: string; description?: string }

/** The parts of JSON Schema that a config schema comes out as. */
interface Described extends SettingHints {
  type?: string | string[]
  title?: string
  description?: string
  default?: SettingValue
  enum?: SettingValue[]
  const?: SettingValue
  anyOf?: Described[]
  minimum?: number
  maximum?: number
  multipleOf?: number
  items?: Described
  properties?: Record<string, Described>
  additionalProperties?: Described
}

function optionsOf(schema: Described | undefined): SettingValue[] | undefined {
  if (schema?.anyOf) {
    const lists = schema.anyOf.map(optionsOf)
    return lists.every((list) => list !== undefined) ? lists.flat() : undefined
  }
  if (schema?.type === 'null') return [null]
  return schema?.const === undefined ? schema?.enum : [schema.const]
}

function controlOf(schema: Described): Control | undefined {
  if (schema.type === 'boolean') return { kind: 'toggle' }
  const each = schema.perPlayer && optionsOf(schema.additionalProperties)
  if (each)
    return { kind: 'per-player', options: each, fallback: schema.additionalProperties?.default ?? null }
  const several = optionsOf(schema.items)
  if (several) return { kind: 'several', options: several }
  const options = optionsOf(schema)
  if (options) return { kind: 'choice', options }
  const number = [schema, ...(schema.anyOf ?? [])].find(({ type }) => type === 'integer' || type === 'number')
  if (!number) return undefined
  const nullable = schema.anyOf?.some(({ type }) => type === 'null') ?? false
  return { kind: 'number', min: number.minimum, max: number.maximum, step: number.multipleOf ?? 1, nullable }
}

/** The settings that a form can offer. A game draws any other kind itself, in its `SetupPhase`. */
export function settingFields(config: z.ZodType): SettingField[] {
  // zod types its output as any JSON Schema at all; an object of settings uses only this much of it.
  const { properties = {} } = config.toJSONSchema({ io: 'input', unrepresentable: 'any' }) as Described
  return Object.entries(properties).flatMap(([name, schema]) => {
    const {
      title = name,
      description,
      labels,
      pictures,
      presets,
      least,
      bundles,
      unit,
      when,
      needsRival,
    } = schema
    const hints = { labels, pictures, presets, least, bundles, unit, when, needsRival }
    const control = controlOf(schema)
    return control ? [{ ...control, name, title, description, ...hints }] : []
  })
}

/** A config's hints, with each quick pick giving a value to every setting that any of them names. */
export function formHints(
  config: z.ZodType,
  defaults: Record<string, unknown>,
): FormHints & { quickPicks: QuickPick[] } {
  const { quickPicks = [], upFront } = config.meta() ?? {}
  const named = quickPicks.flatMap(({ values }) => Object.keys(values))
  const usual = Object.fromEntries(named.map((name) => [name, defaults[name]]))
  return {
    upFront,
    quickPicks: quickPicks.map((pick) => ({ ...pick, values: { ...usual, ...pick.values } })),
  }
}

/** All that a form needs to know of a game's settings, as JSON. */
export interface Form extends ReturnType<typeof formHints> {
  fields: SettingField[]
  defaults: Record<string, unknown>
}

/** By a game's config schema. A page without zod puts here what the server has worked out. */
export const knownForms = new WeakMap<z.ZodType, Form>()

export function formOf(validator: Pick<GameValidator, 'config' | 'defaultConfig'>): Form {
  const { config } = validator
  const known = knownForms.get(config)
  if (known) return known
  const defaults = { ...validator.defaultConfig }
  const form = { ...formHints(config, defaults), fields: settingFields(config), defaults }
  knownForms.set(config, form)
  return form
}

export function holdsValues(config: Record<string, unknown>, values: Record<string, unknown>): boolean {
  return Object.entries(values).every(
    ([name, value]) => JSON.stringify(config[name]) === JSON.stringify(value),
  )
}

export function isShown({ when = {} }: SettingField, config: Record<string, unknown>): boolean {
  return Object.entries(when).every(([name, values]) => values.some((value) => value === config[name]))
}

const AMOUNTS: Record<string, (count: number) => string> = {
  s: (count) => phrase('{count} s // seconds', { count }),
  min: (count) => phrase('{count} min', { count }),
  steps: (count) => phrase('{count} steps', { count }),
}

export function labelOf({ labels, unit }: SettingField, value: unknown): string {
  const text = String(value ?? 'none')
  const plain =
    unit && typeof value === 'number'
      ? (AMOUNTS[unit]?.(value) ?? `${text} ${unit}`)
      : text.charAt(0).toUpperCase() + text.slice(1)
  return labels?.[String(value)] ?? plain
}
