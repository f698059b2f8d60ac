import { createEmptyCard, fsrs, Rating, State } from 'ts-fsrs'

export const MOST_NOTES = 1000
const DAY_MS = 86_400_000
/** So that a word missed in the afternoon is due the next morning. */
const EARLY_MS = DAY_MS / 2

/** What FSRS needs to know of one word. Times are in milliseconds since 1970. */
type Note = [due: number, seen: number, stability: number, difficulty: number]
/** By a question's key. */
export type Notes = Record<string, Note>

// Repeats within a game are the rounds' own job, so this plans in whole days.
const scheduler = fsrs({ enable_short_term: false })

function review(note: Note | undefined, isRight: boolean, date: number): Note {
  const card = createEmptyCard(date)
  if (note) {
    const [, seen, stability, difficulty] = note
    // A computer's clock can be set back, and FSRS refuses a review from the future.
    const last_review = Math.min(seen, date)
    Object.assign(card, { state: State.Review, last_review, stability, difficulty })
  }
  // A word known at first sight waits longer, which leaves room for new ones.
  const rating = !isRight ? Rating.Again : note ? Rating.Good : Rating.Easy
  const { due, stability, difficulty } = scheduler.next(card, date, rating).card
  // Even a long-known word is asked the day after it is missed.
  return [isRight ? due.getTime() : date + DAY_MS, date, stability, difficulty]
}

/** Past the limit, the words that were seen longest ago are forgotten. */
export function remember(
  notes: Notes | null,
  answers: { key: string; isRight: boolean }[],
  date: number,
): Notes {
  const reviewed = new Map(answers.map(({ key, isRight }) => [key, review(notes?.[key], isRight, date)]))
  const all = [...Object.entries(notes ?? {}).filter(([key]) => !reviewed.has(key)), ...reviewed]
  // A game adds 20 at most, so finding those that give way is cheaper than sorting them all.
  const times = all.map(([, note]) => note[1])
  for (let count = all.length; count > MOST_NOTES; count--)
    times[times.indexOf(Math.min(...times))] = Infinity
  return Object.fromEntries(all.filter((_, index) => times[index] !== Infinity))
}

/**
 * First what is due for the most players, the shakiest ahead; then what the fewest have met.
 * Otherwise the order stays.
 */
export function dueFirst<Item>(
  items: Item[],
  keyOf: (item: Item) => string,
  everyones: (Notes | null)[],
  date: number,
): Item[] {
  const tallies = items.map((item) => ({ item, key: keyOf(item), due: 0, stability: 0, met: 0 }))
  for (const own of everyones) {
    for (const tally of tallies) {
      const note = own?.[tally.key]
      if (!note) continue
      tally.met++
      if (note[0] - EARLY_MS > date) continue
      tally.due++
      tally.stability += note[2]
    }
  }
  return tallies
    .sort((a, b) => b.due - a.due || a.stability - b.stability || a.met - b.met)
    .map(({ item }) => item)
}
