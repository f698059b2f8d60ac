import type { Question } from 'abacade/sdk/questions'
import type { Random } from 'abacade/sdk/rules'

export interface Member {
  team: number
  /** The choices on their screen. */
  hand: number[]
  /** How often they have held the answer. */
  held: number
}

/** Deals a question's choices round. The right one goes to somebody who has had it least, anywhere in their hand. */
export function deal(members: Member[], { choices, right: [key = 0] }: Question, random: Random): void {
  const least = Math.min(...members.map(({ held }) => held))
  const holder = random.pick(members.filter(({ held }) => held === least))
  holder.held++
  // Whose hand is the larger must say nothing of who has the answer.
  const order = random.shuffle(members.filter((member) => member !== holder))
  const place = random.int(0, Math.min(members.length, choices.length) - 1)
  order.splice(place, 0, holder)
  const cards = random.shuffle([...choices.keys()].filter((choice) => choice !== key))
  cards.splice(place, 0, key)
  order.forEach((member, at) => {
    member.hand = random.shuffle(cards.filter((_, card) => card % order.length === at))
  })
}

/** The choices of those who have gone go to those who are left, the smallest hand first. */
export function passOn(gone: Member[], here: Member[]): void {
  if (here.length === 0) return
  for (const card of gone.flatMap((member) => member.hand.splice(0)).sort((a, b) => a - b))
    here.reduce((a, b) => (b.hand.length < a.hand.length ? b : a)).hand.push(card)
}
