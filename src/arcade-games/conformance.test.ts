import { existsSync, readdirSync } from 'node:fs'
import { beforeAll, describe, expect, test } from 'vitest'
import * as template from '@/arcade-games/_template/Validator'
import { games } from './game-registry'
import { validators } from './validators'
import { CHECKS } from '@/lib/arcade/simulation/conformance/checks'
import { examine, type Subject } from '@/lib/arcade/simulation/conformance/subject'

function filesOf(key: string): string[] {
  const folder = new URL(`./${key}`, import.meta.url)
  return existsSync(folder) ? readdirSync(folder) : []
}

describe.each(Object.entries({ ...validators, _template: template }))('%s', (key, rules) => {
  let subject: Subject
  beforeAll(() => {
    subject = examine({ key, files: filesOf(key), rules })
  })

  test.each(Object.entries(CHECKS))('%s', (_rule, check) => {
    const problem = check(subject)
    if (problem) expect.fail(problem)
  })
})

test.each(Object.entries(validators))(
  'the screens of %s are registered with its rules',
  async (key, rules) => {
    const { game } = await games[key as keyof typeof games]()
    expect(game.validator).toBe(rules.validator)
    expect(game.manifest).toBe(rules.manifest)
  },
)

test.each(Object.entries({ ...games, _template: () => import('./_template') }))(
  'the screens of %s are inside the Provider in its Provider.tsx',
  async (key, load) => {
    const { Provider } = await import(`./${key}/Provider.tsx`)
    expect(Provider).toBeTypeOf('function')
    expect((await load()).game.Provider).toBe(Provider)
  },
)
