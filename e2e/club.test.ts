import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import type { RoomConnection } from 'abacade/client'
import type { RatingView, TournamentView } from '@/lib/clubs/views'
import { barriersOn } from './support/axe'
import { clubChild } from './support/club-child'
import { button, expectToFit, journey, sees } from './support/journey'
import { card, readCard } from './support/matching'
import { flakyNetwork } from './support/network'
import { ScriptedPlayer } from './support/scripted-player'

const ON_TIME =
  'Ben Cal Dee Eli Fay Gus Hana Ivo Jin Kit Lea Max Nia Oli Pia Quin Rosa Sam Tess Uma Vic Wren Xia Yan Zoë Amir'.split(
    ' ',
  )
const [NO_SHOW, LATE] = ['Bo', ['Liv', 'Lou']]
/** The arcade waits a minute for a child who does not turn up. */
const ROUND = { timeout: 120_000, interval: 1000 }

const link = (page: Page, name: string | RegExp) => page.getByRole('link', { name })

async function giveUp(page: Page) {
  await button(page, 'Menu').click()
  await button(page, 'Give up').click()
  await button(page.getByRole('dialog', { name: 'Give up this game?' }), 'Give up').click()
}

/** Plays the first round's game out, and gives up the second's. Against Ana it only waits. */
function playAs(name: string) {
  return (room: RoomConnection, round: number) => {
    if (room.info.players.some((player) => player.name === 'Ana')) return
    if (round === 1) return void new ScriptedPlayer(room, name)
    const look = () =>
      !room.ended &&
      room.session.phase === 'playing' &&
      room.pending.length === 0 &&
      void room.send({ type: 'RESIGN' })
    room.subscribe(look)
    look()
  }
}

journey(
  'a leader runs a Swiss of 30 through latecomers, a no-show, lost Wi-Fi and a crash',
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
    const wifi = await flakyNetwork(ana)
    await ana.goto(`/clubs/join/${code}`)
    await ana.getByLabel('Your first name').fill('Ana')
    await button(ana, 'Join the club').tap()
    await sees(ana, 'Friday <b>Club')
    await link(ana, /Join in/).tap()
    await button(ana, 'Join in').tap()
    await sees(ana, 'You are in!')
    expect(await barriersOn(ana, 'A tournament')).toEqual([])
    const children: Awaited<ReturnType<typeof clubChild>>[] = []
    const arrive = async (name: string) =>
      children.push(await clubChild(await script(), name, code, id, playAs(name)))
    const view = () => children[0]!.me.call<TournamentView>(`/api/tournaments/${id}`)
    try {
      for (const name of [...ON_TIME, NO_SHOW]) await arrive(name)
      children.at(-1)!.stop()
      const [tv] = await Promise.all([leader.context().waitForEvent('page'), link(leader, 'Club TV').click()])
      await sees(tv, NO_SHOW)
      // She wanders off, and is fetched.
      await link(ana, 'Records').tap()
      await button(leader, 'Start').click()
      await card(ana, 0).tap()
      await expectToFit(ana)
      await sees(tv.getByRole('list', { name: 'Pairings' }), 'Ana')
      for (const name of LATE) await arrive(name)

      await server.kill()
      await server.start()
      await card(ana, 1).tap()
      await readCard(ana, 1)
      await tv.locator('[data-stage]').waitFor()
      await tv.close()
      const firstGame = ana.url()
      await giveUp(ana)
      await sees(ana, 'Your next game will open by itself')

      // The next round is paired while her Wi-Fi is away.
      await Promise.all([wifi.drop(), ana.context().setOffline(true)])
      await expect.poll(async () => (await view()).round, ROUND).toBe(2)
      wifi.restore()
      await ana.context().setOffline(false)
      await ana.waitForURL((url) => url.href !== firstGame)
      await ana.locator('[data-stage]').waitFor()
      await giveUp(ana)

      await link(leader, 'Certificates').click()
      await sees(leader.getByRole('article').first(), 'came first')
      const { standings, pairings } = await view()
      const roundsOf = (name: string) => {
        const { playerId } = standings.find(({ player }) => player.name === name)!
        return pairings.filter(({ playerIds }) => playerIds.includes(playerId)).map(({ round }) => round)
      }
      expect(standings).toHaveLength(30)
      expect([NO_SHOW, ...LATE].map(roundsOf)).toEqual([[1], [2], [2]])
      for (const name of ['Ana', ...ON_TIME]) expect(roundsOf(name), name).toEqual([1, 2])
      expect(pairings.filter(({ ending }) => ending === 'forfeit')).toHaveLength(1)
      // Fourteen games in each round, and a bye in the second.
      expect(standings.reduce((sum, { points }) => sum + points, 0)).toBe(29)
      // His first game went on through the crash. Nobody moved in his second.
      const { me, id: ben } = children[0]!
      const { ratings } = await me.call<{ ratings: RatingView[] }>(`/api/players/${ben}/ratings`)
      expect(ratings.map(({ games }) => games)).toEqual([1])
    } finally {
      for (const child of children) child.stop()
    }
  },
)
