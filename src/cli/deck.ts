import { Command } from 'commander'
import { filled, flawOf } from '@/lib/decks/deck'
import { describeProblem, FORMATS } from '@/lib/decks/reading'
import { readImport } from './read-import'

const inspect = new Command('inspect')
  .description('Show the questions that a file gives, without storing anything.')
  .argument(
    '<file>',
    'from Kahoot, Blooket, Gimkit, Quizizz, Quizlet, Anki, Moodle, Word or Abacade, or a table or a list',
  )
  .option('--json', 'print JSON')
  .action(async (file: string, { json }: { json?: boolean }) => {
    const { readDeck } = await import('@/server/imports/decks/read-deck')
    const reading = await readDeck(await readImport(file))
    const { format, title, problems, remarks } = reading
    const items = reading.items
      .filter((item) => !flawOf(item))
      .map((item) => ({ ...item, answers: filled(item.answers), wrong: filled(item.wrong) }))
    if (json) return console.log(JSON.stringify({ format, title, items, problems, remarks }))
    const lines = [
      ...items.flatMap(({ prompt, answers, wrong }, index) => [
        `${index + 1}. ${prompt}`,
        ...answers.map((text) => `   right: ${text}`),
        ...wrong.map((text) => `   wrong: ${text}`),
      ]),
      `Format: ${FORMATS[format]}. Questions: ${items.length}. Problems: ${problems.length}.`,
      ...remarks,
      ...problems.map((problem) => describeProblem(reading, problem)),
    ]
    console.log(lines.join('\n'))
  })

export const deckCommand: Command = new Command('deck')
  .description('Work with question files.')
  .addCommand(inspect)
