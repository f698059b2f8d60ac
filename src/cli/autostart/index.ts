import { spawnSync } from 'node:child_process'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { Command, Option } from 'commander'
import { PACKAGE_ROOT } from '@/server/package-info'
import { readSettings, SETTING_NAMES } from '@/server/settings'
import { entryFor, SYSTEMS, type Entry, type System } from './entries'
import { status, turnOff, turnOn, type Run } from './switching'

const SYSTEM_OF: Partial<Record<NodeJS.Platform, System>> = {
  linux: 'systemd',
  darwin: 'launchd',
  win32: 'windows',
}

const run: Run = (program, ...args) => {
  const { error, status: code, stderr } = spawnSync(program, args, { encoding: 'utf8' })
  return code === 0 ? null : (error?.message ?? (stderr.trim() || `${program} failed.`))
}

function ownSystem(): System {
  const system = SYSTEM_OF[process.platform]
  if (!system)
    throw new Error('Autostart knows Linux with systemd, macOS and Windows, and this is none of them.')
  return system
}

/** It starts this copy of Abacade, on this Node.js, with the settings that this command was given. */
function ownEntry(system: System): Entry {
  const { env } = process
  const given = SETTING_NAMES.flatMap((name) => (env[name] ? [[name, env[name]]] : []))
  return entryFor(system, {
    node: process.execPath,
    script: join(PACKAGE_ROOT, 'bin', 'abacade.mjs'),
    settings: { ...Object.fromEntries(given), DATA_DIR: readSettings(env).DATA_DIR },
    home: homedir(),
    configFolder: (system === 'windows' ? env.APPDATA : env.XDG_CONFIG_HOME) || undefined,
  })
}

export function autostartCommand(): Command {
  const command = new Command('autostart').description('Have the arcade start with the computer.')
  const add = (name: string, description: string, act: typeof status): void =>
    void command
      .command(name, { isDefault: act === status })
      .description(description)
      .action(() => console.log(act({ system: ownSystem(), entry: ownEntry(ownSystem()), run })))
  add('on', 'Start it from now on, with the settings that this command is given.', turnOn)
  add('off', 'Stop starting it. An arcade that is running goes on.', turnOff)
  add('status', 'Say whether it is on.', status)
  command
    .command('print')
    .description('Print the file that "on" would write, and change nothing.')
    .addOption(new Option('--system <system>', "another system's file").choices(SYSTEMS))
    .action(({ system = ownSystem() }: { system?: System }) => {
      const { path, text } = ownEntry(system)
      console.error(`This would be ${path}:`)
      process.stdout.write(text)
    })
  return command
}
