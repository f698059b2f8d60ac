import { answerBySetting, classSettings, defineClassGame, type ClassContext } from 'abacade/sdk/class-games'
import { ignore, phrase, refuse, shareOutcome, starsFor, z, type GameManifest } from 'abacade/sdk/rules'
import {
  defenceOf,
  fly,
  FULL_LIGHT,
  KINDS,
  launch,
  MOTHS,
  PATHS,
  planWave,
  STEPS,
  strengthOf,
  TICK_MS,
  type Keep,
} from './keep'

export const manifest: GameManifest = {
  name: 'lantern-keep',
  displayName: phrase('Lantern Keep'),
  icon: 'red-paper-lantern',
  description: phrase('Build towers together, and keep the moths from the lantern.'),
  longDescription: phrase(
    'The whole class is one team. Right answers earn sparks, and sparks build towers along five paths. Each kind of tower is best against one kind of moth, so look at what is coming, and keep the lantern alight until dawn.',
  ),
  minPlayers: 1,
  maxPlayers: 200,
  difficulty: 'intermediate',
  ages: [6, 12],
  settingsByAge: { 6: { night: 'calm' } },
  chips: [phrase('Any subject'), phrase('Whole class'), phrase('Together')],
  color: 'purple',
  available: true,
  category: 'social',
  practiceBreak: { minutes: 3, night: 'calm' },
  lateJoin: true,
  onePlayerPerDevice: true,
}

/** In ticks. */
const FIRST_WAVE = 16
const BETWEEN_WAVES = 20
const FIRST_SPARKS = 2
/**
 * Waves grow with the players who are there. In hundredths of an answer, this is what each adds at a tick, and what
 * each answer adds, right or wrong. So being right matters more than how quick the questions are.
 */
const EFFORT = { tick: 4, answer: 75 }
const MIGHT = { calm: 65, usual: 100, wild: 115 }
/** The light that a game's whole swarms would take, shared among its minutes. */
const HARM = 900
/** The sparks in a tower, for each player, from which it is drawn a size larger. */
const LEVELS = [0, 0.3, 0.9, 2, 4]

const config = z
  .object({
    ...classSettings(6),
    night: z
      .enum(['calm', 'usual', 'wild'])
      .default('usual')
      .meta({
        title: phrase('The night'),
        labels: { calm: phrase('Calm'), usual: phrase('Usual'), wild: phrase('Wild') },
      }),
    answerBy: answerBySetting,
  })
  .meta({ upFront: ['minutes', 'night'] })

type Context = ClassContext<z.infer<typeof config>>

/** The tick at which the time is up. */
const dawnOf = ({ tick }: Keep, { until, now }: Context): number => tick + Math.floor((until - now) / TICK_MS)

function planNext(keep: Keep, context: Context): void {
  const at = FIRST_WAVE + keep.waves * BETWEEN_WAVES
  const last = dawnOf(keep, context) - STEPS - 1
  if (keep.next || at > last) return
  const { night, minutes } = context.config
  // The first sparks go further in a short game, and luck evens out less among a few. Both are fitted by simulation.
  const might = (MIGHT[night] * keep.mood * (0.84 + 0.5 / minutes) * (1 - 0.11 / keep.present ** 2)) / 100
  keep.next = planWave(at, at / last, might, context.random)
}

/** What is to be built against: the next wave, or when there is none, the last. `cover` is in tenths of enough. */
function threatsTo(keep: Keep): { path: number; kind: number; cover: number }[] {
  const { next, flying, towers, effort, effortBefore, tick } = keep
  // The wave will have grown by the time that it sets out.
  const ahead = {
    effortBefore,
    effort: effort + (next ? next.at - tick : 0) * keep.present * 4 * EFFORT.tick,
  }
  const swarms =
    next?.swarms.map((swarm) => ({ ...swarm, full: strengthOf(ahead, swarm, next.swarms.length) })) ?? flying
  return swarms.map(({ path, kind, full }) => ({
    path,
    kind,
    cover: Math.min(20, Math.floor((10 * defenceOf(towers[path] ?? [], kind)) / full)),
  }))
}

