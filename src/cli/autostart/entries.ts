import { posix, win32 } from 'node:path'

export const SYSTEMS = ['systemd', 'launchd', 'windows'] as const
export type System = (typeof SYSTEMS)[number]

/** What is to be started, and for whom. */
export interface Launch {
  node: string
  script: string
  settings: Record<string, string>
  home: string
  /** XDG_CONFIG_HOME or APPDATA, where the system has set it. */
  configFolder?: string
}

export interface Entry {
  path: string
  text: string
}

const UNIT = 'abacade.service'
const LABEL = 'org.abacade.arcade'

function systemd({ node, script, settings, home, configFolder }: Launch): Entry {
  const quoted = (text: string): string => `"${text.replace(/[\\"]/g, '\\$&').replaceAll('%', '%%')}"`
  return {
    path: posix.join(configFolder ?? posix.join(home, '.config'), 'systemd', 'user', UNIT),
    text: [
      '[Unit]',
      'Description=Abacade',
      '',
      '[Service]',
      // Variables are filled in in a command's arguments, and nowhere else.
      `ExecStart=${quoted(node)} ${quoted(script).replaceAll('$', '$$$$')} serve`,
      ...Object.entries(settings).map(([name, value]) => `Environment=${quoted(`${name}=${value}`)}`),
      'Restart=on-failure',
      'RestartSec=10',
      '',
      '[Install]',
      'WantedBy=default.target',
      '',
    ].join('\n'),
  }
}

function launchd({ node, script, settings, home }: Launch): Entry {
  const string = (text: string): string =>
    `<string>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')}</string>`
  const log = string(posix.join(home, 'Library', 'Logs', 'Abacade.log'))
  return {
    path: posix.join(home, 'Library', 'LaunchAgents', `${LABEL}.plist`),
    text: [
      '<?xml version="1.0" encoding="UTF-8"?>',
      '<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">',
      '<plist version="1.0">',
      '<dict>',
      `  <key>Label</key>${string(LABEL)}`,
      `  <key>ProgramArguments</key><array>${[node, script, 'serve'].map(string).join('')}</array>`,
      '  <key>EnvironmentVariables</key>',
      '  <dict>',
      ...Object.entries(settings).map(([name, value]) => `    <key>${name}</key>${string(value)}`),
      '  </dict>',
      '  <key>RunAtLoad</key><true/>',
      '  <key>KeepAlive</key><dict><key>SuccessfulExit</key><false/></dict>',
      // Otherwise macOS throttles it as background work.
      `  <key>ProcessType</key>${string('Interactive')}`,
      `  <key>StandardOutPath</key>${log}`,
      `  <key>StandardErrorPath</key>${log}`,
      '</dict>',
      '</plist>',
      '',
    ].join('\n'),
  }
}

/** A batch file in the Startup folder, which unlike a service or a logon task needs no administrator. */
function windows({ node, script, settings, home, configFolder }: Launch): Entry {
  const quoted = (text: string): string => `"${text.replaceAll('%', '%%')}"`
  const roaming = configFolder ?? win32.join(home, 'AppData', 'Roaming')
  return {
    path: win32.join(roaming, 'Microsoft', 'Windows', 'Start Menu', 'Programs', 'Startup', 'Abacade.cmd'),
    text: [
      '@echo off',
      // The rest of the file is UTF-8.
      'chcp 65001 >nul',
      'setlocal DisableDelayedExpansion',
      ...Object.entries(settings).map(([name, value]) => `set ${quoted(`${name}=${value}`)}`),
      `start "Abacade" /min ${quoted(node)} ${quoted(script)} serve`,
      '',
    ].join('\r\n'),
  }
}

/** The one file that makes a system start the arcade. */
export function entryFor(system: System, launch: Launch): Entry {
  const unwritable = system === 'windows' ? /[\p{Cc}"]/u : /\p{Cc}/u
  const values = {
    'The path of Node.js': launch.node,
    'The path of Abacade': launch.script,
    ...launch.settings,
  }
  const [name] = Object.entries(values).find(([, value]) => unwritable.test(value)) ?? []
  if (name) throw new Error(`${name} has a line break or a quotation mark that a start-up file cannot hold.`)
  return { systemd, launchd, windows }[system](launch)
}
