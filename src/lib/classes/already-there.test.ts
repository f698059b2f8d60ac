import { expect, test } from 'vitest'
import { alreadyThere } from './already-there'

test.each([
  ['Ana, Ben', 'Ben, Cy, Ana', 'Cy'],
  ['Zoë O’Neil', "ZOE  O'NEIL", ''],
  ['Sam', 'Sam, Sam', 'Sam'],
  ['Sam, Sam', 'Sam, Sam', ''],
  ['Ana S.', 'Ana Si., Ana Sm.', 'Ana Sm.'],
  ['Ana S., Ben Li', 'Ana Silva, Ben L.', ''],
  ['Ana S.', 'Ana Smith, Ana S.', 'Ana Smith'],
  ['Ana, Ben L.', 'Ana Silva, Ben Okoro', 'Ana Silva, Ben Okoro'],
])('in a class of %s, the list %s has the newcomers %j', (present, list, newcomers) => {
  const listed = list.split(', ')
  const known = alreadyThere(present.split(', '), listed)
  expect(listed.filter((_, at) => !known[at]).join(', ')).toBe(newcomers)
})