export const validator = defineClassGame({
  version: 1,
  config,
  isCooperative: true,

  start: ({ random }): Keep => ({
    towers: Array.from({ length: PATHS }, () => KINDS.map(() => 0)),
    keepers: {},
    present: 1,
    tick: 0,
    light: FULL_LIGHT,
    waves: 0,
    next: null,
    flying: [],
    effort: 0,
    effortBefore: 0,
    shooed: 0,
    mood: random.int(90, 110),
  }),

  seat(keep, { seats }) {
    for (const { playerId } of seats) keep.keepers[playerId] ??= { sparks: FIRST_SPARKS, earned: 0, built: 0 }
    keep.present = Math.max(1, seats.filter(({ status }) => status === 'here').length)
  },

  onPlay(keep, context) {
    planNext(keep, context)
    context.timers.set('tick', TICK_MS)
  },

  onAnswer(keep, { playerId, isRight }) {
    keep.effort += EFFORT.answer
    const keeper = keep.keepers[playerId]
    if (!keeper || !isRight) return
    keeper.sparks++
    keeper.earned++
  },

  moves: (move) => ({
    // It names how many the player has built with, so that a move which is sent twice spends one spark.
    BUILD: move(
      z.object({
        path: z
          .int()
          .min(0)
          .max(PATHS - 1),
        kind: z.enum(KINDS),
        built: z.int().min(0),
      }),
      ({ keepers, towers }, { path, kind, built }, { playerId }) => {
        const [keeper, row] = [keepers[playerId], towers[path]]
        if (keeper?.built !== built || !row) return ignore(phrase('That spark has been spent.'))
        if (keeper.sparks === 0) return refuse(phrase('Get an answer right to earn a spark.'))
        keeper.sparks--
        keeper.built++
        row[KINDS.indexOf(kind)] = (row[KINDS.indexOf(kind)] ?? 0) + 1
      },
    ),
  }),

  timers: {
    tick(keep, context) {
      keep.tick++
      keep.effort += EFFORT.tick * keep.present
      fly(keep, Math.round(HARM / context.config.minutes))
      if (keep.next && keep.next.at <= keep.tick) launch(keep, keep.next)
      planNext(keep, context)
      if (keep.light === 0 || (!keep.next && keep.flying.length === 0)) context.finish()
      else context.timers.set('tick', TICK_MS)
    },
  },

  scene: (keep) => ({
    light: Math.ceil((100 * keep.light) / FULL_LIGHT),
    waves: keep.waves,
    isLastWave: keep.waves > 0 && !keep.next,
    shooed: keep.shooed,
    levels: keep.towers.map((row) =>
      row.map((sparks) => LEVELS.filter((least) => sparks > least * (keep.present + 2)).length),
    ),
    threats: threatsTo(keep),
    flying: keep.flying.map(({ id, path, kind, step, left, full }) => ({
      id,
      path,
      kind,
      step,
      moths: Math.ceil((MOTHS * left) / full),
    })),
  }),
  wall: ({ towers }) => towers,
  own: ({ keepers }, playerId) => keepers[playerId] ?? { sparks: 0, earned: 0, built: 0 },

  result({ keepers, light, waves }, { seats }) {
    const isAlight = light > 0 && waves > 0
    const stars = isAlight ? starsFor(light, [1, FULL_LIGHT * 0.3, FULL_LIGHT * 0.6]) : undefined
    const rows = seats.map(({ playerId }) => ({ playerId, score: keepers[playerId]?.earned ?? 0, stars }))
    return {
      players: shareOutcome(rows, isAlight ? 'won' : 'played'),
      scoreLabel: phrase('sparks'),
      headline:
        light > 0
          ? phrase('The lantern is still alight!')
          : phrase('You held on until wave {waves}!', { waves }),
      cooperative: true,
      discreet: true,
    }
  },

  bot({ own, scene: { threats } }, { random }) {
    if (!own?.sparks || threats.length === 0) return null
    const { path, kind } = random.shuffle(threats).reduce((a, b) => (b.cover < a.cover ? b : a))
    return { type: 'BUILD', data: { path, kind: KINDS[kind], built: own.built } }
  },
})
