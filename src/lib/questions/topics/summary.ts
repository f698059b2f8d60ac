import type { Level, Topic } from './topic'

/** What a page knows of a topic. The generators stay on the server. */
export interface TopicSummary extends Pick<Topic, 'title' | 'picture' | 'color' | 'takes' | 'skills'> {
  topic: string
  levels: Pick<Level, 'name' | 'nameWithTables' | 'age'>[]
}

export function summariesOf(topics: ReadonlyMap<string, Topic>): TopicSummary[] {
  return [...topics].map(([topic, { title, picture, color, takes, skills, levels }]) => ({
    topic,
    title,
    picture,
    color,
    takes,
    skills,
    levels: levels.map(({ name, nameWithTables, age }) => ({ name, nameWithTables, age })),
  }))
}
