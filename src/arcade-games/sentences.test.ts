import { existsSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { Random } from '@/lib/arcade/game/random'
import { formOf, labelOf } from '@/lib/arcade/game/setting-fields'
import { createTranslator } from '@/lib/language/translator'
import { TOPICS } from '@/lib/questions/topics/registry'
import { validators } from './validators'

const { reword } = createTranslator(JSON.parse(readFileSync('public/languages/en-XA.json', 'utf8')))

/** Every word of the pseudo-language has an accent. */
function stillEnglish(texts) {
  const left = texts
    .filter(Boolean)
    .map(reword)
    .filter((text) => /(?<![\p{L}\\])[a-z]{3,}(?!\p{L})/iu.test(text))
  return [...new Map(left.map((text) => [text.replace(/\d+/g, ''), text])).values()].slice(0, 10)
}

test.each([...TOPICS])('all that %s says can be worded on a device', (name, topic) => {
  const texts = [topic.title, ...Object.values(topic.skills)]
  for (const level of topic.levels) {
    texts.push(level.name, level.nameWithTables)
    const random = new Random(`${name} ${level.name}`)
    for (let count = 0; count < 40; count++) {
      const { prompt, drawing, explanation, answer, wrong, marking, dictation } = level.ask(random, {})
      texts.push(
        prompt,
        drawing?.label,
        explanation.drawing?.label,
        marking?.unit,
        ...wrong.map(({ mistake }) => mistake),
      )
      // The words to spell are English.
      if (!dictation) texts.push(explanation.text, answer, ...wrong.map(({ text }) => text))
    }
  }
  expect(stillEnglish(texts)).toEqual([])
})

test.each(Object.entries(validators).filter(([name]) => existsSync(`src/arcade-games/${name}/languages`)))(
  '%s and its settings can be worded on a device',
  (_, { manifest, validator }) => {
    const { displayName, description, longDescription, chips = [] } = manifest
    const { fields, quickPicks } = formOf(validator)
    const texts = [
      ...[displayName, description, longDescription, ...chips],
      ...quickPicks.flatMap(({ label, description }) => [label, description]),
      ...fields.flatMap((field) => [
        field.title,
        field.description,
        ...Object.values(field.needsRival ?? {}),
        ...Object.keys(field.bundles ?? {}),
        ...(field.options ?? field.presets ?? []).map((value) => labelOf(field, value)),
      ]),
    ]
    expect(stillEnglish(texts)).toEqual([])
  },
)
