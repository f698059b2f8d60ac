import type { Answer, Move, RoomConnection } from 'abacade/client'
import type { View } from '@/arcade-games/matching/types'

/** Plays Matching for a device's seats with a perfect memory, and notes all that it was told. */
export class ScriptedPlayer {
  readonly answers: { move: Move; answer: Answer }[] = []
  /** The game's view at each revision that was shown, as JSON. */
  readonly shown: [revision: number, state: string][] = []
  /** Whether it starts another game after each result. */
  rematches = false
  readonly #known = new Map<number, number>()
  #round = 0
  #isSending = false

  constructor(
    readonly room: RoomConnection,
    readonly name: string,
  ) {
    room.subscribe(() => this.#look())
    this.#look()
  }

  #look() {
    const { revision, round, state } = this.room.session
    if (this.shown.at(-1)?.[0] !== revision) this.shown.push([revision, JSON.stringify(state)])
    if (round !== this.#round) this.#known.clear()
    this.#round = round
    ;(state as View | null)?.cards.forEach(({ face }, index) => face && this.#known.set(index, face.value))
    const move = this.#isSending || this.room.ended ? undefined : this.#choose()
    if (move) void this.#send({ ...move, id: `${this.name}-${this.answers.length}` })
  }

  #choose(): Move | undefined {
    const { phase, paused, turn, seats, state } = this.room.session
    if (phase === 'results' && this.rematches) return { type: 'REMATCH' }
    const seat = seats.find(({ playerId, owner }) => owner === this.room.viewerId && turn.includes(playerId))
    if (!seat || paused) return undefined
    const { cards } = state as View
    const open = cards.flatMap(({ face, matchedBy }, index) => (face && !matchedBy ? index : []))
    if (open.length === 2) return undefined
    const down = cards.flatMap(({ face }, index) => (face ? [] : index))
    const partnerOf = (index: number) =>
      down.find(
        (other) =>
          other !== index && this.#known.has(other) && this.#known.get(other) === this.#known.get(index),
      )
    const sure =
      open.length === 1 ? partnerOf(open[0]!) : down.find((index) => partnerOf(index) !== undefined)
    return {
      type: 'FLIP_CARD',
      playerId: seat.playerId,
      data: { index: sure ?? down.find((index) => !this.#known.has(index)) ?? down[0] },
    }
  }

  async #send(move: Move) {
    this.#isSending = true
    const answer = await this.room.send(move)
    this.answers.push({ move, answer })
    if (!answer.ok) await new Promise((resolve) => setTimeout(resolve, 50))
    this.#isSending = false
    this.#look()
  }
}
