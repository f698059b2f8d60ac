import { readFileSync } from 'node:fs'
import { expect } from 'vitest'
import { ankiParts, zipOf } from '@/server/imports/testing/files'
import { workbookOf } from '@/server/imports/testing/workbook'
import { button, journey, sees } from './support/journey'
import { joinRoom } from './support/steps'

const WORKBOOK = workbookOf([
  ['', 'Quiz template'],
  ['', 'Question - max 120 characters', 'Answer 1', 'Answer 2', 'Time limit (sec)', 'Correct answer(s)'],
  ['1', 'Which tag is <b>bold</b>?', '<i>', '<b>', '240', '2'],
  ['2', 'This one has no key', 'Yes', 'No', '240', ''],
  ['3', 'What is 6 × 7?', '42', '=6*6', '240', '1'],
])

journey('a teacher imports a workbook, and plays it with a class', async ({ device }) => {
  const [teacher, ana, ben] = [await device('laptop'), await device('phone'), await device('phone')]
  await teacher.goto('/decks')
  await teacher.getByRole('link', { name: 'Import questions' }).click()
  await teacher
    .locator('[type=file]')
    .setInputFiles({ name: 'Week 3.xlsx', mimeType: 'application/zip', buffer: Buffer.from(WORKBOOK) })
  const preview = teacher.getByRole('region', { name: 'Preview' })
  await sees(preview, 'Kahoot')
  await sees(preview, 'Row 4 was left out. It has no right answer.')
  expect(await teacher.evaluate(() => fetch('/api/decks').then((reply) => reply.json()))).toEqual({
    decks: [],
  })
  await button(teacher, 'Save the deck').click()
  await button(teacher, 'Play with a class').click()
  await teacher.waitForURL('**/room/*')

  const code = teacher.url().split('/').at(-1)!
  await Promise.all([joinRoom(ana, code, 'Ana'), joinRoom(ben, code, 'Ben')])
  await button(teacher, 'Start').click()
  await sees(ana, 'Which tag is <b>bold</b>?')
  await button(ana, '<b>').click()
  await button(ben, '<i>').click()
  await sees(teacher, '1 of 2 got it right')
  await sees(ana, 'Right!')
  await button(teacher, /^Next/).click()
  for (const pupil of [ana, ben]) await button(pupil, '42').click()
  await sees(teacher, '2 of 2 got it right')
})

journey(
  'a pasted list is edited, exported and shared, and a stale tab overwrites nothing',
  async ({ device }) => {
    const [teacher, colleague] = [await device('laptop'), await device('phone')]
    await teacher.goto('/decks')
    await teacher.getByRole('link', { name: 'Import questions' }).click()
    await teacher.getByLabel('Or paste').fill('gato - cat\nperro - dog')
    await button(teacher, 'Swap the sides').click()
    await button(teacher, 'Save the deck').click()
    await sees(teacher, 'All saved')
    const staleTab = await teacher.context().newPage()
    await staleTab.goto(teacher.url())
    await sees(staleTab, 'All saved')

    // A tab at the back draws once a second.
    await teacher.bringToFront()
    await button(teacher, 'True or false').click()
    await teacher.getByRole('textbox', { name: 'Question', exact: true }).fill('Cats purr')
    await sees(teacher, 'Unfinished. It has no right answer.')
    await teacher.getByRole('radio', { name: 'True' }).click()
    await teacher
      .locator('[type=file]')
      .setInputFiles({ name: 'cat.png', mimeType: 'image/png', buffer: await teacher.screenshot() })
    await button(teacher, 'Remove the picture').waitFor()
    await button(teacher, 'Place: less').click()
    await button(teacher, 'Export').click()
    const [download] = await Promise.all([
      teacher.waitForEvent('download'),
      button(teacher, 'Deck file, with pictures').click(),
    ])
    const { items, pictures } = JSON.parse(readFileSync(await download.path(), 'utf8'))
    expect(items).toMatchObject([
      { prompt: 'cat', answers: ['gato'] },
      { prompt: 'Cats purr', answers: ['True'], wrong: ['False'], picture: Object.keys(pictures)[0] },
      { prompt: 'dog' },
    ])

    await staleTab.bringToFront()
    await staleTab.getByLabel('Title').fill('Older')
    await button(staleTab, 'Drop mine and load the newer').click()
    await sees(staleTab, 'Cats purr')
    await staleTab.close()
    await teacher.bringToFront()

    await button(teacher, 'Close').click()
    await button(teacher, 'Share').click()
    await teacher.getByRole('switch', { name: 'Share by link' }).click()
    await colleague.goto(await teacher.getByText('/decks/shared/').innerText())
    await button(colleague, 'Copy to my decks').click()
    await sees(colleague, 'All saved')
    await expect
      .poll(() =>
        colleague.getByAltText('Its picture').evaluate((image: HTMLImageElement) => image.naturalWidth),
      )
      .toBe(1000)
    expect(await colleague.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0)
  },
)

