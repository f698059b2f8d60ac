import { currentLocale, t } from 'abacade/sdk'
import { regionOf } from '../regions'
import type { Config } from '../settings'

/** `Intl` names countries, and not their states. */
const stateNames = (): Record<string, string> => ({
  AK: t('Alaska'),
  AL: t('Alabama'),
  AR: t('Arkansas'),
  AZ: t('Arizona'),
  CA: t('California'),
  CO: t('Colorado'),
  CT: t('Connecticut'),
  DC: t('District of Columbia'),
  DE: t('Delaware'),
  FL: t('Florida'),
  GA: t('Georgia'),
  HI: t('Hawaii'),
  IA: t('Iowa'),
  ID: t('Idaho'),
  IL: t('Illinois'),
  IN: t('Indiana'),
  KS: t('Kansas'),
  KY: t('Kentucky'),
  LA: t('Louisiana'),
  MA: t('Massachusetts'),
  MD: t('Maryland'),
  ME: t('Maine'),
  MI: t('Michigan'),
  MN: t('Minnesota'),
  MO: t('Missouri'),
  MS: t('Mississippi'),
  MT: t('Montana'),
  NC: t('North Carolina'),
  ND: t('North Dakota'),
  NE: t('Nebraska'),
  NH: t('New Hampshire'),
  NJ: t('New Jersey'),
  NM: t('New Mexico'),
  NV: t('Nevada'),
  NY: t('New York'),
  OH: t('Ohio'),
  OK: t('Oklahoma'),
  OR: t('Oregon'),
  PA: t('Pennsylvania'),
  RI: t('Rhode Island'),
  SC: t('South Carolina'),
  SD: t('South Dakota'),
  TN: t('Tennessee'),
  TX: t('Texas'),
  UT: t('Utah'),
  VA: t('Virginia'),
  VT: t('Vermont'),
  WA: t('Washington'),
  WI: t('Wisconsin'),
  WV: t('West Virginia'),
  WY: t('Wyoming'),
})

/** A place's name in the device's language. English keeps the map's own names. */
export function placeName(config: Pick<Config, 'selectedMap'>, id: string): string {
  const { name } = regionOf(config, id)
  if (currentLocale().startsWith('en-')) return name
  if (config.selectedMap === 'usa') return stateNames()[id] ?? name
  if (!/^[A-Z]{2}$/.test(id)) return name
  return new Intl.DisplayNames(currentLocale(), { type: 'region', fallback: 'none' }).of(id) ?? name
}
