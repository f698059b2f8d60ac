import { expect, test } from 'vitest'
import { inHours, week } from '../work/testing/week'
import { classRoutes } from './testing/school'

const ROLES = ['classmate', 'pupil', 'otherTeacher', 'helper', 'coTeacher', 'teacher'] as const
const [OK, NO, UNKNOWN] = ['ok', 'not-allowed', 'not-found']

const FOR_HELPERS = /^GET .*(classes\/\[id\]|board)$|\/(room|controls)$/
const FOR_THE_LEAD = /staff|^DELETE .*classes\/\[id\]$/

/** Of a route under a class. Whatever a co-teacher has taken out of the class is gone when its teacher asks. */
function verdictsOf(route: string) {
  if (FOR_THE_LEAD.test(route)) return [NO, NO, UNKNOWN, NO, NO, OK]
  const again = /^DELETE .*pupils/.test(route) ? UNKNOWN : OK
  return [NO, NO, UNKNOWN, FOR_HELPERS.test(route) ? OK : NO, OK, again]
}

/** Has something for every route's schema. */
const BODY = {
  type: 'PAUSE',
  name: 'Cy',
  pupils: ['Dee'],
  base64: btoa('Dee'),
  role: 'helper',
  title: 'Pairs',
  game: 'matching',
  dueAt: inHours(1),
  stays: true,
  password: 'a long password',
}

const OWN_BODIES: Record<string, object> = {
  'PATCH /api/players/[id]/wardrobe': { avatar: 'owl' },
  'POST /api/players/[id]/wardrobe': { thing: 'cap' },
}

/** What each of `ROLES` gets. `[id]` is the class under /api/classes and /api/groups, and elsewhere the pupil's player. */
const TABLE: [route: string, verdicts: string[]][] = [
  ...(await classRoutes()).map((route): [string, string[]] => [route, verdictsOf(route)]),
  ['GET /api/classes', [NO, NO, OK, OK, OK, OK]],
  ['POST /api/classes', [NO, NO, OK, OK, OK, OK]],
  ['POST /api/rosters', [NO, NO, OK, OK, OK, OK]],
  ['POST /api/players', [NO, NO, OK, OK, OK, OK]],
  ['PATCH /api/players/[id]', [NO, NO, UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN]],
  ['DELETE /api/players/[id]', [NO, NO, UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN]],
  ['GET /api/players/[id]/records', [UNKNOWN, OK, UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN]],
  ['GET /api/players/[id]/wardrobe', [UNKNOWN, OK, UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN]],
  ['PATCH /api/players/[id]/wardrobe', [UNKNOWN, OK, UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN]],
  ['POST /api/players/[id]/wardrobe', [UNKNOWN, NO, UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN]],
  ['GET /api/goals', [OK, OK, OK, OK, OK, OK]],
  ['GET /api/practice/[player]', [UNKNOWN, OK, UNKNOWN, NO, NO, NO]],
  ['GET /api/practice/[player]/map', [UNKNOWN, OK, UNKNOWN, NO, NO, NO]],
  ['GET /api/practice/[player]/detail', [UNKNOWN, NO, UNKNOWN, NO, OK, OK]],
  ['GET /api/practice/[player]/status', [UNKNOWN, NO, UNKNOWN, NO, OK, OK]],
  ['PATCH /api/practice/[player]/settings', [UNKNOWN, NO, UNKNOWN, NO, OK, OK]],
  ['POST /api/practice/[player]/controls', [UNKNOWN, NO, UNKNOWN, NO, OK, OK]],
  ['GET /api/groups/children/board', [NO, NO, OK, OK, OK, OK]],
  ['POST /api/account', [NO, NO, OK, OK, OK, OK]],
  ['DELETE /api/account/data', [NO, NO, OK, OK, OK, OK]],
  ['PUT /api/pupil/place', [OK, OK, NO, NO, NO, NO]],
  ['GET /api/assignments', [OK, OK, OK, OK, OK, OK]],
  ['POST /api/assignments/[work]/attempt', [UNKNOWN, OK, UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN]],
  ['GET /api/assignments/[work]/answers', [UNKNOWN, NO, UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN]],
  ['GET /api/assignments/[work]/report', [NO, NO, UNKNOWN, NO, OK, OK]],
  ['POST /api/assignments/[work]/copy', [NO, NO, UNKNOWN, NO, OK, OK]],
  ['PATCH /api/assignments/[work]', [NO, NO, UNKNOWN, NO, OK, OK]],
  ['DELETE /api/assignments/[work]', [NO, NO, UNKNOWN, NO, OK, UNKNOWN]],
  ['GET /api/invitations/[token]', [NO, NO, UNKNOWN, UNKNOWN, OK, UNKNOWN]],
  ['POST /api/invitations/[token]', [NO, NO, UNKNOWN, UNKNOWN, OK, UNKNOWN]],
]

