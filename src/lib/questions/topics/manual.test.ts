import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { expect, test } from 'vitest'
import { Random } from '@/lib/arcade/game/random'
import { differentMistakes } from './choices'
import { TOPICS } from './registry'
import { drawUntil, type Topic } from './topic'

const PAGE = resolve('docs/topics.md')
const FIRST_HEADING = '## Counting'

/** Where each example comes from: a level whose questions can be told without their pictures. */
const EXAMPLE_LEVELS: Record<string, number> = {
  counting: 6,
  'number-bonds': 7,
  fractions: 8,

  time: 6,
  money: 6,
  measures: 5,
  abacus: 6,
}

function sectionOf(name: string, { title, levels }: Topic): string {
  const level = EXAMPLE_LEVELS[name] ?? 4
  const random = new Random(name)
  const problem = drawUntil(
    () => levels[level - 1]!.ask(random, {}),
    (each) => differentMistakes(each).some(({ isSlip }) => !isSlip),
  )
  const { prompt, dictation, answer, explanation } = problem
  const { text, mistake } = differentMistakes(problem)[0]!
  return [
    `## ${title}`,
    '',
    '| Level | Asks | Age |',
    '| --- | --- | --- |',
    ...levels.map((each, at) => `| ${at + 1} | ${each.name} | ${each.age} |`),
    '',
    `From level ${level}: **${prompt}**${dictation ? ` The pupil hears “${dictation}”.` : ''}`,
    '',
    `- The answer is ${answer}.`,
    `- For ${text}, the report says “${mistake}”.`,
    `- The working: ${explanation.text.replace(/\.?\n/g, '. ').replace(/\.?$/, '.')}`,
    '',
  ].join('\n')
}

// Running this test with --update writes the page's tables and examples again.
test("the manual has each topic's levels, and a question that it really asks", async () => {
  const [introduction] = readFileSync(PAGE, 'utf8').split(FIRST_HEADING)
  const sections = [...TOPICS].map(([name, topic]) => sectionOf(name, topic))
  await expect(introduction + sections.join('\n')).toMatchFileSnapshot(PAGE)
})
