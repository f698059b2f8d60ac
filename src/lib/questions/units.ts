/** The ways in which children write a unit. Capitals do not count in these, though they do in any other unit. */
const SPELLINGS = [
  ['mm', 'millimetre', 'millimeter'],
  ['cm', 'centimetre', 'centimeter'],
  ['m', 'metre', 'meter'],
  ['km', 'kilometre', 'kilometer'],
  ['cm²', 'cm2', 'cm^2', 'sq cm'],
  ['m²', 'm2', 'm^2', 'sq m'],
  ['g', 'gram'],
  ['kg', 'kilogram', 'kilo'],
  ['ml', 'millilitre', 'milliliter'],
  ['l', 'litre', 'liter'],
  ['sec', 'second', 's'],
  ['min', 'minute'],
  ['hr', 'hour', 'h'],
  ['°', 'degree'],
  ['°c', '°', 'c', 'degree'],
  ['%', 'percent', 'per cent'],
  ['£', 'pound'],
  ['$', 'dollar'],
  ['€', 'euro'],
  ['p', 'pence', 'penny'],
  ['c', '¢', 'cent'],
].map((ways) => ways.flatMap((way) => (/^[a-z]{3,}$/.test(way) ? [`${way}s`, way] : [way])))

/** A hundred of the first make one of the second. */
const COINS = [
  ['p', '£'],
  ['c', '$'],
  ['c', '€'],
] as const

function waysOf(unit: string): string[] {
  const name = unit === '°C' ? '°c' : unit
  return SPELLINGS.find(([first]) => first === name) ?? SPELLINGS.find((ways) => ways.includes(name)) ?? []
}

function without(text: string, ways: string[]): string | undefined {
  const lower = text.toLowerCase()
  const isNumber = (rest: string): boolean => !/\p{L}/u.test(rest)
  return [...ways]
    .sort((a, b) => b.length - a.length)
    .flatMap((way) => (lower.includes(way) ? lower.replace(way, '') : []))
    .find(isNumber)
}

/** A number without its unit, and what to multiply it by if it was in pounds and not pence, or the other way. */
export function withoutUnit(text: string, unit: string): { number: string; over: bigint; under: bigint } {
  const ways = waysOf(unit)
  const same = without(text, ways)
  for (const [small, large] of same === undefined ? COINS : []) {
    const inLarge = ways === waysOf(small) && without(text, waysOf(large))
    if (inLarge) return { number: inLarge, over: 100n, under: 1n }
    const inSmall = ways === waysOf(large) && without(text, waysOf(small))
    if (inSmall) return { number: inSmall, over: 1n, under: 100n }
  }
  return { number: same ?? text.replace(unit, ''), over: 1n, under: 1n }
}
