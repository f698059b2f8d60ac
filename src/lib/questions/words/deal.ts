import type { Random } from '@/lib/arcade/game/random'
import { TIERS, type Term } from './term'
import type { Language } from './options'

const DISTRACTORS = 3

export interface Table {
  /** Every term that may be a choice. */
  deck: Term[]
  from: Language
  to: Language
}

export interface Round {
  term: Term
  /** Shuffled, with `term` among them. */
  choices: Term[]
}

const textOf = (term: Term, language: Language): string => term.words[language].spellings[0]

/**
 * The terms that could pass for this one: those that are spelled as it is in the prompt's language, and those that
 * are close. Only nouns have sharp edges. Other words shade into each other, so theirs reach a step further.
 */
function passingFor(term: Term, { deck, from }: Table): Term[] {
  const { spellings } = term.words[from]
  const close = new Set(term.close)
  return deck.filter(
    (other) =>
      close.has(other.id) ||
      other.words[from].spellings.some((spelling) => spellings.includes(spelling)) ||
      (term.part !== 'noun' && other.close.some((id) => close.has(id))),
  )
}

/** The terms whose text is wrong for this prompt under every meaning that its spellings have. */
export function distractorsFor(term: Term, table: Table): Term[] {
  const { deck, to } = table
  const right = new Set(passingFor(term, table).flatMap(({ words }) => words[to].spellings))
  return deck.filter((other) => other.part === term.part && !right.has(textOf(other, to)))
}

function distinct(terms: Term[], language: Language, most: number): Term[] {
  const kept = new Map<string, Term>()
  for (const term of terms) {
    if (kept.size === most) break
    if (!kept.has(textOf(term, language))) kept.set(textOf(term, language), term)
  }
  return [...kept.values()]
}

function takePrompts(queue: Term[], rounds: number, table: Table): { term: Term; wrong: Term[] }[] {
  const prompts = new Map<string, { term: Term; wrong: Term[] }>()
  for (const term of queue) {
    if (prompts.size === rounds) break
    if (prompts.has(textOf(term, table.from))) continue
    const wrong = distractorsFor(term, table)
    if (distinct(wrong, table.to, DISTRACTORS).length === DISTRACTORS)
      prompts.set(textOf(term, table.from), { term, wrong })
  }
  return [...prompts.values()]
}

/** Up to `rounds` rounds from the front of `queue`, which is the pool. Fewer means that it has no more usable prompts. */
export function deal(queue: Term[], rounds: number, table: Table, random: Random): Round[] {
  const { to } = table
  const pool = new Set(queue)
  const prompts = takePrompts(queue, rounds, table)
  const uses = new Map(prompts.map(({ term }) => [textOf(term, to), 1]))
  const usesOf = (term: Term): number => uses.get(textOf(term, to)) ?? 0
  const hasCapital = (term: Term): boolean => /^\p{Lu}/u.test(term.words[to].shown)

  return random.shuffle(prompts).map(({ term, wrong }) => {
    const distance = (other: Term): number =>
      pool.has(other) ? 0 : Math.abs(TIERS.indexOf(other.tier) - TIERS.indexOf(term.tier))
    const ranked = wrong
      // A lone capital, as on Monday, would point at the answer.
      .map((other) => ({
        other,
        isOdd: Number(hasCapital(other) !== hasCapital(term)),
        used: usesOf(other),
        far: distance(other) + random.float(),
      }))
      .sort((a, b) => a.isOdd - b.isOdd || a.used - b.used || a.far - b.far)
    const picked = distinct(
      ranked.map(({ other }) => other),
      to,
      DISTRACTORS,
    )
    for (const other of picked) uses.set(textOf(other, to), usesOf(other) + 1)
    return { term, choices: random.shuffle([term, ...picked]) }
  })
}
