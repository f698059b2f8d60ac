import type { GameRules } from '../game/manifest'
import { diff } from '../protocol/patch'
import type { Session } from './session'

/** The settings that suit an age, if the session should change to them. Those that somebody has picked stay. */
export function configForAge(
  { manifest, validator }: GameRules,
  session: Session,
  age: number | undefined,
): object | undefined {
  const { settingsByAge } = manifest
  if (!settingsByAge || session.phase !== 'setup' || session.play || session.isChosen) return undefined
  const configOf = (settings?: object): object =>
    validator.config.parse({ ...validator.defaultConfig, ...settings })
  const isNow = (config: object): boolean => diff(config, session.config) === undefined
  // Integer keys are listed in rising order.
  const wanted = configOf(
    Object.entries(settingsByAge).find(([oldest]) => (age ?? Infinity) <= Number(oldest))?.[1],
  )
  if (isNow(wanted)) return undefined
  // A session from before `isChosen` has only its settings to show that they were picked.
  return [{}, ...Object.values(settingsByAge)].map(configOf).some(isNow) ? wanted : undefined
}
