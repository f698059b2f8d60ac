import { wasAsked } from 'abacade/sdk/rounds'
import type { NewQuestion, RoundsMaterial, RoundsState } from 'abacade/sdk/rounds'
import { refuse, type Supplier } from 'abacade/sdk/rules'
import { deal, type Round } from './deal'
import { dueFirst, remember, type Notes } from './memory'
import { PICTURED, PICTURES, TERMS } from './packs'
import type { Term } from './term'
import { clashIn, LANGUAGES, languagesOf, type Config } from './Validator'

export { manifest, validator } from './Validator'

/** Knowing a word one way round is not knowing it the other. */
function keyOf({ id }: Term, config: Config): string {
  const { from, to } = languagesOf(config)
  return `${id} ${from}>${config.pack === 'pictures' ? 'picture' : to}`
}

function toQuestion({ term, choices }: Round, config: Config): NewQuestion {
  const { from, to } = languagesOf(config)
  const isSpoken = config.pack === 'pictures'
  return {
    prompt: term.words[from].shown,
    note: isSpoken ? null : term.words[from].gloss,
    choices: choices.map(({ id, words }) => ({
      text: words[to].shown,
      picture: isSpoken ? `/pictures/${PICTURES[id]}.svg` : null,
    })),
    right: [choices.indexOf(term)],
    promptLanguage: from,
    answerLanguage: to,
    isSpoken,
    key: keyOf(term, config),
  }
}

export function supplierOf(
  terms: Term[],
): Required<Pick<Supplier<Config, RoundsMaterial, RoundsState, Notes>, 'draw' | 'takeNotes'>> {
  return {
    draw({ config, random, notes, date }) {
      const clash = clashIn(config)
      if (clash) return refuse(clash)
      const { pack, part, tier, rounds } = config
      const { from, to } = languagesOf(config)
      const deck = pack === 'pictures' ? PICTURED : terms
      const pool = deck.filter(
        (term) =>
          pack === 'pictures' || ([term.part, 'any'].includes(part) && [term.tier, 'any'].includes(tier)),
      )
      const queue = dueFirst(random.shuffle(pool), (term) => keyOf(term, config), notes, date)
      const dealt = deal(queue, rounds, { deck, from, to }, random)
      if (dealt.length < rounds)
        return refuse(`Only ${dealt.length} of these words can be asked, and the game needs ${rounds}.`)
      return {
        title: `${LANGUAGES[from]} to ${pack === 'pictures' ? 'pictures' : LANGUAGES[to]}`,
        questions: dealt.map((round) => toQuestion(round, config)),
      }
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

export const supplier = supplierOf(TERMS)
