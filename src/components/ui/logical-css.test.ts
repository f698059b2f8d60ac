import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

const PHYSICAL =
  /\b([mp][lr]|(margin|padding|border|rounded)(Top|Bottom)?(Left|Right)\w*): |(textAlign|float): '(left|right)'/

test('margins, paddings, borders and text follow the direction of reading', () => {
  const screens = readdirSync('src', { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx$|components.*(?<!\.test)\.ts$/.test(file))
    .map((file) => `src/${file}`)
  const faults = [...screens, 'panda.config.ts'].flatMap((file) =>
    readFileSync(file, 'utf8')
      .split('\n')
      .filter((line) => PHYSICAL.test(line))
      .map((line) => `${file}: ${line.trim()}`),
  )
  expect(screens.length).toBeGreaterThan(300)
  expect(faults, 'Use ms, me, ps, pe, borderStart, and start or end').toEqual([])
})
