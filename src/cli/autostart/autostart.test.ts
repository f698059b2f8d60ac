import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { entryFor, SYSTEMS, type System } from './entries'
import { status, turnOff, turnOn } from './switching'

const launch = {
  node: '/opt/my node/node',
  script: '/srv/100% $fun & <games>/abacade.mjs',
  settings: { PORT: '8080', DATABASE_URL: 'postgres://a:b%40$c&d@db/x' },
  home: '/home/ana',
}

test.each([
  [
    'systemd',
    '/home/ana/.config/systemd/user/abacade.service',
    [
      'ExecStart="/opt/my node/node" "/srv/100%% $$fun & <games>/abacade.mjs" serve\n',
      'Environment="DATABASE_URL=postgres://a:b%%40$c&d@db/x"\n',
    ],
  ],
  [
    'launchd',
    '/home/ana/Library/LaunchAgents/org.abacade.arcade.plist',
    [
      '<string>/srv/100% $fun &amp; &lt;games&gt;/abacade.mjs</string><string>serve</string>',
      '<key>PORT</key><string>8080</string>',
    ],
  ],
  [
    'windows',
    '\\home\\ana\\AppData\\Roaming\\Microsoft\\Windows\\Start Menu\\Programs\\Startup\\Abacade.cmd',
    [
      'start "Abacade" /min "/opt/my node/node" "/srv/100%% $fun & <games>/abacade.mjs" serve\r\n',
      'set "DATABASE_URL=postgres://a:b%%40$c&d@db/x"\r\n',
    ],
  ],
] as const)('the file for %s holds odd paths and settings as they are', (system, path, lines) => {
  const entry = entryFor(system, launch)
  expect(entry.path).toBe(path)
  for (const line of lines) expect(entry.text).toContain(line)
  expect(() => entryFor(system, { ...launch, settings: { OIDC_NAME: 'a\nb' } })).toThrow(
    'OIDC_NAME has a line break',
  )
})

/** A folder of its own, and a service manager that only takes notes. */
function computer(system: System, failing = '') {
  const folder = mkdtempSync(join(tmpdir(), 'abacade-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const ran: string[] = []
  const run = (...words: string[]) => (ran.push(words.join(' ')), words[0] === failing ? 'No bus.' : null)
  return {
    system,
    ran,
    run,
    entry: { ...entryFor(system, launch), path: join(folder, 'new', 'abacade.service') },
  }
}

test.each(SYSTEMS)('on %s it goes on and off, twice over, in a private file', (system) => {
  const here = computer(system)
  expect(status(here)).toBe('Autostart is off.')
  for (let times = 0; times < 2; times++) expect(turnOn(here)).toContain('Abacade will start')
  expect([readFileSync(here.entry.path, 'utf8'), statSync(here.entry.path).mode & 0o777]).toEqual([
    here.entry.text,
    0o600,
  ])
  expect(status(here)).toBe(`Autostart is on, in ${here.entry.path}.`)
  expect(status({ ...here, entry: { ...here.entry, text: 'another Node.js' } })).toContain(
    'are not those of this command',
  )
  expect([turnOff(here), turnOff(here)]).toEqual([
    expect.stringContaining('no longer'),
    'Autostart was off already.',
  ])
  expect([...new Set(here.ran)]).toEqual(
    system === 'systemd'
      ? [
          'systemctl --user enable abacade.service',
          'loginctl enable-linger',
          'systemctl --user is-enabled abacade.service',
          'systemctl --user disable abacade.service',
        ]
      : [],
  )
})

test('if systemd refuses nothing is left behind, and if lingering is refused it says what to run', () => {
  const refusing = computer('systemd', 'systemctl')
  expect(() => turnOn(refusing)).toThrow('nothing was changed: No bus.')
  expect(existsSync(refusing.entry.path)).toBe(false)
  expect(turnOn(computer('systemd', 'loginctl'))).toContain('sudo loginctl enable-linger')
})