journey(
  "a teacher names a table's columns, keeps an order, and has a number marked by value",
  async ({ device }) => {
    const [teacher, ana] = [await device('laptop'), await device('phone')]
    await teacher.goto('/decks')
    await teacher.getByRole('link', { name: 'Import questions' }).click()
    const preview = teacher.getByRole('region', { name: 'Preview' })
    const buffer = Buffer.from(
      zipOf(ankiParts([['reversed', ['<img src="a cat.png">', 'gato'], [0]]], 'anki21b')),
    )
    await teacher
      .locator('[type=file]')
      .setInputFiles({ name: 'Cats.apkg', mimeType: 'application/zip', buffer })
    await preview.getByAltText('Its picture').waitFor()

    await button(teacher, 'Paste instead').click()
    await teacher.getByLabel('Or paste').fill('Biggest,ant,cat,whale,C')
    await button(teacher, 'Use these columns').click()
    await sees(preview, '1 question')
    await teacher.getByLabel('Answer column').selectOption('E: C')
    for (const name of ['B: ant', 'C: cat', 'D: whale']) await teacher.getByRole('checkbox', { name }).check()
    await sees(preview.getByRole('listitem'), 'Right: whale')
    await button(teacher, 'Save the deck').click()

    await teacher.getByRole('switch', { name: 'Keep the choices in order' }).click()
    await button(teacher, 'Move choice C up').click()
    await button(teacher, 'Typed').click()
    await teacher.getByRole('textbox', { name: 'Question', exact: true }).fill('Half of one?')
    await teacher.getByLabel('Accepted answer 1').fill('0.5')
    await button(teacher, 'Play with a class').click()
    await teacher.waitForURL('**/room/*')
    await joinRoom(ana, teacher.url().split('/').at(-1)!, 'Ana')
    await button(teacher, 'Start').click()
    await button(ana, 'whale').waitFor()
    const choices = ana.getByRole('group', { name: 'Answers' }).getByRole('button')
    expect(await choices.allInnerTexts()).toEqual(['ant', 'whale', 'cat'])
    await button(ana, 'whale').click()
    await button(teacher, /^Next/).click()
    await ana.getByRole('textbox').fill('1/2')
    await ana.keyboard.press('Enter')
    await sees(ana, 'Right!')
  },
)

journey(
  'a teacher writes notation, a number, pairs and pictures, tries them, and prints them',
  async ({ device }) => {
    const teacher = await device('laptop')
    const fonts: string[] = []
    teacher.on('request', (request) => /KaTeX/.test(request.url()) && fonts.push(request.url()))
    const box = (name: string) => teacher.getByRole('textbox', { name, exact: true })
    const dialog = teacher.getByRole('dialog')
    const tryOut = async (answer: () => Promise<unknown>) => {
      await button(teacher, 'Preview').click()
      await answer()
      await sees(dialog, 'That is marked right.')
      await button(dialog, 'Close').click()
    }
    await teacher.goto('/decks/import')
    await teacher.getByLabel('Or paste').fill('because, friend, people, school, water, again')
    await sees(teacher, 'Spelling test')
    await button(teacher, 'Save the deck').click()
    await button(teacher, /friend/).click()
    await tryOut(async () => {
      await dialog.getByLabel('Your answer').fill('freind')
      await button(dialog, 'Send').click()
      await dialog.locator('mark').first().waitFor()
      await button(dialog, 'Ask again').click()
      await dialog.getByLabel('Your answer').pressSequentially('friend\n')
    })
    expect(fonts).toEqual([])

    await button(teacher, 'More kinds').click()
    await button(teacher, 'Number').click()
    await box('Question').fill('Find ')
    await button(teacher, 'Root').click()
    await teacher.keyboard.type('x')
    expect(await box('Question').inputValue()).toBe('Find \\(\\sqrt{x}\\)')
    await box('Right number 1').fill('half')
    await sees(teacher, 'Unfinished. "half" is not a number.')
    await box('Right number 1').fill('0.5')
    await button(teacher, 'Explanation').click()
    await box('Explanation').fill('It costs $5, or \\(\\nothing\\).')
    await tryOut(async () => {
      await dialog.getByRole('img', { name: 'the square root of x' }).waitFor()
      await dialog.getByLabel('Your answer').pressSequentially('1/2\n')
      await sees(dialog, 'It costs $5, or \\(\\nothing\\).')
    })
    await expect.poll(() => fonts.length).toBeGreaterThan(0)

    await button(teacher, 'Pairs').click()
    await box('Question').fill('Capitals')
    for (const [name, text] of Object.entries({
      'Item 1': 'Peru',
      'Partner 1': 'Lima',
      'Item 3': 'Mali',
      'Partner 3': 'Bamako',
    }))
      await box(name).fill(text)
    await button(teacher, 'Remove pair 2').click()
    await tryOut(async () => {
      for (const name of ['Lima', 'Bamako', 'Done']) await button(dialog, name).click()
    })

    await button(teacher, 'Choice').click()
    await box('Question').fill('Which is a page?')
    await box('Wrong choice 1').fill('Neither')
    await button(teacher, 'Pictures as choices').click()
    await teacher
      .locator('[type=file]')
      .first()
      .setInputFiles({ name: 'page.png', mimeType: 'image/png', buffer: await teacher.screenshot() })
    await button(teacher, 'No picture for right answer 1').waitFor()
    await tryOut(() => dialog.getByAltText('Picture 1').click())

    await button(teacher, 'Print as a sheet').click()
    await sees(teacher.getByRole('region', { name: 'Preview' }), 'Capitals')
    await sees(teacher, 'Printed without the picture: question 9.')
    const [download] = await Promise.all([
      teacher.waitForEvent('download'),
      button(teacher, 'Download PDF').click(),
    ])
    expect(download.suggestedFilename()).toMatch(/^Spelling.*\.pdf$/i)
  },
)
