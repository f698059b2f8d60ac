import { expect } from 'vitest'
import { button, expectToFit, journey, sees } from './support/journey'
import { chooseGame, joinRoom, makeRoom } from './support/steps'

journey(
  'one press splits a class into tables, which the wall shows and the teacher steers',
  async ({ device, script }) => {
    const teacher = await device('laptop')
    const code = await makeRoom(teacher, 'class')
    await chooseGame(teacher, 'Matching Pairs')
    const pupil = await device('phone')
    await joinRoom(pupil, code, 'Ana')
    const wall = await device('projector')
    await wall.goto(`/room/${code}/screen`)
    for (let at = 1; at < 22; at++) {
      const me = await script()
      await me.join(code, { players: [(await me.addPlayer({ name: `Pupil ${at}` })).id] })
    }

    await button(teacher, 'Split into tables').click()
    await sees(pupil, /^Table \d$/)
    await pupil.locator('[data-stage]').waitFor()
    await expectToFit(pupil)
    await wall.locator('[data-stage]').nth(5).waitFor()
    await button(teacher, 'Pause all').click()
    await sees(pupil, 'The game is paused.')
    await button(teacher, 'Look in on table 2').click()
    await teacher.locator('[data-stage]').waitFor()

    await button(teacher, 'Reshuffle').click()
    await button(teacher, 'Tables of 2').click()
    await wall.locator('[data-stage]').nth(10).waitFor()
    await pupil.locator('[data-stage]').waitFor()
    expect(await wall.getByRole('list', { name: 'Tables' }).locator('> li').count()).toBe(11)
    await button(teacher, 'Call everybody back').click()
    await pupil.locator('[data-phase=setup]').waitFor()
  },
)
