import { expect, test } from 'vitest'
import { GroupApi } from '@/lib/classes/group-api'
import { fetchPdf } from '@/lib/print/fetch-pdf'
import { newWorksheet } from '@/lib/worksheets/settings'
import { school } from '../classes/testing/school'
import { pdfTest, readPdf } from '../print/testing/read-pdf'
import { testArcade } from '../testing/test-arcade'

async function office() {
  const arcade = await testArcade()
  const me = await arcade.guest()
  const share = async (settings: object, includeName?: boolean) =>
    (await me.call<{ id: string }>('/api/worksheet-links', { body: { settings, includeName } })).id
  const open = async (id: string) => (await fetch(`${arcade.url}/api/worksheet-links/${id}`)).json()
  return { arcade, me, share, open }
}

test('a link gives anybody every setting, and the name only if that was asked for', async () => {
  const { share, open } = await office()
  const settings = { ...newWorksheet(), pages: 100, name: 'Ana' }
  const id = await share({ ...settings, total: 20 })
  expect(await open(id)).toEqual({ ...settings, name: '', version: 1, prngAlgorithm: 'mulberry32' })
  expect(await open(await share(settings, true))).toEqual(settings)
  expect(await share(settings)).toBe(id)
  await expect(share({ colour: 'red' })).rejects.toThrow('no option called "colour"')
})

test.each([{ version: 2 }, { prngAlgorithm: 'xorshift' }])('a link with %j is an error', async (later) => {
  const { arcade, share, open } = await office()
  const id = await share({})
  const { query, tables } = arcade.services.database
  await query.update(tables.worksheetLinks).set({ settings: JSON.stringify({ ...newWorksheet(), ...later }) })
  expect((await open(id)).message).toContain(`newer Abacade. ${Object.keys(later)[0]}: `)
})

test("links are in their maker's export, and go with the rest of their data", async () => {
  const { me, share, open } = await office()
  const id = await share({ seed: 7 })
  expect(await me.call('/api/account/data')).toMatchObject({ sharedWorksheets: [{ settings: { seed: 7 } }] })
  await me.call('/api/account/data', { method: 'DELETE' })
  expect(await open(id)).toMatchObject({ code: 'not-found' })
})

test("a guest's link outlives their signing in", async () => {
  const { arcade, me, share, open } = await office()
  const id = await share({ seed: 7 })
  const { identity, merges } = arcade.services
  const account = await identity.userOf((await arcade.guest()).cookie)
  await merges.merge((await identity.userOf(me.cookie))!, account!.id)
  expect(await open(id)).toMatchObject({ seed: 7 })
})

pdfTest('a class gets a named sheet each, aimed by practice, and then the keys', async () => {
  const { arcade, teacher, id, ben } = await school()
  await teacher.classes.addPupils(id, ['ก'])
  await new GroupApi(teacher.me).changeSettingsOfOne(ben.id, { skills: ['five-add-4'] })
  const print = (group: string, settings: object) =>
    fetchPdf(`${arcade.url}/api/groups/${group}/worksheets`, settings, { cookie: teacher.me.cookie })
  const { bytes, notes } = await print(id, {})
  const pdf = readPdf(bytes)
  expect(pdf.pageSizes()).toHaveLength(4)
  expect(pdf.text(1)).toMatch(/^ *Name: Ana [^=]+$/)
  expect(pdf.text(2)).toMatch(/^ *Name: Ben [^=]+$/)
  expect(pdf.text(4)).toMatch(/Answer key[^]*Ana: Add 1 to 4[^]*Ben: Add 4 with a friend of 5/)
  expect(notes).toContain('Write these names by hand: ก (page 3).')
  await expect(print(id, { problemsPerPage: 100, cols: 1 })).rejects.toThrow(/^problemsPerPage and cols: /)
  await expect(print('children', {})).rejects.toThrow('nobody to make a sheet for')
})
