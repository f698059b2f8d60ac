import type { Random } from '@/lib/arcade/game/random'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import type { NewQuestion } from '../question'
import { deal, type Round } from '../words/deal'
import { clashIn, LANGUAGES, languagesOf, type WordOptions } from '../words/options'
import { PICTURED, PICTURES, TERMS } from '../words/packs'
import type { Term } from '../words/term'
import type { Drawn } from './shelf'

/** Finding a word's wrong choices takes about a millisecond. */
const MOST_WORDS = 40
const PARTS = {
  noun: phrase('Nouns'),
  verb: phrase('Verbs'),
  adjective: phrase('Adjectives'),
  adverb: phrase('Adverbs'),
}

/** Knowing a word one way round is not knowing it the other. */
export function keyOfWord({ id }: Term, options: WordOptions): string {
  const { from, to } = languagesOf(options)
  return `${id} ${from}>${options.pack === 'pictures' ? 'picture' : to}`
}

function toQuestion({ term, choices }: Round, options: WordOptions): NewQuestion {
  const { from, to } = languagesOf(options)
  const isSpoken = options.pack === 'pictures'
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
    key: keyOfWord(term, options),
    about: {
      subject: `words:${options.learning}`,
      title: phrase('{language} words', { language: LANGUAGES[options.learning] }),
      skill: PARTS[term.part],
    },
  }
}

interface WordsWanted {
  count: number
  random: Random
  terms?: Term[]
  /** Puts first those that should be asked first. */
  queue?(shuffled: Term[]): Term[]
}

export function fromWords(
  options: WordOptions,
  { count, random, terms = TERMS, queue }: WordsWanted,
): Drawn | Refusal {
  const clash = clashIn(options)
  if (clash) return refusal('against-rules', clash)
  const { pack, part, tier } = options
  const { from, to } = languagesOf(options)
  const deck = pack === 'pictures' ? PICTURED : terms
  const pool = random.shuffle(
    deck.filter(
      (term) =>
        pack === 'pictures' || ([term.part, 'any'].includes(part) && [term.tier, 'any'].includes(tier)),
    ),
  )
  const dealt = deal(queue?.(pool) ?? pool, Math.min(count, MOST_WORDS), { deck, from, to }, random)
  return {
    title:
      pack === 'pictures'
        ? phrase('{language} to pictures', { language: LANGUAGES[from] })
        : phrase('{language} to {language2}', { language: LANGUAGES[from], language2: LANGUAGES[to] }),
    questions: dealt.map((round) => toQuestion(round, options)),
  }
}
