import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { connect } from 'abacade/client'
import { vices } from '@/server/packages/testing/samples'
import { doing } from '@/server/packages/testing/shop'
import { lacksPostgres, scratchPostgres } from '@/server/testing/postgres'
import { barriersOn } from './support/axe'
import { button, journey, sees } from './support/journey'
import { abacade, frameOf, install, playSheepPens } from './support/packages'
import { Server } from './support/server'
import { addPlayer, choose } from './support/steps'

journey(
  'the owner adds a game from a file, and a child finds it, plays it on one screen, replays it and rates it',
  async ({ server, device }) => {
    const file = await abacade(
      server,
      'game',
      'pack',
      'examples/sheep-pens',
      '-o',
      join(server.folder, 'game.tgz'),
    )
    const owner = await device('laptop')
    await owner.goto(/\/owner#\S+/.exec(server.output)![0])
    await button(owner, 'Become the owner').click()
    await owner.getByRole('radio', { name: 'Games' }).check()
    await owner.locator('input[type=file]').setInputFiles(file)
    await owner.getByRole('link', { name: 'Try it' }).click()
    await button(owner, 'Start').click()
    await frameOf(owner).getByRole('button', { name: 'Above row 1, column 1', pressed: false }).press('Enter')
    await frameOf(owner).getByRole('button', { name: 'Above row 1, column 1', pressed: true }).waitFor()
    await owner.goto('/packages')
    await button(owner, 'Run the checks').click()
    await button(owner, 'List it for everybody').waitFor({ timeout: 120_000 })
    expect(await barriersOn(owner, 'review')).toEqual([])
    await button(owner, 'List it for everybody').click()
    await sees(owner, 'In use')

    const child = await device('phone')
    await Promise.all([child.waitForResponse('**/api/catalogue'), child.goto('/arcade')])
    await child.getByRole('searchbox').fill('fences')
    await expect.poll(() => child.getByRole('link', { name: 'About this game' }).count()).toBe(1)
    await child.getByRole('link', { name: /Sheep Pens/ }).click()
    for (const name of ['Ana', 'Ben']) await addPlayer(child, name)
    await choose(child, 'Meadow', '3 × 3')
    await button(child, 'Start').click()
    await frameOf(child).getByRole('button', { name: 'Left of row 2, column 2' }).click()
    await sees(frameOf(child).locator('body'), 'Ben, build a fence.')
    await child.reload()
    await sees(frameOf(child).locator('body'), 'Ben, build a fence.')
    await Promise.all([
      child.waitForResponse('**/api/hot-seat/results', { timeout: 120_000 }),
      playSheepPens([child]),
    ])
    const replay = await child.getByRole('link', { name: 'Replay' }).getAttribute('href')

    await child.goto('/arcade/sheep-pens/about')
    await sees(child, 'Take turns to build one fence.')
    await button(child, '4 stars').click()
    await sees(child, '4 out of 5, from 1 rating')
    expect(await barriersOn(child, 'about')).toEqual([])

    // The replay keeps its own version, and a Spanish device gets the package's Spanish.
    await install(server, await vices('none', { name: 'sheep-pens', version: '2.0.0' }))
    const spanish = await device('tablet', { locale: 'es' })
    await spanish.goto(replay!)
    await sees(frameOf(spanish).locator('body'), /Ana.?, pon una valla\./)
  },
)

/** It says what became of each try, and leaves when it is pressed. */
const PRYING_SCREEN = `
const outcome = (attempt) => Promise.resolve().then(attempt).then(() => 'got through', () => 'refused')
const loaded = (element) => new Promise((onload, onerror) => document.body.append(Object.assign(element, { onload, onerror })))
addEventListener('message', ({ ports: [port] }) => port.addEventListener('message', async function begin({ data: { scene } }) {
  port.removeEventListener('message', begin)
  const answer = new Promise((resolve) => (port.onmessage = ({ data }) => data.kind === 'answer' && resolve(data.answer.code)))
  port.postMessage({ kind: 'move', id: 1, move: { type: 'RESIGN' } })
  const tries = {
    cookie: () => document.cookie,
    storage: () => localStorage.length,
    page: () => parent.document.title,
    api: () => fetch('/api/players', { credentials: 'include', mode: 'no-cors' }),
    picture: () => loaded(Object.assign(new Image(), { src: '/icon.svg' })),
    socket: () => new Promise((onopen, onerror) => Object.assign(new WebSocket('ws://' + location.host + '/socket.io/?EIO=4&transport=websocket'), { onopen, onerror })),
    top: () => (top.location = '/api/me?left'),
    popup: () => open('/api/me?left').focus(),
  }
  for (const name in tries) tries[name] = await outcome(tries[name])
  document.body.innerHTML = '<button>Leave</button><pre></pre>'
  document.querySelector('pre').textContent = JSON.stringify({ tries, resign: await answer, seat: scene.session.seats[0] })
  document.querySelector('button').onclick = () => (location = '/api/me?left')
}) || port.start())`

journey(
  'a screen cannot read the cookie, call the API, steer the game or leave its frame',
  async ({ server, device, script, allowOtherOrigin }) => {
    // Each refusal quotes the policy, which names the arcade under https too.
    allowOtherOrigin(server.origin.replace('http', 'https'))
    const page = await device()
    const asked: string[] = []
    page.on('response', (response) => asked.push(response.url()))
    await install(server, await vices('none', {}, { 'screen.js': PRYING_SCREEN }))
    const me = await script()
    const { code } = await me.createRoom({ game: 'vices' })
    const room = await me.join(code, { players: [(await me.addPlayer({ name: 'Ana' })).id] })
    await page.goto(`/join/${code}`)
    await page.getByLabel('Name').fill('Ben')
    await button(page, 'Join').click()
    await button(page, 'Start').click()

    const { tries, resign, seat } = JSON.parse(await frameOf(page).locator('pre').innerText())
    expect(tries).toEqual(
      Object.fromEntries(
        ['cookie', 'storage', 'page', 'api', 'picture', 'socket', 'top', 'popup'].map((name) => [
          name,
          'refused',
        ]),
      ),
    )
    expect(resign).toBe('unknown-move')
    expect(Object.keys(seat).sort()).toEqual([
      'avatar',
      'bot',
      'color',
      'name',
      'owner',
      'playerId',
      'standIn',
      'status',
    ])
    await frameOf(page).getByRole('button', { name: 'Leave' }).click()
    await sees(page, /screen broke/)
    expect(asked.filter((url) => /\?left|api\/sandbox|rules\.js/.test(url))).toEqual([])
    expect(await doing(room)).toMatchObject({ ok: true })
  },
)

test.skipIf(lacksPostgres)(
  'a game that is installed on one server is played across two, and outlives a crash',
  async () => {
    const env = { DATABASE_URL: await scratchPostgres() }
    const [one, two] = [new Server(env), new Server(env)]
    onTestFinished(async () => void (await Promise.all([one.dispose(), two.dispose()])))
    await Promise.all([one.start(), two.start()])
    await install(one, await vices())
    const [ana, ben] = [await connect(one.url), await connect(two.url)]
    onTestFinished(() => [ana, ben].forEach((me) => me.close()))
    const { code } = await ana.createRoom({ game: 'vices' })
    const rooms = []
    for (const [me, name] of [
      [ana, 'Ana'],
      [ben, 'Ben'],
    ] as const)
      rooms.push(await me.join(code, { players: [(await me.addPlayer({ name })).id] }))
    await rooms[1]!.send({ type: 'START_GAME' })
    for (let moves = 0; moves < 6; moves++) {
      const room = rooms[moves % 2]!
      if (moves === 3) await two.kill().then(() => two.start())
      await expect.poll(() => room.session.state).toMatchObject({ moves })
      expect(await doing(room)).toMatchObject({ ok: true })
    }
    await expect.poll(() => rooms.map(({ session }) => session.phase)).toEqual(['results', 'results'])
  },
)
