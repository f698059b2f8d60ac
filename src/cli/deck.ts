import { Command } from 'commander'
import { filled, flawOf, type DeckItem } from '@/lib/decks/deck'
import { describeProblem, FORMATS } from '@/lib/decks/reading'
import { readImport } from './read-import'

function linesUnder({ kind, answers, wrong, stems = [], explanation }: DeckItem): string[] {
  const label = (at: number): string =>
    kind === 'match'
      ? `${filled(stems)[at]}`
      : kind === 'order'
        ? `place ${at + 1}`
        : kind === 'poll'
          ? 'choice'
          : 'right'
  return [
    ...answers.map((text, at) => `${label(at)}: ${text}`),
    ...wrong.map((text) => `${kind === 'poll' ? 'choice' : 'wrong'}: ${text}`),
    ...(explanation ? [`explanation: ${explanation}`] : []),
  ]
}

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
      ...items.flatMap((item, index) => [
        `${index + 1}. ${item.prompt}`,
        ...linesUnder(item).map((line) => `   ${line}`),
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
