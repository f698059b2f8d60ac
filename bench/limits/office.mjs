// What the cases of the owner's page and the library start from.
import { readFileSync, statSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { guest, insert, once, seedClass, storedDeck } from './scenes.mjs'
import { arcade, call, list } from './wire.mjs'

export const owner = once(async () => {
  const as = await guest()
  insert('owners', [{ user_id: as.id }])
  return { as }
})

export async function sharedDeck() {
  const deck = await storedDeck('words', (await owner()).as)
  await call('PUT /api/library/[id]', { ...deck, body: {} })
  return deck
}

export async function fullLibrary() {
  const [{ id: user_id }, ids] = [await guest(), list(LIMITS.libraryDecks - 10, (at) => `shared${at}`)]
  const words = 'word '.repeat(LIMITS.searchedCharacters / 5)
  insert(
    'decks',
    ids.map((id) => ({ id, user_id, title: id, updated_at: 0, items: [] })),
  )
  insert(
    'library_decks',
    ids.map((deck_id, at) => ({ deck_id, folder: `Year ${at % 20}`, revision: 0, words })),
  )
  return owner()
}

export async function classToGive() {
  const { as } = await owner()
  return { as, id: (await seedClass(LIMITS.pupilsPerClass, 1)).id, body: { userId: as.id } }
}

export async function backup() {
  const { name } = await call('POST /api/owner/backups', await owner())
  return { ...(await owner()), name, path: join(arcade.folder, 'backups', name) }
}

export const backupFile = async () => ({ ...(await owner()), body: readFileSync((await backup()).path) })

/** A whole one would stop every room, as it is meant to. */
export async function damagedBackup() {
  const made = await backup()
  truncateSync(made.path, statSync(made.path).size >> 1)
  return made
}
