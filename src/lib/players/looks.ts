import type { PictureName } from '@generated/pictures'
import { countsOf } from './counts'
import type { Need } from './needs'

export const COLORS = ['red', 'blue', 'green', 'orange', 'purple', 'teal', 'pink', 'gold'] as const
export type Color = (typeof COLORS)[number]

export const AVATARS = [
  'fox',
  'panda',
  'frog',
  'tiger-face',
  'rabbit-face',
  'owl',
  'octopus',
  'unicorn',
  'penguin',
  'lion',
  'koala',
  'monkey-face',
  'cat-face',
  'dog-face',
  'turtle',
  'butterfly',
  'spouting-whale',
  't-rex',
  'honeybee',
  'lady-beetle',
  'hedgehog',
  'parrot',
  'dragon-face',
  'rocket',
  'bear',
  'pig-face',
  'cow-face',
  'elephant',
  'giraffe',
  'zebra',
  'dolphin',
  'crab',
  'snail',
  'flamingo',
  'duck',
  'crocodile',
] as const satisfies PictureName[]
export const BOT_AVATAR = 'robot' satisfies PictureName
export type Avatar = (typeof AVATARS)[number] | typeof BOT_AVATAR

/** How a player appears to others. */
export interface Looks {
  name: string
  avatar: Avatar
  color: Color
  /** The things that are drawn over the avatar, with spaces between them. */
  wears?: string
}

/** A named avatar on a user's roster. Active players are the ones who play on this device by default. */
export interface Player extends Looks {
  id: string
  active: boolean
  needs: Need[]
  /** What a pupil's teacher has set. */
  language?: string
  /** In years, if an adult has given it. Null takes it away. */
  age?: number | null
}

/** The first option that is used least, so that players look different for as long as possible. */
export function leastUsed<Option>(options: readonly [Option, ...Option[]], used: Option[]): Option {
  const counts = countsOf(used)
  const uses = (option: Option): number => counts.get(option) ?? 0
  return options.reduce((best, option) => (uses(option) < uses(best) ? option : best))
}
