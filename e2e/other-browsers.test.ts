import { expect, onTestFinished, test } from 'vitest'
import { connect } from 'abacade/client'
import type { validators } from '@/arcade-games/validators'
import { vices } from '@/server/packages/testing/samples'
import { install } from './support/packages'
import { Server } from './support/server'
import { openWindow, OTHER_BROWSERS, type Window } from './support/webdriver'

const square = (name: string) => `[data-stage] [aria-label^="${name},"]`
const answer = (window: Window) => window.press('[aria-label=Answers] button')
const skipIntro = (window: Window) => window.press('button', 'Skip')

/** The settings, and how the browser's player makes a first move. */
const PLAYS: Record<keyof typeof validators, [config: object, play: (window: Window) => Promise<unknown>]> = {
  matching: [{}, (window) => window.press('[data-stage] button')],
  'card-sorting': [
    { cardCount: 5 },
    (window) =>
      window
        .press('[data-stage] button')
        .then(() => window.press('[data-stage] [role=group] + [role=group] button')),
  ],
  'memory-quiz': [
    { relaxed: true },
    (window) => window.sees('[aria-label^="Card 1,"]').then(() => window.press('button', 'Got it')),
  ],
  'number-guesser': [{}, (window) => window.type('42\n')],
  'complement-race': [{}, (window) => window.sees('[data-question]', '?').then(() => window.type('1'))],
  'abacus-lesson': [{}, (window) => window.press('[role=spinbutton]').then(() => window.type('7'))],
  quiz: [{}, answer],
  vocabulary: [{}, answer],
  'tug-of-war': [{}, skipIntro],
  huddle: [{}, skipIntro],
  'market-day': [{}, skipIntro],
  'lantern-keep': [{}, skipIntro],
  'know-your-world': [
    {},
    async (window) => {
      await window.sees('[role=application] path')
      // The key is heard only inside the game, and a pointer's press on Start leaves the focus to chance.
      await window.run(() => document.querySelector<HTMLElement>('[role=application]')!.focus())
      await window.type('h')
    },
  ],
  rithmomachia: [
    { turnClock: 'off' },
    async (window) => {
      await window.press(square('M3'))
      await window.press(square('L4'))
    },
  ],
  automatafl: [
    {},
    async (window) => {
      await window.press(square('a1'))
      await window.press(square('a3'))
      await window.press('button', 'Lock in')
    },
  ],
}

/** A package's screen that moves whenever it may, once it has found that it has no storage. */
const EAGER_SCREEN = `try { localStorage.length } catch {
  onmessage = ({ ports: [port] }) => (port.onmessage = ({ data: { scene } }) => {
    const seat = scene?.session.seats.find(({ owner }) => owner === scene.viewerId)
    if (seat && scene.session.turn.includes(seat.playerId)) port.postMessage({ kind: 'move', move: { type: 'DO', data: { vice: 'none' } } })
  })
}`

function overflow() {
  const boxes = [...document.querySelectorAll('[data-stage] button, [data-stage] svg[role]')].map((each) =>
    each.getBoundingClientRect(),
  )
  return Math.floor(
    Math.max(0, ...boxes.flatMap(({ right, bottom }) => [right - innerWidth, bottom - innerHeight])),
  )
}

test.for(Object.entries(OTHER_BROWSERS))(
  'in %s, each game is started, played and ended in a room',
  async ([name, browser], { skip }) => {
    if (!browser.needs.every(Boolean) && !process.env.ABACADE_CI)
      skip(`${name} or its driver is not installed.`)
    const server = await new Server().start()
    onTestFinished(() => server.dispose())
    const [window, me, rival] = [
      await openWindow(browser),
      await connect(server.url),
      await connect(server.url),
    ]
    onTestFinished(() => [me, rival].forEach((client) => client.close()))
    const [ana, ben] = [await me.addPlayer({ name: 'Ana' }), await rival.addPlayer({ name: 'Ben' })]
    await window.go(`${server.url}/api/health`)
    await window.addCookie(...(me.cookie.split('=') as [string, string]))

    await window.go(`${server.url}/create/worksheets`)
    await window.sees('main svg text')

    await install(server, await vices('none', {}, { 'screen.js': EAGER_SCREEN }))
    await window.go(`${server.url}/arcade/vices`)
    await window.press('button', 'Start')
    await window.sees('[aria-label=Results]')

    for (const [game, [config, play]] of Object.entries(PLAYS)) {
      const { code } = await me.createRoom({ game })
      const mine = await me.join(code, { players: [ana.id] })
      const theirs = await rival.join(code, { players: [ben.id] })
      expect(await mine.send({ type: 'SET_CONFIG', data: config })).toMatchObject({ ok: true })
      await window.go(`${server.url}/room/${code}`)
      await window.run(() =>
        addEventListener('error', ({ message }) => (document.title = `Threw: ${message}`)),
      )
      await window.press('button', 'Start')
      await window.sees('[data-stage]')
      await play(window)
      expect([game, await window.run(overflow)]).toEqual([game, 0])

      // Only a person's move can be taken back, so this shows that the browser's arrived.
      await expect.poll(() => mine.send({ type: 'UNDO' }), { message: game }).toMatchObject({ ok: true })
      if (game === 'abacus-lesson') {
        await window.press('button', 'End lesson')
        await window.press('dialog button', 'End it')
      } else for (const room of [theirs, mine]) await room.send({ type: 'RESIGN' })
      await window.sees('[aria-label=Results]')
      expect(await window.run(() => document.title)).not.toMatch(/^Threw/)
      for (const room of [theirs, mine]) room.close()
    }
  },
)
