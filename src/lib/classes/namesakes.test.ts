import { expect, test } from 'vitest'
import type { Avatar } from '@/lib/players/looks'
import { toldApart } from './namesakes'

test.each([
  ['Sam:fox,Ana:fox', 'Sam,Ana'],
  ['Sam:fox,Ana:owl,sam:cat-face', 'Sam (fox),Ana,sam (cat)'],
  ['Sam:fox,Sam:fox', 'Sam (fox),Sam (fox 2)'],
  ['Sam:fox,Sam:owl,Sam (fox):lion', 'Sam (fox 2),Sam (owl),Sam (fox)'],
])('%s are shown as %s', (given, shown) => {
  const members = given.split(',').map((member) => {
    const [name, avatar] = member.split(':') as [string, Avatar]
    return { name, avatar, color: 'red' as const }
  })
  expect(
    toldApart(members)
      .map(({ name }) => name)
      .join(),
  ).toBe(shown)
})
