import { sourceSetting } from 'abacade/sdk/questions'
import { perPlayer, phrase, z } from 'abacade/sdk/rules'

/** Slowest first. */
export const PACE_NAMES = [
  'preschool',
  'kindergarten',
  'relaxed',
  'slow',
  'normal',
  'fast',
  'expert',
] as const

const level = z
  .enum(
    ['beginner', 'learner', 'usual', 'champion'],
    phrase('A level is beginner, learner, usual or champion.'),
  )
  .default('usual')

export const config = z
  .object({
    source: sourceSetting,
    style: z
      .enum(['practice', 'sprint', 'survival'], phrase('The style is practice, sprint or survival.'))
      .default('practice')
      .meta({
        title: phrase('Race'),
        labels: {
          practice: phrase('Straight race'),
          sprint: phrase('Steam train'),
          survival: phrase('Survival laps'),
        },
        pictures: { practice: 'racing-car', sprint: 'locomotive', survival: 'stadium' },
      }),
    mode: z
      .enum(['friends5', 'friends10', 'mixed'], phrase('The sums are friends5, friends10 or mixed.'))
      .default('mixed')
      .meta({
        title: phrase('Sums'),
        labels: { friends5: phrase('Make 5'), friends10: phrase('Make 10'), mixed: phrase('Both') },
        when: { source: [null] },
      }),
    complementDisplay: z
      .enum(['number', 'abacus', 'random'], phrase('The given number is shown as number, abacus or random.'))
      .default('random')
      .meta({
        title: phrase('Show'),
        labels: { number: phrase('Numbers'), abacus: phrase('Beads'), random: phrase('Both') },
        pictures: { number: 'input-numbers', abacus: 'abacus', random: 'game-die' },
        when: { source: [null] },
      }),
    noHurry: z
      .boolean(phrase('No hurry is either on or off.'))
      .default(false)
      .meta({
        title: phrase('No hurry'),
        description: phrase(
          'No clocks and no computer racers. Everybody gets to finish, and the fewest misses wins.',
        ),
      }),
    timeoutSetting: z
      .enum(PACE_NAMES, phrase('The pace is one of {paceNames}.', { paceNames: PACE_NAMES.join(', ') }))
      .default('normal')
      .meta({
        title: phrase('Pace'),
        labels: {
          preschool: phrase('Preschool'),
          kindergarten: phrase('Kindergarten'),
          relaxed: phrase('Relaxed'),
          slow: phrase('Slow'),
          normal: phrase('Normal'),
          fast: phrase('Fast'),
          expert: phrase('Expert'),
        },
        when: { noHurry: [false] },
      }),
    aiOpponentCount: z
      .literal([0, 1, 2], phrase('Choose 0, 1 or 2 computer racers.'))
      .default(2)
      .meta({
        title: phrase('Computer racers'),
        labels: { 0: phrase('None'), 1: phrase('Swift'), 2: phrase('Swift and Math Bot') },
        when: { style: ['practice', 'survival'], noHurry: [false] },
      }),
    raceGoal: z
      .literal([10, 20, 30], phrase('The finish line is 10, 20 or 30 steps away.'))
      .default(20)
      .meta({ title: phrase('Finish line'), unit: 'steps', when: { style: ['practice'] } }),
    timeLimit: z
      .literal(
        [60, 120, 180, 300, 'endless'],
        phrase('The time limit is 60, 120, 180 or 300 seconds, or endless.'),
      )
      .default(180)
      .meta({
        title: phrase('Time limit'),
        labels: { 60: '1 min', 120: '2 min', 180: '3 min', 300: '5 min', endless: phrase('Endless') },
        when: { style: ['sprint', 'survival'], noHurry: [false] },
      }),
    levels: perPlayer(level, {
      title: phrase('Own level'),
      labels: {
        beginner: phrase('Beginner'),
        learner: phrase('Learner'),
        usual: phrase('Usual'),
        champion: phrase('Champion'),
      },
      description: phrase(
        'A beginner only makes 5, with dots to count, and goes three steps at a time. A learner has more time and goes two. A champion reads beads, and faster.',
      ),
      pictures: { beginner: 'hatching-chick', learner: 'turtle', usual: 'horse', champion: 'rocket' },
    }),
  })
  .meta({
    upFront: ['style'],
    quickPicks: [
      {
        label: phrase('First steps'),
        picture: 'hatching-chick',
        description: phrase('Make 5, from numbers, with no clock.'),
        values: { mode: 'friends5', complementDisplay: 'number', noHurry: true },
      },
      {
        label: phrase('Gentle'),
        picture: 'turtle',
        description: phrase('Make 5 and 10, from numbers, at a relaxed pace.'),
        values: { complementDisplay: 'number', timeoutSetting: 'relaxed' },
      },
      {
        label: phrase('Usual'),
        picture: 'horse',
        description: phrase('Make 5 and 10, from numbers and beads.'),
        values: {},
      },
      {
        label: phrase('Speedy'),
        picture: 'rocket',
        description: phrase('Make 5 and 10, from beads, at a fast pace.'),
        values: { complementDisplay: 'abacus', timeoutSetting: 'fast' },
      },
    ],
  })

export type Config = z.output<typeof config>
