// Takes the pictures in docs/pictures from the built arcade. Run it with: npm run build && npx tsx scripts/doc-pictures.mts
import { mkdirSync, writeFileSync } from 'node:fs'
import type { Page } from 'playwright-core'
import type { Client } from 'abacade/client'
import { ClassApi } from '@/lib/classes/class-api'
import { GroupApi } from '@/lib/classes/group-api'
import { AVATARS } from '@/lib/players/looks'
import { PracticeApi } from '@/lib/practice/practice-api'
import { SKILL_IDS } from '@/lib/practice/skills'
import { button, sees, withArcade, type Journey } from '../e2e/support/journey'
import { card, readCard } from '../e2e/support/matching'
import { choose, makeRoom } from '../e2e/support/steps'

const FOLDER = new URL('../docs/pictures/', import.meta.url)
const NAMES = ['Ana', 'Ben', 'Chloe', 'Dev', 'Elif', 'Finn', 'Grace', 'Hugo']
const HARD_FROM = [10, 8, 6, 5, 9, 10, 6, 7]
const QUIZ = `1. Which planet is the largest?
a. Mars
*b. Jupiter
c. Venus

2. Which planet is nearest to the Sun?
*a. Mercury
b. Earth
c. Saturn`

const screen = ({ device }: Journey) => device('laptop', { viewport: { width: 1200, height: 760 } })

/** As WebP, which is a fraction of the size of Playwright's PNG. */
async function snap(page: Page, name: string) {
  await page.mouse.move(0, 0)
  await page.waitForTimeout(1500)
  const browser = await page.context().newCDPSession(page)
  const { data } = await browser.send('Page.captureScreenshot', { format: 'webp', quality: 75 })
  writeFileSync(new URL(`${name}.webp`, FOLDER), data, 'base64')
}

async function bring({ script }: Journey, code: string, names: string[]) {
  for (const [place, name] of names.entries()) {
    const child = await script()
    await child.join(code, { players: [(await child.addPlayer({ name, avatar: AVATARS[place + 2] })).id] })
  }
}

async function signInAs(page: Page, { cookie }: Client, url: string) {
  const cookies = cookie.split('; ').map((pair) => pair.split('=') as [string, string])
  await page.context().addCookies(cookies.map(([name, value]) => ({ name, value, url })))
}

async function rooms(journey: Journey) {
  const parent = await screen(journey)
  await parent.goto('/')
  await snap(parent, 'home')
  await bring(journey, await makeRoom(parent, 'family', ['Ana']), ['Ben', 'Chloe'])
  await snap(parent, 'room')

  const teacher = await screen(journey)
  await bring(journey, await makeRoom(teacher, 'class'), NAMES)
  await button(teacher, 'I play, they watch').click()
  await button(teacher, 'Give the seats back').waitFor()
  await button(teacher, 'Start').click()
  await card(teacher, 1).click()
  await readCard(teacher, 1)
  await snap(teacher, 'teaching')
}

/** Answers sums, and goes on through parts and sessions, getting wrong any with a number of `hardFrom` or more. */
async function practise(practice: PracticeApi, sums: number, hardFrom: number) {
  let view = await practice.view()
  for (let done = 0; done < sums || !view.session?.problem || view.session.problem.miss;) {
    const problem = view.session?.problem
    if (view.break) view = await practice.move({ type: 'SKIP_BREAK', breakId: view.break.id })
    else if (!problem) view = await practice.move({ type: view.session ? 'READY' : 'START' })
    else if (problem.miss) view = await practice.move({ type: 'MOVE_ON', problemId: problem.id })
    else {
      const isHard = problem.terms.some((term) => Math.abs(term) >= hardFrom)
      const answer = problem.terms.reduce((a, b) => a + b) + Number(isHard)
      done++
      view = await practice.move({ type: 'ANSWER', problemId: problem.id, answer })
    }
  }
}

async function classes(journey: Journey) {
  const adult = await journey.script()
  const [classApi, group] = [new ClassApi(adult), new GroupApi(adult)]
  const { id } = await classApi.create('Class 3B', NAMES)
  await group.changeSettings(id, { turnOn: SKILL_IDS.slice(0, 8) })
  const { pupils } = await classApi.view(id)
  const children = []
  for (const [place, pupil] of pupils.entries()) {
    const child = await journey.script()
    await new ClassApi(child).enter({ card: pupil.cardUrl.split('/').at(-1)! })
    const practice = new PracticeApi(child, pupil.id)
    await practise(practice, 30 + 4 * place, HARD_FROM[place]!)
    await practise(practice, 1, Infinity)
    children.push({ child, practice })
  }
  await practise(children[3]!.practice, 3, 0)
  await group.controlOne(pupils[5]!.id, { type: 'GRANT_BREAK' })

  const teacher = await screen(journey)
  await signInAs(teacher, adult, journey.server.origin)
  await teacher.goto(`/classes/${id}/cards`)
  await snap(teacher, 'cards')
  await teacher.goto(`/classes/${id}`)
  // A pupil who has been silent for ten seconds is shown as away.
  await Promise.all(children.map(({ practice }) => practice.view()))
  await snap(teacher, 'board')
  await choose(teacher, 'Show', 'Report')
  await snap(teacher, 'report')

  const tablet = await screen(journey)
  await signInAs(tablet, children[0]!.child, journey.server.origin)
  await children[0]!.practice.move({ type: 'END' })
  await children[0]!.practice.move({ type: 'CLOSE_SUMMARY' })
  await tablet.goto('/practice')
  await button(tablet, 'Start practice').waitFor()
  await snap(tablet, 'garden')
  await button(tablet, 'Start practice').click()
  await button(tablet, 'Ready').click()
  await snap(tablet, 'practice')
}

async function paper(journey: Journey) {
  const teacher = await screen(journey)
  await teacher.goto('/decks/import')
  await teacher.getByLabel('Or paste').fill(QUIZ)
  await button(teacher, 'Save the deck').waitFor()
  await snap(teacher, 'import')
  await teacher.goto('/create/worksheets')
  await sees(teacher, '20.')
  await snap(teacher, 'worksheet')
}

mkdirSync(FOLDER, { recursive: true })
await withArcade(async (journey) => {
  for (const scene of [rooms, classes, paper]) await scene(journey)
})
