import { phrase, turnSettings, z } from 'abacade/sdk/rules'

const ROUNDS = phrase('A game lasts between 10 and 200 rounds.')

export const config = z.object({
  columnRule: z
    .boolean(phrase('The column rule is on or off.'))
    .default(true)
    .meta({
      title: phrase('Column rule'),
      description: phrase(
        'When its row and its column tie, the robot follows the column. Off, it stays still.',
      ),
    }),
  maxRounds: z
    .int(ROUNDS)
    .min(10, ROUNDS)
    .max(200, ROUNDS)
    .default(100)
    .meta({ title: phrase('Rounds before a draw'), presets: [30, 60, 100, 200] }),
  ...turnSettings(),
  moveTimer: z
    .literal([0, 30, 60, 120], phrase('The move timer is 0, 30, 60 or 120 seconds.'))
    .default(0)
    .meta({
      title: phrase('Move timer'),
      description: phrase('Whoever has not chosen in time passes.'),
      labels: { 0: phrase('None'), 30: '30 s', 60: '1 min', 120: '2 min' },
      when: { turnClock: ['off'] },
    }),
})

export type Config = z.output<typeof config>
