import { Room } from '@colyseus/core'
import { schema, StateView } from '@colyseus/schema'
import { QUESTIONS } from './questions.mjs'

const Place = schema({ score: 'uint32', streak: 'uint8', hasAnswered: 'boolean', isRight: 'boolean' })
const Wall = schema({ answerCount: 'uint8' })
const Standing = schema({ pupil: 'string', score: 'uint32' })
const Game = schema({
  at: 'uint8',
  phase: 'string',
  prompt: 'string',
  choices: ['string'],
  counts: ['uint8'],
  leaders: [Standing],
  places: { map: Place, view: true },
  wall: { type: Wall, view: true },
})

/** Colyseus's own way, with its usual patch each 50 ms. A pupil sees only their own place, and the wall the count. */
export class Quiz extends Room {
  answers = new Map()
  sheets = new Map()

  onCreate() {
    this.state = new Game({ at: 0, phase: 'setup', wall: new Wall({ answerCount: 0 }) })
    this.onMessage('ask', (client, { at }) => client.userData.isPupil || this.ask(at))
    this.onMessage('answer', (client, { at, choice }) => this.answer(client.sessionId, at, choice))
  }

  onJoin(client, { isPupil }) {
    client.userData = { isPupil }
    client.view = new StateView()
    if (!isPupil) return client.view.add(this.state.wall)
    const place = new Place({ score: 0, streak: 0, hasAnswered: false, isRight: false })
    this.state.places.set(client.sessionId, place)
    this.sheets.set(client.sessionId, [])
    client.view.add(place)
  }

  ask(at) {
    const { state } = this
    const { prompt, choices } = QUESTIONS[at]
    Object.assign(state, { at, phase: 'question', prompt, choices, counts: [] })
    state.wall.answerCount = 0
    state.places.forEach((place) => (place.hasAnswered = false))
    this.answers.clear()
  }

  answer(pupil, at, choice) {
    const { state, answers } = this
    const place = state.places.get(pupil)
    if (!place || state.phase !== 'question' || state.at !== at || answers.has(pupil)) return
    place.hasAnswered = true
    state.wall.answerCount = answers.set(pupil, choice).size
    if (answers.size === state.places.size) this.reveal()
  }

  reveal() {
    const { state, answers, sheets } = this
    const counts = [0, 0, 0, 0]
    for (const [pupil, choice] of answers) {
      const place = state.places.get(pupil)
      counts[choice]++
      sheets.get(pupil).push(choice)
      place.isRight = choice === 0
      place.score += Number(place.isRight)
      place.streak = place.isRight ? place.streak + 1 : 0
    }
    const best = [...state.places].sort(([, a], [, b]) => b.score - a.score).slice(0, 5)
    const leaders = best.map(([pupil, { score }]) => new Standing({ pupil, score }))
    Object.assign(state, { phase: 'reveal', counts, leaders })
  }
}
