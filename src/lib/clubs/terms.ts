import type { GameRules } from '@/lib/arcade/game/manifest'
import { formOf, labelOf } from '@/lib/arcade/game/setting-fields'
import type { TurnConfig } from '@/lib/arcade/game/turn-settings'
import { parse } from '@/lib/arcade/protocol/parse'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'

export type Settings = Record<string, unknown> & TurnConfig

/** What two players agree to play. */
export interface Terms {
  game: string
  config: Settings
  /** The settings that have a rating of their own. Empty for the usual ones. */
  variant: string
  isRated: boolean
}

export const isOverDays = ({ turnClock }: TurnConfig): boolean => turnClock === 'days'

function seatsTwo({ manifest: { minPlayers, maxPlayers, playerCounts }, validator }: GameRules): boolean {
  // A game for crowds that cannot be played alone needs teammates, and two would be one team.
  if (validator.isForCrowds && minPlayers > 1) return false
  return minPlayers > 0 && minPlayers <= 2 && maxPlayers >= 2 && (playerCounts?.includes(2) ?? true)
}

/** The game's own settings, changed as little as makes two players rivals at one sitting. Null if nothing does. */
export function matchSettings(rules: GameRules): Settings | null {
  if (!seatsTwo(rules)) return null
  const { defaults, fields } = formOf(rules.validator)
  const usual: Settings = { ...defaults, ...(isOverDays(defaults) && { turnClock: 'timed' }) }
  const others = fields.flatMap((field) =>
    field.kind === 'choice' ? field.options.map((option) => ({ ...usual, [field.name]: option })) : [],
  )
  return [usual, ...others].find((config) => !rules.validator.isCooperative?.(config)) ?? null
}

function variantOf({ manifest, validator }: GameRules, config: Settings): string {
  const { defaults } = formOf(validator)
  const changed = (manifest.variantSettings ?? []).filter(
    (name) => JSON.stringify(config[name]) !== JSON.stringify(defaults[name]),
  )
  return changed.length > 0
    ? JSON.stringify(Object.fromEntries(changed.map((name) => [name, config[name]])))
    : ''
}

/** Such as "Matching Pairs (Pictures)". */
export function titleOf(
  rules: GameRules | undefined,
  { game, variant }: Pick<Terms, 'game' | 'variant'>,
): string {
  if (!rules) return game
  const values: Settings = JSON.parse(variant || '{}')
  const labels = formOf(rules.validator).fields.flatMap((field) => {
    if (!Object.hasOwn(values, field.name)) return []
    const value = values[field.name]
    if (field.kind === 'toggle')
      return value ? field.title : phrase('{setting} off', { setting: field.title })
    return typeof value === 'string' ? labelOf(field, value) : `${field.title}: ${labelOf(field, value)}`
  })
  return rules.manifest.displayName + (labels.length > 0 ? ` (${labels.join(', ')})` : '')
}

/** Such as "5 min + 2 s". Null without a clock. */
export function clockOf({ turnClock, clockSeconds = 0, clockIncrement = 0 }: TurnConfig): string | null {
  if (turnClock !== 'timed') return turnClock === 'days' ? phrase('Over days') : null
  const each =
    clockSeconds % 60 === 0 ? phrase('{count} min', { count: clockSeconds / 60 }) : `${clockSeconds} s`
  return clockIncrement > 0 ? `${each} + ${clockIncrement}\u00a0s` : each
}

export function termsFor(
  rules: GameRules,
  changes: Record<string, unknown>,
  isRated: boolean,
): Terms | Refusal {
  const { manifest, validator, supplier } = rules
  const usual = matchSettings(rules)
  if (!usual)
    return refusal(
      'wrong-player-count',
      phrase('{game} is not a game that two play against each other.', { game: manifest.displayName }),
    )
  const unknown = Object.keys(changes).find((name) => !Object.hasOwn(usual, name))
  if (unknown !== undefined)
    return refusal(
      'bad-settings',
      phrase('This game has no setting called "{unknown}".', { unknown: unknown.slice(0, 40) }),
    )
  const wanted = { ...usual, ...(validator.adjustSettings?.(changes) ?? changes) }
  const parsed = parse(validator.config, wanted, 'bad-settings')
  if (!parsed.ok) return parsed
  const config: Settings = { ...parsed.value }
  if (validator.isCooperative?.(config))
    return refusal(
      'bad-settings',
      phrase('With these settings both players are on one team. Choose a way to play against each other.'),
    )
  return (
    supplier?.check?.(config) ?? { game: manifest.name, config, variant: variantOf(rules, config), isRated }
  )
}
