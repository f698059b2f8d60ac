import { phrase, turnSettings, z } from 'abacade/sdk/rules'

const POINTS = phrase('A win on points takes between 1 and 50 of them.')
const toggle = (usual: boolean, title: string, description: string): z.ZodDefault<z.ZodBoolean> =>
  z.boolean(phrase('"{title}" is on or off.', { title })).default(usual).meta({ title, description })

export const config = z
  .object({
    ...turnSettings('days'),
    pointWinEnabled: toggle(
      false,
      phrase('Win on points'),
      phrase('Taking enough pieces also wins. Good for a first game.'),
    ),
    pointWinThreshold: z
      .int(POINTS)
      .min(1, POINTS)
      .max(50, POINTS)
      .default(30)
      .meta({ title: phrase('Points to win'), presets: [5, 10, 20, 30], when: { pointWinEnabled: [true] } }),
    allowAnySetOnRecheck: toggle(
      true,
      phrase('Any harmony counts'),
      phrase('If the declared one is broken, another still wins.'),
    ),
    repetitionRule: toggle(
      true,
      phrase('Draw by repetition'),
      phrase('Claim it when a position comes up three times.'),
    ),
    fiftyMoveRule: toggle(
      true,
      phrase('Draw after fifty moves'),
      phrase('Claim it after 50 turns each with nothing taken or declared.'),
    ),
  })
  .meta({ upFront: ['turnClock', 'clockSeconds', 'clockIncrement', 'pointWinEnabled', 'pointWinThreshold'] })

export type Config = z.infer<typeof config>
