import { Command } from 'commander'
import { VERSION } from '@/server/package-info'
import { accountCommand } from './account'
import { autostartCommand } from './autostart'
import { backupCommand } from './backup'
import { deckCommand } from './deck'
import { flashcardsCommand } from './flashcards'
import { gameCommand } from './game'
import { moveCommand } from './move-to-postgres'
import { ownerCommand } from './owner'
import { questionsCommand } from './questions'
import { replayCommand } from './replay'
import { restoreCommand } from './restore'
import { rosterCommand } from './roster'
import { serveCommand } from './serve'
import { simulateCommand } from './simulate'
import { worksheetCommand } from './worksheet'

export const program = new Command('abacade')
  .description('An arcade of learning games for a family or a class.')
  .version(VERSION)
  .addCommand(serveCommand, { isDefault: true })
  .addCommand(ownerCommand)
  .addCommand(autostartCommand())
  .addCommand(accountCommand)
  .addCommand(backupCommand)
  .addCommand(restoreCommand)
  .addCommand(moveCommand)
  .addCommand(deckCommand)
  .addCommand(questionsCommand)
  .addCommand(rosterCommand)
  .addCommand(flashcardsCommand())
  .addCommand(worksheetCommand())
  .addCommand(gameCommand())
  .addCommand(simulateCommand)
  .addCommand(replayCommand)
  // A mistyped command falls to the default one, which would only say that it takes no arguments.
  .hook('preSubcommand', ({ args: [word], commands }) => {
    const names = commands.map((command) => command.name())
    if (word && !word.startsWith('-') && !names.includes(word))
      throw new Error(`There is no command called "${word}". The commands are: ${names.join(', ')}.`)
  })
