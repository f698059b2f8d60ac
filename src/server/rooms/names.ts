import { randomInt } from 'node:crypto'
import * as z from 'zod'
import type { Room, RoomPlayer } from '@/lib/arcade/room/document'
import { currentLanguage } from '@/lib/language/current'
import { readLanguageFiles } from '../language-files'

const words = z.array(z.string().min(1)).min(1)

/** A group's qualities agree with its things, so a language has a group for each gender. */
const NAMES = readLanguageFiles(
  'names.json',
  z.strictObject({
    pattern: z.string(),
    groups: z.array(z.strictObject({ qualities: words, things: words })).min(1),
  }),
)

export function everyGeneratedName(language: string): string[] {
  const { pattern = '', groups = [] } = NAMES.get(language) ?? NAMES.get('en') ?? {}
  return groups.flatMap(({ qualities, things }) =>
    qualities.flatMap((quality) =>
      things.map((thing) => pattern.replace('{quality}', quality).replace('{thing}', thing)),
    ),
  )
}

export function generateName(): string {
  const names = everyGeneratedName(currentLanguage())
  return names[randomInt(names.length)] ?? ''
}

/** Why the room shows a player under another name than the one they typed. */
export function whyRenamed(room: Room, player: RoomPlayer): 'renamed' | 'filtered' | 'generated' | null {
  if (player.givenName !== null) return 'renamed'
  if (player.bot || player.memberId === room.ownerId) return null
  if (room.options.generatedNames) return 'generated'
  return player.isFiltered ? 'filtered' : null
}

const comparable = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Cf}/gu, '')

/** Gives each player a name to show that nobody else has. A name that needs no change keeps its number. */
export function settleNames(room: Room): void {
  const baseOf = (player: RoomPlayer): string =>
    player.givenName ?? (whyRenamed(room, player) ? player.generatedName : player.typedName)
  const inRoom = room.players.filter(({ place }) => place !== 'out')
  const changing = new Set(inRoom.filter((player) => player.baseName !== baseOf(player)))
  if (changing.size === 0) return
  const taken = new Set(inRoom.filter((player) => !changing.has(player)).map(({ name }) => comparable(name)))
  for (const player of changing) {
    player.name = player.baseName = baseOf(player)
    for (let number = 2; taken.has(comparable(player.name)); number++)
      player.name = `${player.baseName} ${number}`
    taken.add(comparable(player.name))
  }
}
