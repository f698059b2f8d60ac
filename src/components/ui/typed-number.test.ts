import { expect, test } from 'vitest'
import { afterKey, type EntryKey } from './typed-number'

test.each<[EntryKey[], boolean, number[], string]>([
  [[5, 5, 5], true, [555], ''],
  [[5, 'Enter'], true, [5], ''],
  [[5, 5, 'Enter'], true, [55], ''],
  [[3, 4], true, [], '34'],
  [[3, 4, 0, 1], true, [340], '1'],
  [[0, 0, 7, 'Enter'], true, [7], ''],
  [[1, 2, 'Backspace', 3], true, [], '13'],
  [['Enter', 'Backspace'], true, [], ''],
  [[1, 2, 3, 4], false, [], '123'],
  [[1, 2, 3, 'Enter'], false, [123], ''],
])(
  'in a box of three, keys %j (sent when full: %s) send %j and leave "%s"',
  (keys, sendsWhenFull, sent, typed) => {
    const box = { sent: [] as number[], typed: '' }
    for (const key of keys) {
      const next = afterKey(box.typed, key, { length: 3, sendsWhenFull })
      box.typed = next.typed
      if (next.sent !== undefined) box.sent.push(next.sent)
    }
    expect(box).toEqual({ sent, typed })
  },
)
