import { phrase, z } from 'abacade/sdk/rules'

const TIME_RANGE = phrase('The time limit is a whole number of seconds from 30 to 600, or none.')

export const config = z.object({
  cardCount: z
    .literal([5, 8, 12, 15], phrase('Choose 5, 8, 12 or 15 cards.'))
    .default(8)
    .meta({ title: phrase('Cards') }),
  gameMode: z
    .enum(['solo', 'collaborative'], phrase('The game is either solo or collaborative.'))
    .default('solo')
    .meta({
      title: phrase('Who sorts'),
      description: phrase('The first player sorts while the rest watch, or everybody shares one row.'),
      labels: { solo: phrase('One player'), collaborative: phrase('All together') },
      pictures: { solo: 'person-raising-hand', collaborative: 'handshake' },
    }),
  timeLimit: z
    .int(TIME_RANGE)
    .min(30, TIME_RANGE)
    .max(600, TIME_RANGE)
    .nullable()
    .default(null)
    .meta({ title: phrase('Time limit'), presets: [60, 120, 300], unit: 's' }),
  showNumbers: z
    .boolean(phrase('The "Show numbers" button is either on or off.'))
    .default(true)
    .meta({
      title: phrase('Offer a "Show numbers" button'),
      description: phrase('A game in which it is pressed keeps its score, but is not a win.'),
    }),
})
