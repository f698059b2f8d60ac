const keyOf = (name: string): string =>
  name
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[‘’]/g, "'")
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase()

/** "Ana S." is short for "Ana Silva", and for the "Ana Si." that a list gives once an Ana Smith has joined. */
const isShortFor = (short: string, long: string): boolean =>
  / \S+\.$/.test(short) && long.startsWith(short.slice(0, -1))

/** For each listed name, the pupil whom it stands for, if the class has them. Each pupil answers for one name. */
export function alreadyThere(present: readonly string[], listed: readonly string[]): (string | undefined)[] {
  const free = present.map((name) => ({ name, key: keyOf(name) }))
  const take = (test: (key: string) => boolean): string | undefined => {
    const at = free.findIndex(({ key }) => test(key))
    return at < 0 ? undefined : free.splice(at, 1)[0]?.name
  }
  const keys = listed.map(keyOf)
  const exact = keys.map((key) => take((other) => other === key))
  return keys.map((key, at) => exact[at] ?? take((other) => isShortFor(other, key) || isShortFor(key, other)))
}