async function setScene() {
  const { arcade, device, teacher, colleague, set, id, ana, ben } = await week()
  const devices = {
    classmate: await device(ben),
    pupil: await device(ana),
    otherTeacher: await device(),
    helper: await colleague('helper'),
    coTeacher: await colleague('teacher'),
    teacher,
  }
  await devices.otherTeacher.classes.create('4A', ['Cy'])
  const work = await set({ game: 'matching', config: {}, playerIds: [ana.id] })
  const { token, staffId } = devices.coTeacher
  const params: Record<string, string> = { work, column: work, token, staffId }
  return { arcade, devices, params, id, ana }
}

async function check(
  { arcade, devices, params, id, ana }: Awaited<ReturnType<typeof setScene>>,
  route: string,
  verdicts: string[],
) {
  const [method, pattern] = route.split(' ') as [string, string]
  const path = pattern
    .replace(/(?<=classes\/|groups\/)\[id\]/, id)
    .replace(/\[(\w+)\]/, (_, name) => params[name] ?? ana.id)
  const answers = []
  for (const role of ROLES) {
    const { me, classes } = devices[role]
    const to = /transfer|copy/.test(path) && (await classes.create('5C', []).catch(() => ({ id }))).id
    const usual = {
      ...BODY,
      to,
      username: role,
      kind: 'browsing',
      ...(route.includes('[column]') && { type: 'VOID', key: 'k' }),
    }
    const response = await fetch(arcade.url + path, {
      method,
      headers: { cookie: me.cookie },
      body:
        method === 'GET'
          ? undefined
          : JSON.stringify(OWN_BODIES[route] ?? (path.endsWith('/settings') ? { minutes: 5 } : usual)),
    })
    answers.push(response.ok ? OK : (await response.json()).code)
  }
  expect.soft(answers, route).toEqual(verdicts)
}

const onlyReads = ([route]: [string, string[]]) => route.startsWith('GET ')

test('the routes that only read, for pupils, a stranger and each kind of teacher', async () => {
  const scene = await setScene()
  for (const row of TABLE.filter(onlyReads)) await check(scene, ...row)
})

test.each(TABLE.filter((row) => !onlyReads(row)))(
  '%s, for pupils, a stranger and each kind of teacher',
  async (...row) => check(await setScene(), ...row),
)

test('a helper may close the games, and only the class’s own teacher archives it', async () => {
  const { colleague, id } = await week()
  await (await colleague('helper')).classes.update(id, { closesGames: true })
  await expect((await colleague('teacher')).classes.update(id, { isArchived: true })).rejects.toMatchObject({
    code: NO,
  })
})

test("a teacher cannot reach another's pupil through a class of their own", async () => {
  const { device, ana } = await week()
  const { classes } = await device()
  const { id } = await classes.create('4A', [])
  await expect(classes.renewCard(id, ana.id)).rejects.toMatchObject({ code: UNKNOWN })
})
