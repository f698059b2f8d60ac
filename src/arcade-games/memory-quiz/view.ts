import type { Random, ReadContext, Viewer } from 'abacade/sdk/rules'
import { numbersIn, type Config } from './config'
import { findsOf, livesOf, scoreOf } from './sides'
import type { Side, State, View } from './types'

function maySeeGuesses(state: State, side: Side, viewer: Viewer): boolean {
  return !state.isRace || side.playerIds.some((id) => viewer.playerIds.includes(id))
}

export function view(state: State, viewer: Viewer, { config }: ReadContext<Config>): View {
  const { phase, position, deadline, isRace } = state
  return {
    phase,
    position,
    deadline,
    isRace,
    showing: state.isFaceUp ? (state.cards[position]?.value ?? null) : null,
    cards: state.cards.map((card) =>
      card.foundBy || phase === 'over' || viewer.seesAll ? card : { value: null, foundBy: null },
    ),
    sides: state.sides.map((side) => ({
      ...side,
      ...(!maySeeGuesses(state, side, viewer) && { wrong: [], guesses: null, last: null }),
      lives: livesOf(state, side, config),
      finds: findsOf(state, side),
      wrongCount: side.wrong.length,
      score: scoreOf(state, side),
    })),
  }
}

export function scrambleSecrets(
  state: State,
  viewer: Viewer,
  { config, random }: ReadContext<Config> & { random: Random },
): void {
  const numbers = numbersIn(config)
  state.cards.forEach((card, index) => {
    const isSeen = card.foundBy || state.phase === 'over' || (state.isFaceUp && index === state.position)
    if (!isSeen) card.value = random.pick(numbers)
  })
  for (const side of state.sides) {
    if (maySeeGuesses(state, side, viewer)) continue
    side.wrong = side.wrong.map(() => random.pick(numbers))
    side.last = { value: random.pick(numbers), verdict: 'wrong' }
  }
}
