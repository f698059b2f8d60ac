import { existsSync, readdirSync } from 'node:fs'
import { beforeAll, describe, expect, test } from 'vitest'
import { games } from '../game-registry'
import { validators } from '../validators'
import { CHECKS } from './checks'
import { examine, type Subject } from './subject'

function filesOf(key: string): string[] {
  const folder = new URL(`../../../arcade-games/${key}`, import.meta.url)
  return existsSync(folder) ? readdirSync(folder) : []
}

describe.each(Object.entries(validators))('%s', (key, rules) => {
  let subject: Subject
  beforeAll(() => {
    subject = examine({ key, files: filesOf(key), rules })
  })

  test.each(Object.entries(CHECKS))('%s', (_rule, check) => {
    const problem = check(subject)
    if (problem) expect.fail(problem)
  })

  test('its screens are registered with the same rules', async () => {
    const { game } = await games[key as keyof typeof games]()
    expect(game.validator).toBe(rules.validator)
    expect(game.manifest).toBe(rules.manifest)
  })
})
