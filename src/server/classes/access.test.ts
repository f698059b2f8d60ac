import { expect, test } from 'vitest'
import { classRoutes, school } from './testing/school'

const ROLES = ['classmate', 'pupil', 'otherTeacher', 'teacher'] as const
const [OK, NO, UNKNOWN] = ['ok', 'not-allowed', 'not-found']

/** Has something for every route's schema. */
const BODY = {
  type: 'PAUSE',
  name: 'Cy',
  pupils: ['Dee'],
  base64: btoa('Dee'),
  username: 'reed',
  password: 'a long password',
}

/** What each of `ROLES` gets. `[id]` is the class under /api/classes and /api/groups, and elsewhere the pupil's player. */
const TABLE: [route: string, verdicts: string[]][] = [
  ...(await classRoutes()).map((route): [string, string[]] => [route, [NO, NO, UNKNOWN, OK]]),
  ['GET /api/classes', [NO, NO, OK, OK]],
  ['POST /api/classes', [NO, NO, OK, OK]],
  ['POST /api/rosters', [NO, NO, OK, OK]],
  ['POST /api/players', [NO, NO, OK, OK]],
  ['PATCH /api/players/[id]', [NO, NO, UNKNOWN, UNKNOWN]],
  ['DELETE /api/players/[id]', [NO, NO, UNKNOWN, UNKNOWN]],
  ['GET /api/players/[id]/records', [UNKNOWN, OK, UNKNOWN, UNKNOWN]],
  ['GET /api/practice/[player]', [UNKNOWN, OK, UNKNOWN, NO]],
  ['GET /api/practice/[player]/map', [UNKNOWN, OK, UNKNOWN, NO]],
  ['GET /api/practice/[player]/detail', [UNKNOWN, NO, UNKNOWN, OK]],
  ['PATCH /api/practice/[player]/settings', [UNKNOWN, NO, UNKNOWN, OK]],
  ['POST /api/practice/[player]/controls', [UNKNOWN, NO, UNKNOWN, OK]],
  ['GET /api/groups/children/board', [NO, NO, OK, OK]],
  ['POST /api/account', [NO, NO, OK, 'taken']],
  ['DELETE /api/account/data', [NO, NO, OK, OK]],
]

test.each(TABLE)('%s, for a classmate, the pupil, another teacher and their own', async (route, verdicts) => {
  const { arcade, device, teacher, id, ana, ben } = await school()
  const devices = {
    classmate: await device(ben),
    pupil: await device(ana),
    otherTeacher: await device(),
    teacher,
  }
  await devices.otherTeacher.classes.create('4A', ['Cy'])
  const [method, pattern] = route.split(' ') as [string, string]
  const path = pattern.replace(/(?<=classes\/|groups\/)\[id\]/, id).replace(/\[\w+\]/, ana.id)
  const answers = []
  for (const role of ROLES) {
    const response = await fetch(arcade.url + path, {
      method,
      headers: { cookie: devices[role].me.cookie },
      body: method === 'GET' ? undefined : JSON.stringify(path.endsWith('/settings') ? { minutes: 5 } : BODY),
    })
    answers.push(response.ok ? OK : (await response.json()).code)
  }
  expect(answers).toEqual(verdicts)
})

test("a teacher cannot reach another's pupil through a class of their own", async () => {
  const { device, ana } = await school()
  const { classes } = await device()
  const { id } = await classes.create('4A', [])
  await expect(classes.renewCard(id, ana.id)).rejects.toMatchObject({ code: UNKNOWN })
})
