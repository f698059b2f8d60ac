import { expect } from 'vitest'
import { button, expectToFit, journey, sees } from './support/journey'
import { card, readCard } from './support/matching'
import { flakyNetwork } from './support/network'
import { joinRoom, makeRoom } from './support/steps'

journey(
  'a class of thirty: one sleeps, one is removed, one gets the controls, and the teacher drops',
  async ({ device, script }) => {
    const [teacher, ana, joker] = [await device('laptop'), await device('phone'), await device('phone')]
    const [teacherWifi, anaWifi] = [await flakyNetwork(teacher), await flakyNetwork(ana)]
    const code = await makeRoom(teacher, 'class')
    const [projector] = await Promise.all([
      teacher.context().waitForEvent('page'),
      teacher.getByRole('link', { name: 'Projector view' }).click(),
    ])
    await projector.setViewportSize({ width: 1920, height: 1080 })
    await projector.getByRole('img', { name: `QR code to join ${code}` }).waitFor()

    await joinRoom(ana, code, 'Ana')
    await joinRoom(joker, code, 'Sh1t')
    const [sam] = await Promise.all(
      Array.from({ length: 28 }, async () => {
        const pupil = await script()
        return pupil.join(code, { players: [(await pupil.addPlayer({ name: 'Sam' })).id] })
      }),
    )
    await expect.poll(() => projector.getByRole('listitem').count()).toBe(30)
    expect(await projector.locator('body').innerText()).not.toContain('Sh1t')
    expect(await projector.getByRole('button').count()).toBe(0)
    await expectToFit(projector)
    await sees(ana, 'The host will start the game.')
    expect(await sam!.send({ type: 'START_GAME' })).toMatchObject({ code: 'not-allowed' })

    // The joker is removed, and typing the code again does not undo it.
    await button(teacher.getByRole('listitem').filter({ hasText: 'name hidden' }), /^More for/).click()
    await sees(teacher, 'They typed “Sh1t”')
    await button(teacher, 'Remove from the room').click()
    await sees(joker, 'The host has taken you out of this room.')
    await joker.goto(`/join/${code}`)
    await sees(joker, 'The host has taken you out of this room.')

    // Ana's tablet sleeps on her turn, and wakes in the same seat.
    await button(teacher, 'Start').click()
    await sees(ana, 'Ana, turn over a card')
    await anaWifi.drop()
    await sees(teacher, 'Ana is away.')
    await button(teacher, 'Skip').click()
    await sees(projector, /Sam.* is choosing/)
    anaWifi.restore()
    await expect.poll(() => sam!.session.seats[0]).toMatchObject({ name: 'Ana', status: 'here' })

    // The teacher demonstrates: plays, undoes, points, and hands Ana the controls.
    await button(teacher, 'Menu').click()
    await button(teacher, 'Back to setup').click()
    await button(teacher, 'I play, they watch').click()
    await sees(teacher, '1 of 4 taken')
    await button(teacher, 'New game').click()
    await button(teacher, 'Start a new game').click()
    await sees(ana, 'You are watching.')
    await card(teacher, 0).click()
    await readCard(projector, 0)
    await button(teacher, 'Undo').click()
    await button(projector, 'Card 1, face down').waitFor()

    await button(teacher, 'Point').click()
    await card(teacher, 7).click({ force: true })
    for (const page of [ana, projector]) {
      const ring = page.getByRole('img', { name: 'The host is pointing here' })
      const [at, target] = [(await ring.boundingBox())!, (await card(page, 7).boundingBox())!]
      expect(Math.abs(at.x + at.width / 2 - target.x - target.width / 2)).toBeLessThan(target.width / 4)
      expect(Math.abs(at.y + at.height / 2 - target.y - target.height / 2)).toBeLessThan(target.height / 4)
    }
    await button(teacher, 'Point').click()

    await button(teacher, 'Hand over').click()
    await button(teacher, 'Hand to Ana').click()
    await sees(ana, 'You have the controls!')
    await card(ana, 2).click()
    const value = await readCard(projector, 2)
    await button(teacher, 'Take back').click()
    await sees(ana, 'You are watching.')

    // The teacher's laptop drops. No pupil becomes the host.
    const { hostId } = sam!.info
    await teacherWifi.drop()
    await sees(ana, 'The host is away.')
    expect(await sam!.command({ type: 'SET_OPTIONS', options: { locked: true } })).toMatchObject({
      code: 'not-allowed',
    })
    teacherWifi.restore()
    await expect.poll(() => sam!.info).toMatchObject({ hostId, hostAway: false })

    // Everybody tries it, and is called back to the game as it was.
    await button(teacher, 'Now you try').click()
    await sees(ana, 'This game is all yours.')
    await card(ana, 5).click()
    await sees(teacher.getByRole('listitem').filter({ hasText: 'Ana' }), '1 move')
    await button(teacher, 'Call everybody back').click()
    await sees(ana, 'The game is paused.')
    expect(await readCard(ana, 2)).toBe(value)

    await button(ana, 'React').click()
    await button(ana, 'Well done').click()
    await projector.getByRole('img', { name: 'Well done' }).waitFor()

    await button(teacher, 'People').click()
    await button(teacher, 'Let back in').click()
    await sees(joker, 'You are watching.')
  },
)

journey('a pupil gives the password, waits at the door and gets a generated name', async ({ device }) => {
  const [teacher, pupil] = [await device('laptop'), await device('phone')]
  const code = await makeRoom(teacher, 'class')
  await button(teacher, 'People').click()
  for (const name of ['Ask me first', 'Generated names only'])
    await teacher.getByRole('switch', { name }).click()
  await teacher.getByLabel('Password').fill('moon')
  await button(teacher, 'Set').click()
  await teacher.getByRole('switch', { name: 'Password' }).waitFor()
  await button(teacher, 'Close').click()

  await pupil.goto(`/room/${code}`)
  await pupil.getByLabel('Room password').fill('sun')
  await button(pupil, 'Join').click()
  await sees(pupil, 'That is not the password.')
  await pupil.getByLabel('Room password').fill('Moon')
  await button(pupil, 'Join').click()
  await sees(pupil, 'You are at the door')
  await button(teacher, 'Let in').click()
  await sees(pupil.getByRole('list', { name: 'Seats' }), /^\w+ \w+$/)
})
