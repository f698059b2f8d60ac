import { wasAsked } from 'abacade/sdk/rounds'
import type { RoundsMaterial, RoundsState } from 'abacade/sdk/rounds'
import { phrase, refuse, type Supplier } from 'abacade/sdk/rules'
import { fromWords, keyOfWord, type Term } from 'abacade/sdk/sources'
import { dueFirst, remember, type Notes } from './memory'
import type { Config } from './Validator'

export { manifest, validator } from './Validator'

export function supplierOf(
  terms?: Term[],
): Required<Pick<Supplier<Config, RoundsMaterial, RoundsState, Notes>, 'draw' | 'takeNotes'>> {
  return {
    draw({ config, random, notes, date }) {
      const queue = (pool: Term[]): Term[] => dueFirst(pool, (term) => keyOfWord(term, config), notes, date)
      const drawn = fromWords(config, { count: config.rounds, random, terms, queue })
      if ('ok' in drawn || drawn.questions.length === config.rounds) return drawn
      return refuse(
        phrase('Only {count} of these words can be asked, and the game needs {rounds}.', {
          count: drawn.questions.length,
          rounds: config.rounds,
        }),
      )
    },

    takeNotes(notes, { state, playerId, date }) {
      const sheet = state.sheets[playerId]
      const marks = sheet?.marks ?? []
      // Somebody who never answered was not there, and has missed nothing.
      const answers = (marks.some(Boolean) ? marks : []).flatMap((mark, index) => {
        const key = state.questions[index]?.key
        return key && sheet && wasAsked(sheet, index) ? { key, isRight: mark?.isRight ?? false } : []
      })
      return remember(notes, answers, date)
    },
  }
}

export const supplier = supplierOf()
