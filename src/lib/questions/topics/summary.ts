import type { Level, Topic } from './topic'

/** What a page knows of a topic. The generators stay on the server. */
export interface TopicSummary extends Pick<Topic, 'title' | 'picture' | 'color' | 'skills'> {
  topic: string
  levels: Pick<Level, 'name' | 'age'>[]
}

export function summariesOf(topics: ReadonlyMap<string, Topic>): TopicSummary[] {
  return [...topics].map(([topic, { title, picture, color, skills, levels }]) => ({
    topic,
    title,
    picture,
    color,
    skills,
    levels: levels.map(({ name, age }) => ({ name, age })),
  }))
}
