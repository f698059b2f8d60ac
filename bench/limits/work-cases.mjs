// Assignments, the markbook and a class's staff at their limits.
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { guest, seedClass } from './scenes.mjs'
import { call, inLanes } from './wire.mjs'

const SET = 200
const terms = () => ({
  title: 'Tables',
  game: 'quiz',
  config: { source: { kind: 'topic', topic: 'times-tables' } },
  dueAt: new Date(Date.now() + 86_400_000).toISOString(),
})

export function workCases({ route, bigClass, pupils, sending, each, once }) {
  const busy = once(async () => {
    const taught = await bigClass()
    const sets = await inLanes(SET, () =>
      call('POST /api/classes/[id]/assignments', { ...taught, body: terms() }),
    )
    return { ...taught, sets, column: sets[0].id }
  })
  const atWork = ({ as, sets }, at) => ({ as, id: sets[at].id })
  const working = async () => {
    const { column } = await busy()
    return (await pupils()).map((pupil) => ({ ...pupil, id: column }))
  }
  const invited = async () => {
    const taught = await seedClass(1, 1)
    return inLanes(LIMITS.staffPerClass, async () => {
      const { id: staffId, link } = await call('POST /api/classes/[id]/staff', {
        ...taught,
        body: { name: 'Cy', role: 'helper' },
      })
      return { ...taught, staffId, token: link.split('/').at(-1), colleague: await guest() }
    })
  }
  const asColleague = (places, at) => ({ ...places[at], as: places[at].colleague })
  const accepted = async () => {
    const [place] = await invited()
    await call('POST /api/invitations/[token]', asColleague([place], 0))
    return place
  }
  const twoClasses = async () => {
    const taught = await seedClass(LIMITS.pupilsPerClass, 1)
    const { id: to } = await call('POST /api/classes', { ...taught, body: { name: '4A' } })
    return taught.pupils.map(({ id: playerId }) => ({ ...taught, playerId, body: { to } }))
  }
  const big = `200 pupils with ${SET} assignments`
  const staff = LIMITS.staffPerClass
  return [
    route('POST /api/classes/[id]/assignments', '200 pupils', 50, bigClass, sending(terms)),
    route('GET /api/classes/[id]/assignments', big, 3, busy),
    route('GET /api/assignments', big, 200, working, each),
    route('POST /api/assignments/[id]/attempt', 'a class begins', 200, working, each),
    route('GET /api/assignments/[id]/answers', 'too early', 200, working, each, 'not-allowed'),
    route('PUT /api/pupil/place', '200 pupils', 200, pupils, (all, at) => ({
      ...all[at],
      body: { kind: 'browsing' },
    })),
    route('GET /api/assignments/[id]/report', '200 pupils', 10, busy, atWork),
    ...['markbook', 'markbook.csv', 'markbook.xlsx', 'markbook/[column]', 'needs'].map((path) =>
      route(`GET /api/groups/[id]/${path}`, big, 3, busy),
    ),
    route(
      'POST /api/groups/[id]/markbook/[column]',
      '200 pupils',
      3,
      busy,
      sending({ type: 'VOID', key: 'k' }),
    ),
    route('PATCH /api/assignments/[id]', '200 pupils', 50, busy, (scene, at) => ({
      ...atWork(scene, at),
      body: terms(),
    })),
    route('POST /api/assignments/[id]/copy', '200 pupils', 50, busy, (scene, at) => ({
      ...atWork(scene, at),
      body: { to: scene.id },
    })),
    route('DELETE /api/assignments/[id]', 'one of them under way', 50, busy, atWork),
    route(
      'POST /api/classes/[id]/staff',
      'to the limit',
      staff,
      () => seedClass(1, 1),
      sending({ name: 'Cy', role: 'helper' }),
    ),
    route('GET /api/classes/[id]/staff', 'at the limit', staff, invited, each),
    route('DELETE /api/classes/[id]/staff/[staffId]', 'all of them', staff, invited, each),
    route('GET /api/invitations/[token]', 'all of them', staff, invited, asColleague),
    route('POST /api/invitations/[token]', 'all of them', staff, invited, asColleague),
    route('POST /api/classes/[id]/staff/[staffId]/lead', 'a class', 1, accepted),
    route('POST /api/classes/[id]/pupils/[playerId]/transfer', 'a whole class', 200, twoClasses, each),
  ]
}
