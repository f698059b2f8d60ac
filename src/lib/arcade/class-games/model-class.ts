import { guess, isRight, rightAnswer } from '@/lib/questions/marking'
import type { Given, Question } from '@/lib/questions/question'
import { questionAt } from '@/lib/questions/stream'
import type { GameRules } from '../game/manifest'
import { Random } from '../game/random'
import type { GameResult } from '../game/result'
import type { Seat } from '../game/seat'
import { Timers } from '../game/timers'
import type { GameMove, RulesContext } from '../game/validator'
import { isRefusal, RefusalError } from '../protocol/refusal'
import { classMaterialSchema, type ClassState, type Desk } from './state'
import type { ClassView } from './view'

export interface ModelPupil<View = ClassView> {
  /** The share of answers that are right, or `random` for pressing anything. */
  accuracy: number | 'random'
  /** The mean time over a question. Each takes from half of it to one and a half times. */
  seconds: number
  /** Their level in the usual source. */
  level?: number
  /** The teacher's group. */
  team?: number
  /** Asked after each answer until it returns null. Without it, they do as the game's bot does. */
  spend?(view: View, random: Random): GameMove | null
}

/** What a move of the game's own takes, in which the pupil answers nothing. */
const SPENDING_MS = 1000

function answerOf({ accuracy }: Pick<ModelPupil, 'accuracy'>, question: Question, random: Random): Given {
  if (accuracy !== 'random' && random.chance(accuracy)) return rightAnswer(question, random)
  for (;;) {
    const given = guess(question, random)
    if (accuracy === 'random' || !isRight(question, given)) return given
  }
}

/**
 * Plays a class game with model pupils, whose ids are their places in the list. It runs the game's own rules on one
 * state, with no log and no copies, which is quick enough for a thousand games. At a shared desk the first pupil decides.
 */
export class ModelClass<View = ClassView> {
  readonly #rules: GameRules
  readonly #pupils: ModelPupil<View>[]
  readonly #config: object
  readonly #seats: Seat[]
  readonly #material: unknown

  constructor(rules: GameRules, pupils: ModelPupil<View>[], config: object = {}) {
    this.#rules = rules
    this.#pupils = pupils
    this.#config = rules.validator.config.parse(config)
    this.#seats = pupils.map(({ team }, at) => {
      const id = String(at)
      return {
        playerId: id,
        name: id,
        owner: id,
        avatar: 'fox',
        color: 'red',
        bot: null,
        status: 'here',
        standIn: false,
        team,
      }
    })
    const known = pupils.map(({ level = 3 }) => ({
      age: null,
      positions: { 'add-subtract': level },
      due: [],
    }))
    const drawn = rules.supplier?.draw({
      config: this.#config,
      random: new Random('pool'),
      pupils: known,
      deck: null,
      notes: [],
      date: 0,
    })
    if (isRefusal(drawn)) throw new RefusalError(drawn)
    this.#material = classMaterialSchema.parse(drawn)
  }

  /** The share of so many seeded games of which `holds` is true. */
  share(games: number, holds: (result: GameResult) => boolean): number {
    return this.mean(games, (result) => Number(holds(result)))
  }

  mean(games: number, measure: (result: GameResult) => number): number {
    let sum = 0
    for (let game = 0; game < games; game++) sum += measure(this.play(`game ${game}`))
    return sum / games
  }

  play(seed: string): GameResult {
    const { validator } = this.#rules
    const random = new Random(seed)
    let timers = new Timers([], 0)
    let context: RulesContext<object> = { config: this.#config, seats: this.#seats, now: 0, random, timers }
    const passTo = (now: number): void => {
      timers = new Timers(timers.pending, now)
      context = { ...context, now, timers }
    }
    // These rules were made by `defineClassGame`, so this is their state, and `ClassView` is their view.
    const state = validator.getInitialState({ ...context, material: this.#material }) as ClassState
    const viewOf = (playerId: string): ClassView & View =>
      validator.view(state, { playerIds: [playerId], isHost: false }, context) as ClassView & View
    const send = (playerId: string, { type, data }: GameMove): boolean =>
      !validator.moves[type]?.apply(state, data, { ...context, playerId })
    const thinking = ({ seconds }: ModelPupil<View>): number =>
      Math.ceil(seconds * 1000 * (0.5 + random.float()))
    const desks = this.#desksIn(state, viewOf).map((desk) => ({ ...desk, due: Infinity }))

    while (state.phase !== 'over') {
      const [timer] = timers.pending
      const next = desks.reduce((a, b) => (b.due < a.due ? b : a))
      if (timer && (state.phase !== 'play' || timer.due <= next.due)) {
        const wasPlaying = state.phase === 'play'
        passTo(timer.due)
        timers.clear(timer.name, timer.key)
        validator.timers[timer.name]?.(state, context, timer.key)
        if (!wasPlaying)
          for (const each of desks) each.due = Math.max(timer.due, each.desk.opensAt) + thinking(each.pupil)
        continue
      }
      passTo(next.due)
      const { desk, pupil, members } = next
      const given = answerOf(pupil, questionAt(state.pool, desk.stream.question), random)
      const playerId =
        (desk.by && members.find((id) => viewOf(id).hand?.includes(Number(given[0])))) ?? members[0] ?? ''
      send(playerId, { type: 'ANSWER', data: { at: desk.stream.answers.length, given } })
      next.due = Math.max(context.now, desk.opensAt) + thinking(pupil)
      for (;;) {
        const view = viewOf(playerId)
        const move = pupil.spend
          ? pupil.spend(view, random)
          : validator.bot?.(view, { ...context, playerId, level: 'medium', memory: undefined })
        if (!move || move.type === 'ANSWER' || !send(playerId, move)) break
        next.due += SPENDING_MS
      }
    }
    const result = validator.result(state, context)
    if (!result) throw new Error('The game is over, and has no result.')
    return result
  }

  /** Who sits where. A view does not name its desk, so each desk is marked for a moment and then looked for. */
  #desksIn(
    state: ClassState,
    viewOf: (playerId: string) => ClassView,
  ): { desk: Desk; members: string[]; pupil: ModelPupil<View> }[] {
    const desks = Object.values(state.desks)
    desks.forEach(({ stream }, at) => (stream.answers.length = at))
    const places = this.#seats.map(({ playerId }) => viewOf(playerId).at)
    return desks.flatMap((desk, at) => {
      desk.stream.answers.length = 0
      const pupil = this.#pupils[places.indexOf(at)]
      return pupil
        ? { desk, pupil, members: places.flatMap((place, id) => (place === at ? String(id) : [])) }
        : []
    })
  }
}
