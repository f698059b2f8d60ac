import { randomInt } from 'node:crypto'
import { englishDataset, englishRecommendedTransformers, RegExpMatcher } from 'obscenity'
import type { Room, RoomPlayer } from '@/lib/arcade/room/document'

const rudeWords = new RegExpMatcher({ ...englishDataset.build(), ...englishRecommendedTransformers })

// prettier-ignore
const QUALITIES = ['Brave', 'Bright', 'Calm', 'Clever', 'Cosmic', 'Daring', 'Gentle', 'Happy', 'Jolly', 'Kind', 'Lucky', 'Merry', 'Mighty', 'Sunny', 'Swift', 'Zippy']
// prettier-ignore
const THINGS = ['Acorn', 'Breeze', 'Comet', 'Dancer', 'Explorer', 'Firefly', 'Maple', 'Meteor', 'Pebble', 'Pilot', 'Rainbow', 'Ranger', 'River', 'Sailor', 'Spark', 'Wizard']

/** Also looks at the name without its spaces and dots where it is spelt out letter by letter. */
export function isRude(name: string): boolean {
  const joinedUp = name.replace(/(?<=(?:^|\P{L})\p{L})[\s._*-]+(?=\p{L}(?:\P{L}|$))/gu, '')
  return rudeWords.hasMatch(name) || rudeWords.hasMatch(joinedUp)
}

export function generateName(): string {
  return `${QUALITIES[randomInt(QUALITIES.length)]} ${THINGS[randomInt(THINGS.length)]}`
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
