import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import type { RoomConnection } from 'abacade/client'
import type { TournamentView } from '@/lib/clubs/views'
import { barriersOn } from './support/axe'
import { clubChild } from './support/club-child'
import { button, expectToFit, journey, sees } from './support/journey'
import { card } from './support/matching'

const link = (page: Page, name: string | RegExp) => page.getByRole('link', { name })

async function giveUp(page: Page) {
  await button(page, 'Menu').click()
  await button(page, 'Give up').click()
  await button(page.getByRole('dialog', { name: 'Give up this game?' }), 'Give up').click()
}

function giveUpToScripts(room: RoomConnection) {
  const look = () =>
    !room.ended &&
    room.session.phase === 'playing' &&
    room.pending.length === 0 &&
    void room.send({ type: 'RESIGN' })
  if (room.info.players.some(({ name }) => name === 'Ana')) return
  room.subscribe(look)
  look()
}

journey(
  'a leader runs a Swiss through a crash, and a child’s phone takes her to each game',
  async ({ device, script, server }) => {
    const leader = await device('laptop')
    await leader.goto('/clubs')
    await leader.getByLabel('The club’s name').fill('Friday <b>Club')
    await button(leader, 'Start the club').click()
    const code = await leader.getByText(/^CLUB-/).innerText()
    await button(leader, 'New tournament').click()
    await leader.getByRole('group', { name: 'Rounds', exact: true }).getByLabel('2').check()
    await leader.getByLabel('5 s').check()
    await leader.getByLabel('10 min').check()
    await button(leader, 'Make the tournament').click()
    await leader.waitForURL(/tournaments/)
    const id = leader.url().split('/').at(-1)!
    await button(leader, 'Start').click()
    await sees(leader, 'needs at least 2 players')

    const ana = await device('phone')
    await ana.goto(`/clubs/join/${code}`)
    await ana.getByLabel('Your first name').fill('Ana')
    await button(ana, 'Join the club').tap()
    await sees(ana, 'Friday <b>Club')
    await link(ana, /Join in/).tap()
    await button(ana, 'Join in').tap()
    await sees(ana, 'You are in!')
    expect(await barriersOn(ana, 'A tournament')).toEqual([])
    const others = []
    for (const name of ['Ben', 'Cy', 'Dee'])
      others.push(await clubChild(await script(), name, code, id, name === 'Cy' ? () => {} : giveUpToScripts))
    try {
      const [tv] = await Promise.all([leader.context().waitForEvent('page'), link(leader, 'Club TV').click()])
      // She wanders off, and is fetched.
      await link(ana, 'Records').tap()
      await button(leader, 'Start').click()
      await card(ana, 0).tap()
      await expectToFit(ana)
      await sees(tv.getByRole('list', { name: 'Pairings' }), 'Ana')

      await server.kill()
      await server.start()
      await card(ana, 1).tap()
      await tv.locator('[data-stage]').waitFor()
      await tv.close()
      const firstGame = ana.url()
      await giveUp(ana)
      await sees(ana, 'Your next game will open by itself')
      await ana.waitForURL((url) => url.href !== firstGame)
      await ana.locator('[data-stage]').waitFor()
      await giveUp(ana)

      await link(leader, 'Certificates').click()
      await sees(leader.getByRole('article').first(), /Cy\s*came first/)
      const { standings } = await others[0]!.me.call<TournamentView>(`/api/tournaments/${id}`)
      expect(standings.map(({ points }) => points)).toEqual([2, 1, 1, 0])
    } finally {
      for (const child of others) child.stop()
    }
  },
)
