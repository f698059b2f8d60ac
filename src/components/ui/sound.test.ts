import { afterEach, expect, test, vi } from 'vitest'
import { playSound, soundOn } from './sound'

afterEach(() => vi.unstubAllGlobals())

test.each([
  { on: true, touched: true, attempts: 1 },
  { on: false, touched: true, attempts: 0 },
  { on: true, touched: false, attempts: 0 },
])('sound on: $on, page touched: $touched opens audio $attempts times, and a failure is silent', (given) => {
  const brokenAudio = vi.fn(function () {
    throw new Error('No audio device.')
  })
  vi.stubGlobal('AudioContext', brokenAudio)
  vi.stubGlobal('navigator', { userActivation: { hasBeenActive: given.touched } })
  soundOn.set(given.on)
  playSound('win')
  expect(brokenAudio).toHaveBeenCalledTimes(given.attempts)
})
