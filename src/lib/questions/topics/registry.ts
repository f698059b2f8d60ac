import { timesTables } from './times-tables'
import type { Topic } from './topic'

/** In the order in which they are offered. A name is stored in settings and records, so it is never changed. */
export const TOPICS: ReadonlyMap<string, Topic> = new Map(
  Object.entries({
    'times-tables': timesTables,
  }),
)
