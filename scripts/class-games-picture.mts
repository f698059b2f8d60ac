// Takes docs/pictures/class-games.webp from the built arcade. Run it with: npm run build && npx tsx scripts/class-games-picture.mts
import { writeFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { AVATARS } from '@/lib/players/looks'
import { openClassGame } from '../bench/class-game.mjs'
import { withArcade } from '../e2e/support/journey'

const NAMES = 'Ana Ben Chloe Dev Elif Finn Grace Hugo Isla Jamal Kira Leo Maya Noor Oscar Priya'.split(' ')
const LOOKS = NAMES.map((name, at) => ({ name, avatar: AVATARS[at + 1] }))
/** How long each is played for its picture, and how quickly the pupils answer. */
const GAMES = {
  'tug-of-war': { ms: 9000, gap: 3500 },
  huddle: { ms: 30_000, gap: 900 },
  'market-day': { ms: 40_000, gap: 100 },
  'lantern-keep': { ms: 64_000, gap: 3000 },
}

await withArcade(async ({ server, device }) => {
  const wall = await device('laptop')
  const shots: string[] = []
  for (const [game, { ms, gap }] of Object.entries(GAMES)) {
    const playing = await openClassGame({ url: server.url, game, pupils: NAMES.length, looks: LOOKS })
    const answering = playing.play({ ms: ms + 3000, gap })
    await Promise.all([wall.goto(`/room/${playing.code}/screen`), sleep(ms)])
    shots.push((await wall.locator('[data-stage]').screenshot()).toString('base64'))
    await answering
    playing.close()
  }
  const sheet = await device('laptop', { viewport: { width: 1400, height: 700 } })
  const images = shots.map(
    (shot) => `<img style="width:100%;border-radius:12px" src="data:image/png;base64,${shot}">`,
  )
  await sheet.setContent(
    `<body style="margin:0;height:700px;padding:0 8px;display:grid;grid-template-columns:1fr 1fr;gap:8px;align-content:center;background:#FBF3E4">${images.join('')}`,
  )
  const browser = await sheet.context().newCDPSession(sheet)
  const { data } = await browser.send('Page.captureScreenshot', { format: 'webp', quality: 80 })
  writeFileSync(new URL('../docs/pictures/class-games.webp', import.meta.url), data, 'base64')
})
