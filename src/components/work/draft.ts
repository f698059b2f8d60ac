import { phrase } from '@/lib/language/phrase'
import { worded, wordList } from '@/lib/language/words'
import type { Source } from '@/lib/questions/source'
import { partsOf } from '@/lib/questions/source-parts'
import type { TopicSummary } from '@/lib/questions/topics/summary'
import type { Terms } from '@/lib/work/assignment'
import type { SentTerms } from '@/lib/work/requests'
import { comingFriday, toIso } from './dates'

/** Work in the form. Without a title it takes one from what it is, and without an opening it opens at once. */
export type Draft = Omit<Terms, 'opensAt'> & { opensAt: number | null }

/** Questions with no game around them. */
export const PLAIN = {
  game: 'quiz',
  config: { questions: 10, timer: 'off', pace: 'automatic', shuffle: true },
}

export function newDraft(zone: string, source: Source | null = null): Draft {
  return {
    title: '',
    game: PLAIN.game,
    config: { ...PLAIN.config, source },
    groupId: null,
    playerIds: null,
    opensAt: null,
    dueAt: comingFriday(zone),
    goal: { kind: 'finish' },
    tries: 1,
    counts: 'best',
    keys: 'each',
    takesLate: true,
    repeatsWeekly: false,
  }
}

const OTHER_SOURCES = {
  words: phrase('Words'),
  review: phrase('Try them again'),
  'tables-check': phrase('Tables check'),
}

export function titleOfSource(source: Source | null, topics: TopicSummary[]): string {
  const titles = partsOf(source).map((part) => {
    if (part.kind === 'topic') return worded(topics.find(({ topic }) => topic === part.topic)?.title) ?? ''
    return part.kind === 'deck' ? (part.title ?? '') : worded(OTHER_SOURCES[part.kind])
  })
  return wordList(titles)
}

export function toSent({ opensAt, dueAt, ...draft }: Draft, timeZone: string): SentTerms {
  return { ...draft, dueAt: toIso(dueAt), timeZone, ...(opensAt !== null && { opensAt: toIso(opensAt) }) }
}
