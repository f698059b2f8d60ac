import { Catalog } from '@/lib/arcade/game/catalog'
import type { GameRules } from '@/lib/arcade/game/manifest'
import { RefusalError } from '@/lib/arcade/protocol/refusal'
import { withDatabase } from './with-database'

async function includeInstalled(catalog: Catalog): Promise<void> {
  const [{ InstalledGames }, { PackageStore }] = await Promise.all([
    import('@/server/packages/installed-games'),
    import('@/server/packages/package-store'),
  ])
  await withDatabase((database, { DATA_DIR }) => {
    catalog.include(new InstalledGames(new PackageStore(database), DATA_DIR))
    return catalog.catchUp()
  })
}

/** A built-in game, or one that is installed in the arcade of `DATA_DIR`. */
export async function findRules(name: string): Promise<GameRules> {
  const catalog = new Catalog((await import('@/arcade-games/validators')).validators)
  // Where there is no arcade, the name is simply unknown.
  if (!catalog.isBuiltIn(name)) await includeInstalled(catalog).catch(() => {})
  const rules = catalog.find(name)
  if (!rules) throw new RefusalError(catalog.unknown(name))
  return rules
}
