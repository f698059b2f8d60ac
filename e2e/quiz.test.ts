import { readFileSync } from 'node:fs'
import { expect } from 'vitest'
import { button, expectToFit, journey, sees } from './support/journey'
import { choose, chooseGame, joinRoom, makeRoom } from './support/steps'

journey('a teacher paces a quiz of each kind of question, and downloads the report', async ({ device }) => {
  const [teacher, ana, joker] = [await device('laptop'), await device('phone'), await device('tablet')]
  const code = await makeRoom(teacher, 'class')
  await chooseGame(teacher, 'Quiz')
  await Promise.all([joinRoom(ana, code, 'Ana'), joinRoom(joker, code, '=1+1')])
  await choose(teacher, 'Most questions', '5')
  await choose(teacher, 'Timer', 'Off')
  await button(teacher, 'Start').click()

  await ana.getByRole('region', { name: 'Get ready' }).waitFor()

  const goOn = () => button(teacher, 'Next').click()
  for (const [right, wrong] of [
    ['8', '6'],
    ['True', 'False'],
    ['Green', 'Brown'],
  ] as const) {
    await button(ana, right).click()
    await sees(ana, 'Waiting for the others')
    await expectToFit(ana)
    await button(joker, wrong).click()
    await sees(teacher, '1 of 2 got it right')
    await sees(teacher.getByRole('region', { name: 'In the lead' }), 'Ana')
    await sees(joker, 'Not this time')
    await goOn()
  }
  await sees(ana, 'Pick every right answer')
  for (const name of ['Owl', 'Penguin', 'Done']) await button(ana, name).click()
  await sees(teacher, '1 / 2')
  await button(teacher, 'Show the answer').click()
  await sees(ana, '4 in a row!')
  await sees(joker, 'No answer this time')
  await goOn()
  for (const [page, typed] of [
    [ana, ' SEVEN'],
    [joker, '<b>=2+2</b>'],
  ] as const) {
    await page.getByLabel('Your answer').fill(typed)
    await page.keyboard.press('Enter')
  }
  await goOn()

  await sees(joker, 'Ana wins!')
  expect(await joker.getByRole('list', { name: 'Podium' }).textContent()).toBe('Ana5 points')
  await sees(joker, 'Thanks for playing!')
  expect(await joker.getByRole('region', { name: 'Report' }).count()).toBe(0)
  await sees(teacher, '1 said <b>=2+2</b>')
  await choose(teacher, 'Report', 'By pupil')
  const [download] = await Promise.all([
    teacher.waitForEvent('download'),
    button(teacher, 'Download for a spreadsheet').click(),
  ])
  expect(
    readFileSync(await download.path(), 'utf8')
      .split('\r\n')
      .slice(1, 3),
  ).toEqual([
    `"'=1+1",,0,0,5,0,"6",0,"False",0,"Brown",0,,0,"<b>=2+2</b>",0`,
    expect.stringMatching(
      /^"Ana",,5,5,5,100,"8",1,"True",1,"Green",1,"(Owl, Penguin|Penguin, Owl)",1,"SEVEN",1$/,
    ),
  ])
})
