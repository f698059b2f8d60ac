import { expect, test } from 'vitest'
import { layOut } from './layout'

test.each([
  ['upright', { width: 352, height: 490 }, 3700],
  ['on its side', { width: 732, height: 222 }, 3200],
])('on a phone %s, cards use the space and stay inside it', (_way, space, leastArea) => {
  for (const count of [5, 8, 12, 15]) {
    const { card, cells } = layOut(space, count)
    expect(card.width * card.height).toBeGreaterThan(leastArea)
    for (const { x, y, width, height } of cells) {
      expect(width).toBeGreaterThanOrEqual(Math.max(44, card.width))
      expect(Math.min(x, y, space.width - x - width, space.height - y - height)).toBeGreaterThanOrEqual(0)
    }
  }
})
