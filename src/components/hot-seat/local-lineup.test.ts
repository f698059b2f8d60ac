import { expect, test } from 'vitest'
import type { BotLevel } from '@/lib/arcade/game/seat'
import { checkSeatCount } from '@/lib/arcade/game/seat-count'
import { validators } from '@/arcade-games/validators'
import type { Player } from '@/lib/players/looks'
import { readyLineup } from './local-lineup'

const playerOf = (name: string): Player => ({
  id: name,
  name,
  avatar: 'fox',
  color: 'red',
  active: name !== 'Out',
  needs: [],
})

test.each(Object.entries(validators))('%s can start on a device with no players', (_, rules) => {
  expect(checkSeatCount(rules, readyLineup(rules, [], []))).toBeUndefined()
})

test.each<[keyof typeof validators, string[] | undefined, BotLevel[], string[]]>([
  ['matching', undefined, ['hard'], []],
  ['matching', [], [], ['Guest']],
  ['matching', ['Out'], [], []],
  ['matching', ['Out'], ['hard'], ['hard']],
  ['rithmomachia', ['Ana'], [], ['Ana', 'easy']],
  ['rithmomachia', ['Ana'], ['hard'], ['Ana', 'hard']],
  ['rithmomachia', ['Ana', 'Ben'], [], ['Ana', 'Ben']],
  ['automatafl', ['Ana', 'Ben', 'Cy'], [], ['Ana', 'Ben', 'Cy', 'easy']],
])('%s with the roster %j and bots %j seats %j', (game, names, bots, seated) => {
  expect(
    readyLineup(validators[game], names?.map(playerOf), bots).map(({ bot, name }) => bot ?? name),
  ).toEqual(seated)
})
