import { afterEach, expect, test, vi } from 'vitest'

afterEach(() => vi.restoreAllMocks())

async function simulate(line: string): Promise<string> {
  // A command keeps the flags that it has parsed, so each run needs a new one.
  vi.resetModules()
  const { simulateCommand } = await import('./simulate')
  const print = vi.spyOn(console, 'log').mockClear().mockReturnValue()
  await simulateCommand
    .exitOverride()
    .configureOutput({ writeErr: () => {} })
    .parseAsync(line.split(' '), { from: 'user' })
  return print.mock.calls.join('\n')
}

test('--json reports the games, the moves and the wins by seat, the same for the same seed', async () => {
  const line = 'matching --games 5 --players 1 --seed a --set pairs=8 --set gameType=complement-pairs --json'
  const printed = await simulate(line)
  const report = JSON.parse(printed)
  expect(report).toMatchObject({ game: 'matching', games: 5, finished: 5, wins: [5] })
  expect(report.moves).toBeGreaterThanOrEqual(5 * 16)
  expect(await simulate(line)).toBe(printed)
})

test('the report gives the length of a game and the win rate of each seat', async () => {
  const printed = await simulate('matching --games 20 --level easy,hard')
  expect(printed).toContain('20 of 20 games finished')
  expect(printed).toMatch(/Length: [\d.]+ moves on average, from \d+ to \d+/)
  const [easy, hard] = ['1 \\(easy', '2 \\(hard'].map((seat) =>
    RegExp(`Seat ${seat}\\): won (\\d+)%`).exec(printed),
  )
  expect(Number(hard?.[1])).toBeGreaterThan(Number(easy?.[1]))
})

test.each([
  ['No_Such', /no game called "No_Such". The games are: .*matching/],
  ['matching --games 0', /whole number from 1 to 100000/],
  ['matching --games 2.5', /whole number/],
  ['matching --players 5', /takes at most 4 players/],
  ['matching --level genius', /easy, medium, hard/],
  ['matching --players 3 --level easy,hard', /each of the 3 players/],
  ['matching --set pairs', /NAME=VALUE/],
  ['matching --set cards=6', /no setting called "cards". Its settings are: .*pairs/],
  ['matching --set pairs=7', /6, 8, 12 or 15/],
])('"simulate %s" says what is wrong', async (line, reason) => {
  await expect(simulate(line)).rejects.toThrow(reason)
})
