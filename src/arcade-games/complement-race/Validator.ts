import { asked, poolSchema, questionAt } from 'abacade/sdk/questions'
import { defineValidator, noData, phrase, z, type GameManifest } from 'abacade/sdk/rules'
import { bot } from './bot'
import { config } from './config'
import { isEndless } from './course'
import { drawSum, mostMissed } from './desk'
import { answersOf } from './marking'
import { answer, end, lineUp, missShown, review, skip, tooSlow, trainArrives } from './race'
import { progress, result } from './result'
import { drive } from './train'
import type { Desk, DeskView, View } from './types'

export const manifest: GameManifest = {
  name: 'complement-race',
  displayName: phrase('Complement Race'),
  icon: 'racing-car',
  description: phrase('Find the missing friend of 5 or 10 to drive a kart or a steam train.'),
  longDescription: phrase(
    'Everybody answers at once: 3 and what make 10? Each right answer moves you on. Race to the flag, lap the track, or keep up steam and take your passengers home.',
  ),
  minPlayers: 1,
  maxPlayers: 4,
  difficulty: 'beginner',
  ages: [5, 11],
  settingsByAge: {
    5: { mode: 'friends5', complementDisplay: 'number', noHurry: true },
    7: { complementDisplay: 'number', timeoutSetting: 'relaxed' },
  },
  chips: [phrase('Speed'), phrase('Friends of 5 and 10'), phrase('Reading the abacus')],
  color: 'orange',
  available: true,
  category: 'party',
  variantSettings: ['style'],
  practiceBreak: { style: 'practice', timeoutSetting: 'relaxed' },
  untimed: { noHurry: true },
  onePlayerPerDevice: true,
}

const ONE_DIGIT = phrase('An answer is one digit, from 0 to 9.')
const reply = z.object({
  questionId: z.int(phrase('An answer names its question by a whole number.')),
  digit: z.int(ONE_DIGIT).min(0, ONE_DIGIT).max(9, ONE_DIGIT),
})
const SIMULATED_PATIENCE_MS = 150_000

export const validator = defineValidator({
  version: 1,
  config,
  material: poolSchema.optional(),
  needsMaterial: ({ source }) => source !== null,
  hasLargeState: true,
  getInitialState: lineUp,
  moves: (move) => ({
    ANSWER: move(reply, answer),
    FINISH: move.host(noData, (state, _data, context) => end(state, context, true)),
  }),
  timers: {
    go(state, context) {
      for (const { playerId } of context.seats) drive(state, playerId, context)
      review(state, context)
    },
    timeLimit: (state, context) => end(state, context),
    rivalArrives: review,
    trainArrives,
    tooSlow,
    missShown,
  },
  turn: ({ racers }) => Object.keys(racers).filter((playerId) => racers[playerId]?.status === 'racing'),
  step({ desks }, playerId) {
    const question = desks[playerId]?.question
    return question && !question.miss ? question.id : phrase('between questions')
  },
  view({ desks, pool, ...race }, viewer): View {
    const { playerIds } = viewer
    // After a miss the stream has moved on, and every choice is shown with the answer.
    const questionOn = ({ question, stream }: Desk): Desk['question'] =>
      viewer.hasFewerChoices && pool && stream && question?.asked && !question.miss
        ? { ...question, asked: asked(questionAt(pool, stream.question), viewer) }
        : question
    const own = Object.entries(desks)
      .filter(([playerId]) => playerIds.includes(playerId))
      .map(([playerId, desk]): [string, DeskView] => [
        playerId,
        { question: questionOn(desk), lastRight: desk.lastRight, mostMissed: pool ? [] : mostMissed(desk) },
      ])
    return { ...race, desks: Object.fromEntries(own) }
  },
  // Coming sums and routes are not in the state: each is drawn when it is needed.
  scrambleSecrets({ desks, pool }, { playerIds }, { random }) {
    for (const question of pool?.questions ?? []) question.right = [random.int(0, 3)]
    for (const [playerId, desk] of Object.entries(desks)) {
      if (playerIds.includes(playerId)) continue
      for (const sum of [desk.question, desk.previous, desk.lastRight, ...desk.missed]) {
        if (sum) Object.assign(sum, drawSum(desk, 'mixed', random))
      }
    }
  },
  onSeatsChanged: review,
  skip,
  progress,
  result,
  answersOf,
  bot,
  simulateHost: (_view, { config }) =>
    isEndless(config) ? { type: 'FINISH' as const, data: {}, delay: SIMULATED_PATIENCE_MS } : null,
})
