import { setTimeout as sleep } from 'node:timers/promises'

/** The host's and the projector's devices come before the pupils'. */
export const WALLS = 2

/** One class that plays the same quiz on any engine. */
export class Crowd {
  #awaited = null
  #at = 0

  static async open(openQuiz, options) {
    const crowd = Object.assign(new Crowd(), { pupils: options.pupils })
    crowd.quiz = await openQuiz({ ...options, onUpdate: (device) => crowd.#look(device) })
    return crowd
  }

  /** Asks the next question, has everybody answer within `ms`, and waits until every screen shows the answer. */
  async ask(ms) {
    const { quiz, pupils } = this
    const at = this.#at++
    await this.#until((device) => quiz.shows(device, at, 'question'), quiz.ask(at))
    const answers = Array.from({ length: pupils }, (_, pupil) =>
      sleep(Math.random() * ms).then(() => quiz.answer(WALLS + pupil, at, Math.floor(4 * Math.random()))),
    )
    await this.#until((device) => quiz.shows(device, at, 'reveal'), Promise.all(answers))
  }

  #until(isShownOn, sending) {
    const waiting = new Set(Array.from({ length: WALLS + this.pupils }, (_, device) => device))
    return Promise.all([sending, new Promise((resolve) => (this.#awaited = { isShownOn, waiting, resolve }))])
  }

  #look(device) {
    const { isShownOn, waiting, resolve } = this.#awaited ?? {}
    if (waiting?.has(device) && isShownOn(device) && waiting.delete(device) && waiting.size === 0) resolve()
  }
}
