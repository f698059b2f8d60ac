import { turnSettings, z } from 'abacade/sdk/rules'

const POINTS = 'A win on points takes between 1 and 50 of them.'
const toggle = (usual: boolean, title: string, description: string): z.ZodDefault<z.ZodBoolean> =>
  z.boolean(`"${title}" is on or off.`).default(usual).meta({ title, description })

export const config = z
  .object({
    ...turnSettings('days'),
    pointWinEnabled: toggle(false, 'Win on points', 'Taking enough pieces also wins. Good for a first game.'),
    pointWinThreshold: z
      .int(POINTS)
      .min(1, POINTS)
      .max(50, POINTS)
      .default(30)
      .meta({ title: 'Points to win', presets: [5, 10, 20, 30], when: { pointWinEnabled: [true] } }),
    allowAnySetOnRecheck: toggle(
      true,
      'Any harmony counts',
      'If the declared one is broken, another still wins.',
    ),
    repetitionRule: toggle(true, 'Draw by repetition', 'Claim it when a position comes up three times.'),
    fiftyMoveRule: toggle(
      true,
      'Draw after fifty moves',
      'Claim it after 50 turns each with nothing taken or declared.',
    ),
  })
  .meta({ upFront: ['turnClock', 'clockSeconds', 'clockIncrement', 'pointWinEnabled', 'pointWinThreshold'] })

export type Config = z.infer<typeof config>
